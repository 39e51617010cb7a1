package org.incknap.engine.knapsack;

import org.incknap.engine.run.WorkMeter;

/** Applies the {@link CardinalityBound} once. */
final class CardinalityStep extends FreeItemsMethod {
  CardinalityStep(SortedKnapsack knapsack, WorkMeter meter) {
    super(knapsack, meter);
  }

  /** Items are counted, so they must not be bundled. */
  @Override
  FreeItems freeItems() {
    return FreeItems.single(knapsack);
  }

  @Override
  boolean search(SortedKnapsack free) {
    free.tighten(CardinalityBound.of(free, meter));
    return false;
  }

  @Override
  public double nextWork() {
    return 10.0 * knapsack.size;
  }
}
