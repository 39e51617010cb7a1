package org.incknap.engine.knapsack;

import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.Method;

/** A method that sees only the {@link FreeItems} of a knapsack. */
abstract class FreeItemsMethod implements Method {
  final SortedKnapsack knapsack;
  final WorkMeter meter;

  FreeItemsMethod(SortedKnapsack knapsack, WorkMeter meter) {
    this.knapsack = knapsack;
    this.meter = meter;
  }

  /** Works on the open knapsack of the free items. False if it can achieve no more. */
  abstract boolean search(SortedKnapsack free);

  FreeItems freeItems() {
    return FreeItems.bundled(knapsack);
  }

  @Override
  public boolean step() {
    FreeItems free = freeItems();
    meter.spend(4L * knapsack.size);
    boolean more = free.core.isOpen() && search(free.core);
    free.report();
    return more;
  }

  @Override
  public long bound() {
    return knapsack.bound();
  }
}
