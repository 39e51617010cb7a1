package org.incknap.engine.knapsack;

import org.incknap.engine.run.WorkMeter;

/** Closes the knapsack by {@link MeetInTheMiddle}, once its free items are few enough. */
final class MiddleStep extends FreeItemsMethod {
  private long countedAt = Long.MIN_VALUE;
  private int freeItems;

  MiddleStep(SortedKnapsack knapsack, WorkMeter meter) {
    super(knapsack, meter);
  }

  @Override
  boolean search(SortedKnapsack free) {
    MeetInTheMiddle.solve(free, meter);
    return false;
  }

  @Override
  public double nextWork() {
    if (countedAt != knapsack.best()) {
      countedAt = knapsack.best();
      freeItems = freeItems().core.size;
      meter.spend(4L * knapsack.size);
    }
    long work = MeetInTheMiddle.work(freeItems, meter);
    return work == Long.MAX_VALUE ? Double.POSITIVE_INFINITY : work + 100.0 * knapsack.size;
  }
}
