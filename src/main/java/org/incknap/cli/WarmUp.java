package org.incknap.cli;

import java.io.PrintWriter;
import java.io.Writer;
import org.incknap.model.Instance;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;

/**
 * Loads the solver's classes on a spare core while the input is read, by solving a toy instance.
 * Loading them takes far longer than a small solve does.
 */
final class WarmUp extends Thread {
  private WarmUp() {
    super("warm-up");
    setDaemon(true);
  }

  static void startFor(String[] args) {
    boolean solves = args.length > 1 && (args[0].equals("solve") || args[0].equals("explain"));
    if (solves && Runtime.getRuntime().availableProcessors() > 1) {
      new WarmUp().start();
    }
  }

  @Override
  public void run() {
    try {
      Options options = Options.DEFAULT.withSolver("auto");
      // Greedy is not optimal here, so the search and the proof run too.
      Instance toy =
          Instance.builder()
              .profits(9, 11, 13, 15, 8, 4)
              .weights(4, 6, 7, 9, 5, 3)
              .capacities(8, 15, 21)
              .build();
      Result result = new Result(toy, IncKnap.solve(toy, options), options);
      ResultText.print(result, new PrintWriter(Writer.nullWriter()));
    } catch (RuntimeException | Error e) {
      // If the real solve meets the same fault, it reports it.
    }
  }
}
