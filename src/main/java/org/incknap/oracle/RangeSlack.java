package org.incknap.oracle;

/** Nonnegative counters with addition to a range and search for a zero in it, in O(log n). */
final class RangeSlack {
  private final int leaves;
  // A node's least counter, less its parent's least. A leaf's counter is the sum up to the root.
  private final int[] excess;

  RangeSlack(int[] counters) {
    leaves = Integer.highestOneBit(Math.max(1, counters.length)) * 2;
    excess = new int[2 * leaves];
    System.arraycopy(counters, 0, excess, leaves, counters.length);
    for (int node = leaves - 1; node > 0; node--) {
      pull(node);
    }
  }

  /** Adds to the counters {@code from} to {@code to}, both included. */
  void add(int from, int to, int amount) {
    for (int low = from + leaves, end = to + leaves + 1; low < end; low /= 2, end /= 2) {
      if (low % 2 == 1) {
        excess[low++] += amount;
      }
      if (end % 2 == 1) {
        excess[--end] += amount;
      }
    }
    for (int a = (from + leaves) / 2, b = (to + leaves) / 2; a > 0; a /= 2, b /= 2) {
      pull(a);
      pull(b);
    }
  }

  /** The last counter at zero among {@code from} to {@code to}, both included, or -1. */
  int lastZero(int from, int to) {
    return lastZero(1, 0, leaves - 1, from, to);
  }

  private int lastZero(int node, int low, int high, int from, int to) {
    if (excess[node] > 0 || high < from || low > to) {
      return -1;
    }
    if (low == high) {
      return low;
    }
    int middle = (low + high) / 2;
    int found = lastZero(2 * node + 1, middle + 1, high, from, to);
    return found >= 0 ? found : lastZero(2 * node, low, middle, from, to);
  }

  private void pull(int node) {
    int least = Math.min(excess[2 * node], excess[2 * node + 1]);
    excess[2 * node] -= least;
    excess[2 * node + 1] -= least;
    excess[node] += least;
  }
}
