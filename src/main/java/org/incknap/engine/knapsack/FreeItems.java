package org.incknap.engine.knapsack;

import java.util.Arrays;

/**
 * The smaller knapsack that is left when every item that fails {@link SortedKnapsack#mayFlip} is
 * fixed as in the break solution. O(n).
 *
 * <p>Optimum <= max(best, the fixed items' profit + the optimum of the smaller knapsack).
 */
final class FreeItems {
  final SortedKnapsack core;
  private final SortedKnapsack whole;
  private final boolean[] fixedIn;
  private final int[] bundleStart;
  private final int[] bundleEnd;
  private long fixedProfit;

  private FreeItems(SortedKnapsack whole, boolean bundled) {
    this.whole = whole;
    fixedIn = new boolean[whole.size];
    boolean[] free = new boolean[whole.size];
    long target = whole.target();
    long room = whole.capacity;
    int freeCount = 0;
    for (int item = 0; item < whole.size; item++) {
      int sign = item < whole.breakItem ? -1 : 1;
      free[item] = whole.mayFlip(sign * whole.weight[item], sign * whole.profit[item], target);
      freeCount += free[item] ? 1 : 0;
      if (!free[item] && sign < 0) {
        fixedIn[item] = true;
        fixedProfit += whole.profit[item];
        room -= whole.weight[item];
      }
    }
    bundleStart = new int[freeCount];
    bundleEnd = new int[freeCount];
    long[] profits = new long[freeCount];
    long[] weights = new long[freeCount];
    int bundles = 0;
    for (int item = 0, most = 1; item < whole.size; ) {
      int end = item + 1;
      while (free[item] && end - item < most && whole.areIdentical(item, end) && free[end]) {
        end++;
      }
      if (free[item] && whole.weight[item] * (end - item) <= room) {
        bundleStart[bundles] = item;
        bundleEnd[bundles] = end;
        profits[bundles] = whole.profit[item] * (end - item);
        weights[bundles++] = whole.weight[item] * (end - item);
      }
      most = bundled && free[item] && whole.areIdentical(item, end) ? 2 * (end - item) : 1;
      item = end;
    }
    core =
        new SortedKnapsack(
            Arrays.copyOf(profits, bundles),
            Arrays.copyOf(weights, bundles),
            room,
            whole.best() - fixedProfit);
    core.tighten(whole.bound() - fixedProfit);
  }

  static FreeItems single(SortedKnapsack whole) {
    return new FreeItems(whole, false);
  }

  /** Identical items go in bundles of 1, 2, 4, ..., which can make up any number of them. */
  static FreeItems bundled(SortedKnapsack whole) {
    return new FreeItems(whole, true);
  }

  /** Passes the core's packing and bound on to the whole knapsack. */
  void report() {
    if (core.hasPacking()) {
      boolean[] packing = fixedIn.clone();
      for (int bundle = 0; bundle < core.size; bundle++) {
        Arrays.fill(packing, bundleStart[bundle], bundleEnd[bundle], core.chosen()[bundle]);
      }
      whole.record(fixedProfit + core.best(), packing);
    }
    whole.tighten(fixedProfit + core.bound());
  }
}
