package org.incknap.engine.knapsack;

import org.incknap.util.Ratios;

/**
 * The LP optimum of a shrinking set of items, in Fenwick trees over their density order. O(log n).
 */
final class RemainingLp {
  private final SortedKnapsack knapsack;
  private final long[] weights;
  private final long[] profits;

  RemainingLp(SortedKnapsack knapsack) {
    this.knapsack = knapsack;
    weights = new long[knapsack.size + 1];
    profits = new long[knapsack.size + 1];
    for (int item = 0; item < knapsack.size; item++) {
      add(item, 1);
    }
  }

  void remove(int item) {
    add(item, -1);
  }

  /** No packing of the remaining items in this room is worth more. */
  long bound(long room) {
    int whole = 0;
    long left = room;
    long profit = 0;
    for (int step = Integer.highestOneBit(knapsack.size); step > 0; step /= 2) {
      if (whole + step <= knapsack.size && weights[whole + step] <= left) {
        whole += step;
        left -= weights[whole];
        profit += profits[whole];
      }
    }
    return whole == knapsack.size
        ? profit
        : profit + Ratios.shareAtLeast(knapsack.profit[whole], left, knapsack.weight[whole]);
  }

  /** The weight of the remaining items that are denser than profit / weight. */
  long weightDenserThan(long profit, long weight) {
    int denser = 0;
    long total = 0;
    for (int step = Integer.highestOneBit(knapsack.size); step > 0; step /= 2) {
      int last = denser + step - 1;
      if (last < knapsack.size
          && Ratios.compareProducts(knapsack.profit[last], weight, profit, knapsack.weight[last])
              > 0) {
        denser += step;
        total += weights[denser];
      }
    }
    return total;
  }

  private void add(int item, int sign) {
    for (int node = item + 1; node <= knapsack.size; node += node & -node) {
      weights[node] += sign * knapsack.weight[item];
      profits[node] += sign * knapsack.profit[item];
    }
  }
}
