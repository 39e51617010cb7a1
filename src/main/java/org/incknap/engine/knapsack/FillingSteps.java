package org.incknap.engine.knapsack;

import org.incknap.engine.run.WorkMeter;

/** {@link CoreFilling} with ever larger cores. */
final class FillingSteps extends FreeItemsMethod {
  private static final int FIRST_CORE = 20;
  private static final int GROWTH = 4;

  private int core = FIRST_CORE;

  FillingSteps(SortedKnapsack knapsack, WorkMeter meter) {
    super(knapsack, meter);
  }

  @Override
  boolean search(SortedKnapsack free) {
    if (free.size <= core) {
      return false;
    }
    CoreFilling.fill(free, core, meter);
    core += GROWTH;
    return true;
  }

  @Override
  public double nextWork() {
    long work = MeetInTheMiddle.work(core, meter);
    return work == Long.MAX_VALUE ? Double.POSITIVE_INFINITY : work + 20.0 * knapsack.size;
  }
}
