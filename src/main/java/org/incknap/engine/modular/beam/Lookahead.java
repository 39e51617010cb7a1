package org.incknap.engine.modular.beam;

/**
 * Tells whether a state leaves room for the items that must enter in the periods to come. Without
 * it a beam can fill up with states that all run into the same dead end.
 */
final class Lookahead {
  private static final int HORIZON = 64;

  // The free items, those that stay free longest first. A state may hold a weight of at most
  // limit[k] among the first k + 1: the least room in the periods in which just those are free.
  private final int[] slots = new int[Long.SIZE];
  private final long[] weight = new long[Long.SIZE];
  private final long[] limit = new long[Long.SIZE];
  private final int[] closing = new int[Long.SIZE];
  private int free;

  void clear() {
    free = 0;
  }

  void addFreeItem(int slot, long itemWeight, int latest) {
    int at = free++;
    for (; at > 0 && closing[at - 1] < latest; at--) {
      slots[at] = slots[at - 1];
      weight[at] = weight[at - 1];
      closing[at] = closing[at - 1];
    }
    slots[at] = slot;
    weight[at] = itemWeight;
    closing[at] = latest;
  }

  /** Looks on from this period; {@code room} is what each period leaves to its free items. */
  void prepare(int period, long[] room) {
    int t = period + 1;
    for (int k = free - 1; k >= 0; k--) {
      limit[k] = Long.MAX_VALUE;
      for (; t < closing[k] && t <= period + HORIZON; t++) {
        limit[k] = Math.min(limit[k], room[t]);
      }
    }
    // Items that close in the very next period are part of what must enter.
    while (free > 0 && closing[free - 1] == period + 1) {
      free--;
    }
  }

  int steps() {
    return free / 4;
  }

  boolean allows(long mask) {
    long load = 0;
    long spare = 0;
    for (int k = 0; k < free; k++) {
      load += weight[k] & -(mask >>> slots[k] & 1);
      spare |= limit[k] - load;
    }
    return spare >= 0;
  }
}
