package org.incknap.cli;

import java.io.PrintWriter;

/** The entry point of the runnable jar. */
public final class Main {
  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    WarmUp.startFor(args);
    System.exit(run(args, StandardStreams.out(), StandardStreams.err()));
  }

  /** Runs a command: 0 if done, 2 on bad input or usage, 1 on any other failure. */
  public static int run(String[] args, PrintWriter out, PrintWriter err) {
    int status;
    try {
      Subcommand command = QuickParser.parse(args, out, err);
      status = command != null ? command.call() : FullParser.execute(args, out, err);
    } catch (Exception | Error failure) {
      status = Failures.report(failure, err);
    }
    if (out.checkError() && status == 0) {
      err.println("incknap: could not write to standard output");
      status = 1;
    }
    err.flush();
    return status;
  }
}
