package org.incknap.oracle;

import org.incknap.util.Prefetcher;
import org.incknap.util.StepCounter;

/** A growing independent set of one matroid. */
interface IndependentSet extends Prefetcher, StepCounter {
  /** Whether the set would stay independent with the item. */
  boolean accepts(int item);

  /** Adds the item if the set stays independent, and says whether it did. */
  boolean tryAdd(int item);

  /**
   * For an item that is not accepted: the least profit among the members it could replace. If none
   * is poorer than the item, any number that is at least the item's profit.
   */
  long weakest(int item);

  /** Puts an item that is not accepted in the place of the {@link #weakest}, which is poorer. */
  void exchange(int item);

  /** Of use only where a question costs little more than its cache misses. */
  @Override
  default long prefetch(int[] items, int from, int to) {
    return 0;
  }

  /** Empties the set, in time that depends on its size and not on the matroid's. */
  void clear();
}
