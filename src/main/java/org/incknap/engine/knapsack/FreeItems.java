package org.incknap.engine.knapsack;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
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
  private final IntArrayList bundleStart = new IntArrayList();
  private final IntArrayList bundleEnd = new IntArrayList();
  private long fixedProfit;

  private FreeItems(SortedKnapsack whole, boolean bundled) {
    this.whole = whole;
    fixedIn = new boolean[whole.size];
    boolean[] free = new boolean[whole.size];
    long target = whole.target();
    long room = whole.capacity;
    for (int item = 0; item < whole.size; item++) {
      int sign = item < whole.breakItem ? -1 : 1;
      free[item] = whole.mayFlip(sign * whole.weight[item], sign * whole.profit[item], target);
      if (!free[item] && sign < 0) {
        fixedIn[item] = true;
        fixedProfit += whole.profit[item];
        room -= whole.weight[item];
      }
    }
    LongArrayList profits = new LongArrayList();
    LongArrayList weights = new LongArrayList();
    for (int item = 0, most = 1; item < whole.size; ) {
      int end = item + 1;
      while (free[item] && end - item < most && whole.areIdentical(item, end) && free[end]) {
        end++;
      }
      if (free[item] && whole.weight[item] * (end - item) <= room) {
        bundleStart.add(item);
        bundleEnd.add(end);
        profits.add(whole.profit[item] * (end - item));
        weights.add(whole.weight[item] * (end - item));
      }
      most = bundled && free[item] && whole.areIdentical(item, end) ? 2 * (end - item) : 1;
      item = end;
    }
    core =
        new SortedKnapsack(
            profits.toLongArray(), weights.toLongArray(), room, whole.best() - fixedProfit);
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
        Arrays.fill(
            packing, bundleStart.getInt(bundle), bundleEnd.getInt(bundle), core.chosen()[bundle]);
      }
      whole.record(fixedProfit + core.best(), packing);
    }
    whole.tighten(fixedProfit + core.bound());
  }
}
