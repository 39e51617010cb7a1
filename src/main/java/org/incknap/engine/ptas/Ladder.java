package org.incknap.engine.ptas;

import java.util.Arrays;

/** The counts that one class may take under one weight unit, each with its cost in units. */
final class Ladder {
  /** No rung is that high. */
  static final int NONE = -1;

  private final int[] counts;
  private final long[] costs;

  /**
   * Counts up to {@code j} are free. Beyond, each cost up to {@code budget} buys the items whose
   * weight it pays for, less the heaviest share 2/j of them.
   */
  Ladder(long[] prefixWeight, int j, long unit, long budget) {
    int size = prefixWeight.length - 1;
    int[] rungs = new int[size + 1];
    long[] prices = new long[size + 1];
    int top = Math.min(j, size);
    Arrays.setAll(rungs, count -> count);
    for (int up = j + 1; up <= size; up++) {
      long cost = ceilDiv(prefixWeight[up] - prefixWeight[j], unit);
      if (cost > budget) {
        break;
      }
      boolean mostForCost =
          up == size || ceilDiv(prefixWeight[up + 1] - prefixWeight[j], unit) > cost;
      int truncated = up - (int) ceilDiv(2L * (up - j), j);
      if (mostForCost && truncated > rungs[top]) {
        rungs[++top] = truncated;
        prices[top] = cost;
      }
    }
    counts = Arrays.copyOf(rungs, top + 1);
    costs = Arrays.copyOf(prices, top + 1);
  }

  /** The lowest rung that holds at least {@code count} items, or {@link #NONE}. */
  int rungAtLeast(int count) {
    if (count < counts.length && counts[count] == count) {
      return count;
    }
    int found = Arrays.binarySearch(counts, count);
    int rung = found >= 0 ? found : -found - 1;
    return rung < counts.length ? rung : NONE;
  }

  int count(int rung) {
    return counts[rung];
  }

  long cost(int rung) {
    return costs[rung];
  }

  static long ceilDiv(long dividend, long divisor) {
    return -Math.floorDiv(-dividend, divisor);
  }
}
