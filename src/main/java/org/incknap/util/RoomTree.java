package org.incknap.util;

/**
 * The room that each period has left, as items are inserted and taken out. It is a segment tree
 * over the differences between periods, so each operation takes O(log T).
 */
public final class RoomTree {
  private final int leaves;
  // For each node, the sum of its differences and the least sum of a prefix of them.
  private final long[] sum;
  private final long[] least;

  public RoomTree(long[] room) {
    leaves = 2 * Integer.highestOneBit(room.length);
    sum = new long[2 * leaves];
    for (int t = 0; t < room.length; t++) {
      sum[leaves + t] = room[t] - (t > 0 ? room[t - 1] : 0);
    }
    least = sum.clone();
    for (int node = leaves - 1; node > 0; node--) {
      combine(node);
    }
  }

  /** Adds room to the period and all later ones. The number of periods stands for never. */
  public void add(int period, long amount) {
    sum[leaves + period] += amount;
    least[leaves + period] += amount;
    for (int node = (leaves + period) / 2; node > 0; node /= 2) {
      combine(node);
    }
  }

  /** The first period from which all before {@code end} have this much room; at most the end. */
  public int firstFitting(long weight, int end) {
    // The periods before the end are covered by the left siblings on the way from it to the root.
    long before = 0;
    for (int node = leaves + end; node > 1; node /= 2) {
      before += node % 2 == 1 ? sum[node - 1] : 0;
    }
    for (int node = leaves + end; node > 1; node /= 2) {
      if (node % 2 == 1) {
        before -= sum[node - 1];
        if (before + least[node - 1] < weight) {
          return lastLacking(node - 1, before, weight) + 1;
        }
      }
    }
    return 0;
  }

  private int lastLacking(int top, long roomBefore, long weight) {
    int node = top;
    long before = roomBefore;
    while (node < leaves) {
      node *= 2;
      if (before + sum[node] + least[node + 1] < weight) {
        before += sum[node++];
      }
    }
    return node - leaves;
  }

  private void combine(int node) {
    sum[node] = sum[2 * node] + sum[2 * node + 1];
    least[node] = Math.min(least[2 * node], sum[2 * node] + least[2 * node + 1]);
  }
}
