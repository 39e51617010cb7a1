package org.incknap.engine.search;

import java.util.function.Function;
import org.incknap.engine.run.Run;

/** Runs a table's methods on as many threads as the run allows and its memory holds. */
public final class Team {
  // What one thread proves in some milliseconds is not worth starting others for.
  private static final long WORK_ALONE = 2_000_000;

  private Team() {}

  /**
   * Runs the methods that come first on this thread, and then the rest on every worker.
   *
   * @param workerBytes the least memory in which a worker is of use
   * @param ofWorker makes a worker's workspace from its run, on its thread; it may read {@code
   *     first}, which no longer changes
   */
  public static <W extends Workspace> void solve(
      MethodTable<W> table,
      W first,
      Run run,
      boolean proofFirst,
      long workerBytes,
      Function<Run, W> ofWorker) {
    table.open(first);
    int workers = (int) Math.min(run.settings().threads(), run.memoryBytes() / workerBytes);
    if (workers <= 1) {
      table.search(first, proofFirst);
      return;
    }
    new Portfolio(table, first, new Seat(proofFirst, 0, 1)).runUntil(WORK_ALONE);
    if (!run.shouldStop()) {
      run.inParallel(
          workers,
          (worker, index) ->
              new Portfolio(table, ofWorker.apply(worker), new Seat(proofFirst, index, workers))
                  .runUntil(Long.MAX_VALUE));
    }
  }
}
