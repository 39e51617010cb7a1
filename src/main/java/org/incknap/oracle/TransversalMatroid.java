package org.incknap.oracle;

import java.util.Arrays;

/** An item counts if it can be matched to one of its slots, one item per slot. */
public final class TransversalMatroid extends MatroidFunction {
  private final int[][] slots;
  // All items' slots in one run, and where each item's begin.
  private final DenseIndices dense;
  private final int[] start;

  /** The slots of each item, numbered from 0. */
  public TransversalMatroid(long[] profits, int[][] slots) {
    super(profits);
    Arguments.sameLength(profits.length, slots.length, "slot lists");
    Arguments.span(slots, "slot");
    this.slots = Arguments.sets(slots);
    dense = DenseIndices.of(Arrays.stream(this.slots).flatMapToInt(Arrays::stream).toArray());
    start = new int[slots.length + 1];
    for (int item = 0; item < slots.length; item++) {
      start[item + 1] = start[item] + this.slots[item].length;
    }
  }

  /** The item's slots, ascending. */
  public int[] slots(int item) {
    return slots[item].clone();
  }

  @Override
  IndependentSet emptySet() {
    return new Matching(this, start, dense.indices, dense.span);
  }
}
