package org.incknap.engine.knapsack;

import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.Method;

/** Runs the {@link ExpandingCore} four times as wide in each pass. */
final class CorePasses implements Method {
  private static final int FIRST_WIDTH = 1 << 10;
  private static final int WIDENING = 4;
  private static final int LEAST_WIDTH = 8;
  private static final int WIDEST = 1 << 28;
  // Easy knapsacks end before their list is this long. The others let other methods try first.
  private static final int SHORT_LIST = 400;

  private final SortedKnapsack knapsack;
  private final WorkMeter meter;
  private final long widest;
  private int width;
  private double nextWork;

  CorePasses(SortedKnapsack knapsack, WorkMeter meter) {
    this.knapsack = knapsack;
    this.meter = meter;
    long fitting = meter.memoryBytes() / ExpandingCore.BYTES_PER_STATE;
    widest = Math.max(LEAST_WIDTH, Math.min(WIDEST, fitting));
  }

  @Override
  public boolean step() {
    long start = meter.work();
    if (width == 0) {
      width = (int) Math.min(widest, FIRST_WIDTH);
      new ExpandingCore(knapsack, width, meter).runUntilLongerThan(Math.min(width, SHORT_LIST));
      nextWork = 2.0 * width * Math.min(4096, knapsack.size);
      return true;
    }
    new ExpandingCore(knapsack, width, meter).run();
    meter.spend(knapsack.size);
    nextWork = WIDENING * (double) (meter.work() - start);
    boolean more = width < widest;
    width = (int) Math.min(widest, (long) WIDENING * width);
    return more;
  }

  @Override
  public double nextWork() {
    return nextWork;
  }

  @Override
  public long bound() {
    return knapsack.bound();
  }
}
