package org.incknap.engine.knapsack;

import org.incknap.engine.run.WorkMeter;

/** Runs the {@link EnvelopeDp} on ever finer envelopes. */
final class EnvelopePasses extends FreeItemsMethod {
  private static final int FIRST_CELL_BITS = 6;
  private static final int WIDENING = 4;
  private static final int FIRST_WORK_PER_ITEM = 2000;

  // The envelopes have at most 2^cellBits cells.
  private int cellBits = FIRST_CELL_BITS;
  private double nextWork;

  EnvelopePasses(SortedKnapsack knapsack, WorkMeter meter) {
    super(knapsack, meter);
    nextWork = (double) FIRST_WORK_PER_ITEM * knapsack.size;
  }

  @Override
  boolean search(SortedKnapsack free) {
    long start = meter.work();
    EnvelopeDp dp = new EnvelopeDp(free, meter);
    long resolution = free.capacity >> Math.min(cellBits, Long.SIZE - 1);
    EnvelopeDp.Outcome outcome = dp.relax(resolution, (long) (WIDENING * nextWork));
    if (outcome == EnvelopeDp.Outcome.COMPLETE) {
      widen(dp, free, meter.work() - start);
      cellBits += 2;
    }
    nextWork = 2.0 * (meter.work() - start);
    return outcome == EnvelopeDp.Outcome.OUT_OF_WORK
        || (outcome == EnvelopeDp.Outcome.COMPLETE && resolution > 0);
  }

  @Override
  public double nextWork() {
    return nextWork;
  }

  /** The second pass is repeated, wider, for as long as it halves the gap. */
  private static void widen(EnvelopeDp dp, SortedKnapsack free, long firstPass) {
    long gap = Long.MAX_VALUE;
    for (long work = firstPass / 2;
        free.isOpen() && free.bound() - free.best() <= gap / 2;
        work *= WIDENING) {
      gap = free.bound() - free.best();
      dp.search(work);
    }
  }
}
