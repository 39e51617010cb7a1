package org.incknap.engine.knapsack;

import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.Method;

/** Runs the {@link ExpandingCore} four times as wide in each pass. */
final class CorePasses implements Method {
  private static final int FIRST_WIDTH = 1 << 10;
  private static final int WIDENING = 4;
  private static final int LEAST_WIDTH = 8;
  private static final int WIDEST = 1 << 28;
  // Easy knapsacks end before their list is this long. The first pass lets other methods try there,
  // and again before it thins the list, which it may do for up to so many stages.
  private static final int SHORT_LIST = 400;
  private static final int MOST_STAGES = 4096;

  private final SortedKnapsack knapsack;
  private final WorkMeter meter;
  private final long widest;
  private int width;
  private ExpandingCore core;
  // The pass pauses when its list is longer than this.
  private int pause = SHORT_LIST;
  private long passWork;
  private double nextWork;

  CorePasses(SortedKnapsack knapsack, WorkMeter meter) {
    this.knapsack = knapsack;
    this.meter = meter;
    long fitting = meter.memoryBytes() / ExpandingCore.BYTES_PER_STATE;
    widest = Math.max(LEAST_WIDTH, Math.min(WIDEST, fitting));
    width = (int) Math.min(widest, FIRST_WIDTH);
    core = new ExpandingCore(knapsack, width, meter);
  }

  @Override
  public boolean step() {
    long start = meter.work();
    boolean paused = core.runUntilLongerThan(pause);
    meter.spend(knapsack.size);
    passWork += meter.work() - start;
    if (paused) {
      pause = pause < width ? width : Integer.MAX_VALUE;
      int stages =
          pause == width ? 0 : Math.min(MOST_STAGES, FreeItems.bundled(knapsack).core.size);
      nextWork = (double) width * stages;
      return true;
    }
    if (width == widest) {
      return false;
    }
    width = (int) Math.min(widest, (long) WIDENING * width);
    core = new ExpandingCore(knapsack, width, meter);
    pause = Integer.MAX_VALUE;
    nextWork = WIDENING * (double) passWork;
    passWork = 0;
    return true;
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
