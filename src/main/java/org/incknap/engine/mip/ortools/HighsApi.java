package org.incknap.engine.mip.ortools;

import com.sun.jna.Callback;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;

/**
 * One HiGHS object, through the C API of the library that OR-Tools has loaded. OR-Tools 9.15's own
 * wrappers drop HiGHS's plan at a limit, never pass on its bound, and cannot interrupt it.
 */
final class HighsApi implements AutoCloseable {
  /** HighsCCallbackType. */
  public interface Listener extends Callback {
    void invoke(int type, Pointer message, Pointer out, Pointer in, Pointer user);
  }

  private static final int ERROR = -1;

  private final NativeLibrary library;
  private final Pointer highs;

  HighsApi(NativeLibrary library) {
    this.library = library;
    highs = library.getFunction("Highs_create").invokePointer(new Object[0]);
  }

  /** Finds the library, which is already in the process under this name. */
  static NativeLibrary library() {
    NativeLibrary library =
        NativeLibrary.getInstance(
            Platform.isWindows()
                ? "highs.dll"
                : Platform.isMac() ? "@rpath/libhighs.1.dylib" : "libhighs.so.1");
    try (HighsApi probe = new HighsApi(library)) {
      if (probe.call("getSizeofHighsInt") != Integer.BYTES) {
        throw new UnsatisfiedLinkError("HiGHS was built with 64-bit indices");
      }
    }
    return library;
  }

  /** Calls Highs_NAME on this object and returns its result. */
  int call(String name, Object... arguments) {
    Object[] all = new Object[arguments.length + 1];
    all[0] = highs;
    System.arraycopy(arguments, 0, all, 1, arguments.length);
    return library.getFunction("Highs_" + name).invokeInt(all);
  }

  /** As {@link #call}, for a function that returns a status. */
  void require(String name, Object... arguments) {
    if (call(name, arguments) == ERROR) {
      throw new IllegalStateException("Highs_" + name + " failed");
    }
  }

  void setOption(String name, boolean value) {
    setOption("Bool", name, value ? 1 : 0);
  }

  void setOption(String name, int value) {
    setOption("Int", name, value);
  }

  /** Never as text, which HiGHS would read by the locale's decimal mark. */
  void setOption(String name, double value) {
    setOption("Double", name, value);
  }

  private void setOption(String type, String name, Object value) {
    if (call("set" + type + "OptionValue", name, value) == ERROR) {
      throw new IllegalStateException("HiGHS rejected the option " + name + " = " + value);
    }
  }

  /** The address of a named field of a callback's output. */
  Pointer field(Pointer out, String name) {
    return library
        .getFunction("Highs_getCallbackDataOutItem")
        .invokePointer(new Object[] {out, name});
  }

  @Override
  public void close() {
    library.getFunction("Highs_destroy").invokeVoid(new Object[] {highs});
    // Ends this thread's HiGHS workers.
    library.getFunction("Highs_resetGlobalScheduler").invokeVoid(new Object[] {1});
  }
}
