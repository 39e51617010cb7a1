package org.incknap.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.concurrent.Callable;

/** A command with its two streams. Calling it gives its exit status. */
abstract class Subcommand implements Callable<Integer> {
  private PrintWriter out = new PrintWriter(Writer.nullWriter());
  private PrintWriter err = out;

  void connect(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  /** For results. */
  PrintWriter out() {
    return out;
  }

  /** For notes, progress and errors. */
  PrintWriter err() {
    return err;
  }
}
