package org.incknap.engine.mip.ortools;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * HiGHS 1.12 prints a debugging line, whatever its options, when it repairs a solution. That would
 * corrupt JSON on standard output, so while it runs C's stdout is made to mean stderr. Java's
 * streams do not go through C's and are untouched. Windows has no such variable.
 */
final class NativeOutput {
  private static int users;
  private static @Nullable Pointer original;

  private NativeOutput() {}

  static void divertDuring(Runnable action) {
    if (!Platform.isLinux() && !Platform.isMac()) {
      action.run();
      return;
    }
    divert();
    try {
      action.run();
    } finally {
      restore();
    }
  }

  private static synchronized void divert() {
    if (users == 0) {
      original = variable("stdout").getPointer(0);
      variable("stdout").setPointer(0, variable("stderr").getPointer(0));
    }
    users++;
  }

  private static synchronized void restore() {
    users--;
    if (users == 0) {
      variable("stdout").setPointer(0, original);
    }
  }

  private static Pointer variable(String stream) {
    return NativeLibrary.getProcess()
        .getGlobalVariableAddress(Platform.isMac() ? "__" + stream + "p" : stream);
  }
}
