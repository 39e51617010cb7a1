package org.incknap.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command with its two streams. Calling it gives its exit status. */
abstract class Subcommand implements Callable<Integer> {
  @Spec
  @SuppressWarnings("NullAway.Init")
  private CommandSpec spec;

  /** For results. */
  PrintWriter out() {
    return spec.commandLine().getOut();
  }

  /** For notes, progress and errors. */
  PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
