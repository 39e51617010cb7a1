package org.incknap.oracle;

/** A growing independent set of one matroid. */
interface IndependentSet {
  /** Whether the set would stay independent with the item. */
  boolean accepts(int item);

  /** Adds the item if the set stays independent, and says whether it did. */
  boolean tryAdd(int item);

  /** Empties the set, in time that depends on its size and not on the matroid's. */
  void clear();
}
