package org.incknap.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import org.incknap.io.InputException;
import org.incknap.util.Text;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever a command throws into one message and an exit status. */
final class Failures {
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  private Failures() {}

  static int reportUsage(ParameterException failure, PrintWriter err) {
    err.println("incknap: " + failure.getMessage());
    UnmatchedArgumentException.printSuggestions(failure, err);
    String command = failure.getCommandLine().getCommandSpec().qualifiedName();
    err.println("See '" + command + " --help'.");
    return BAD_INPUT;
  }

  static int report(Throwable failure, PrintWriter err) {
    err.println("incknap: " + describe(failure));
    if (Boolean.getBoolean("incknap.trace")) {
      failure.printStackTrace(err);
    }
    boolean badInput =
        failure instanceof InputException || failure instanceof IllegalArgumentException;
    return badInput ? BAD_INPUT : FAILED;
  }

  private static String describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      long heap = Runtime.getRuntime().maxMemory() >> 20;
      String remedy = "give Java more, with -Xmx" + 4 * heap + "m after 'java' or in JAVA_OPTS";
      return "out of memory with a heap of " + heap + " MB; " + remedy;
    }
    if (failure instanceof IOException io) {
      return Text.reason(io);
    }
    if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return Text.reason(unchecked.getCause());
    }
    String message = failure.getMessage();
    boolean unexpected =
        failure instanceof Error
            || failure instanceof NullPointerException
            || failure instanceof IndexOutOfBoundsException
            || failure instanceof ClassCastException;
    return message == null || unexpected
        ? "internal error (" + failure + "); java -Dincknap.trace=true shows where"
        : message;
  }
}
