package org.incknap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Standard output and error: in UTF-8, but for a Windows console, which has its own code page. */
final class StandardStreams {
  private StandardStreams() {}

  static PrintWriter out() {
    return writer(FileDescriptor.out, "stdout", false);
  }

  static PrintWriter err() {
    return writer(FileDescriptor.err, "stderr", true);
  }

  private static PrintWriter writer(FileDescriptor stream, String name, boolean flushLines) {
    Properties system = System.getProperties();
    Charset charset = charset(name, system, isWindows(system) && isTerminal());
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), charset), 1 << 16),
        flushLines);
  }

  /**
   * Up to Java 18, sun.stdout.encoding is set for a console alone. Later, stdout.encoding is always
   * set: to the native encoding for a file or pipe, so any other is a console's or the user's.
   *
   * @param stream stdout or stderr
   */
  static Charset charset(String stream, Properties system, boolean atWindowsConsole) {
    Charset stated = named(system.getProperty(stream + ".encoding"));
    if (stated != null
        && (atWindowsConsole || !stated.equals(named(system.getProperty("native.encoding"))))) {
      return stated;
    }
    Charset console = named(system.getProperty("sun." + stream + ".encoding"));
    return console != null && isWindows(system) ? console : UTF_8;
  }

  private static @Nullable Charset named(@Nullable String name) {
    try {
      return name == null ? null : Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }

  private static boolean isWindows(Properties system) {
    return system.getProperty("os.name", "").startsWith("Windows");
  }

  /** Java 22 to 24 have a console even when redirected, and a method to tell. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }
}
