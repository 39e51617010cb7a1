package org.incknap.engine.knapsack;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.incknap.engine.run.WorkMeter;
import org.jspecify.annotations.Nullable;

/**
 * Dynamic programming outward from the break item, after Pisinger's Minknap (1997) and Martello,
 * Pisinger and Toth's Combo (1999). A state is the break solution with some items of the core, a
 * growing range around the break item, flipped. States fall to dominance and to the LP bound. O(n
 * width).
 *
 * <p>A list that outgrows its width is thinned. Each dropped state has a lighter neighbour of
 * almost its profit, so optimum <= best + the sum, over the thinnings, of the greatest such
 * difference.
 */
final class ExpandingCore {
  /** Two lists of twice the width, with slack for their growth and for the history. */
  static final int BYTES_PER_STATE = 160;

  private final SortedKnapsack knapsack;
  private final long[] profit;
  private final long[] weight;
  private final int width;
  private final WorkMeter meter;
  private final StateList states;
  // The items flipped at each stage, as ranges: identical items go in bundles of 1, 2, 4, ...
  private final IntArrayList stageStart = new IntArrayList();
  private final IntArrayList stageEnd = new IntArrayList();
  private final int[] nextBundle = {1, 1};
  // The core is the items from left up to, but not including, right.
  private int left;
  private int right;
  private long thinningLoss;
  // The packing of a better state is spelled out only at a pause, as that takes O(n).
  private long best;
  private StateList.@Nullable Trail bestTrail;

  ExpandingCore(SortedKnapsack knapsack, int width, WorkMeter meter) {
    this.knapsack = knapsack;
    this.width = width;
    this.meter = meter;
    profit = knapsack.profit;
    weight = knapsack.weight;
    left = knapsack.breakItem;
    right = left;
    states = new StateList(knapsack.breakWeight, knapsack.breakProfit);
    if (knapsack.breakProfit > knapsack.best()) {
      knapsack.record(knapsack.breakProfit, knapsack.breakSolution());
    }
  }

  void run() {
    runUntilLongerThan(Integer.MAX_VALUE);
  }

  /** True if it paused because the list grew longer than this. A later call goes on from there. */
  boolean runUntilLongerThan(int pause) {
    best = knapsack.best();
    while (best < knapsack.bound() && states.size() > 0 && (left > 0 || right < profit.length)) {
      if (states.size() > pause) {
        report();
        return true;
      }
      if (meter.spend(2) || states.bytes() > meter.memoryBytes()) {
        report();
        return false;
      }
      if (states.size() > width) {
        long loss = states.thin(width, knapsack.density(knapsack.breakItem));
        thinningLoss += Math.min(Long.MAX_VALUE - thinningLoss, loss);
      }
      int breakItem = knapsack.breakItem;
      expand(left == 0 || (right < profit.length && right - breakItem <= breakItem - left));
    }
    report();
    if (thinningLoss < knapsack.bound() - best) {
      knapsack.tighten(best + thinningLoss);
    }
    return false;
  }

  private void report() {
    if (bestTrail == null || best <= knapsack.best()) {
      return;
    }
    boolean[] chosen = knapsack.breakSolution();
    for (int stage : states.stagesOf(bestTrail)) {
      int start = stageStart.getInt(stage);
      Arrays.fill(chosen, start, stageEnd.getInt(stage), start >= knapsack.breakItem);
    }
    knapsack.record(best, chosen);
  }

  /** Takes the next bundle on one side into the core, unless no better packing can flip it. */
  private void expand(boolean add) {
    int side = add ? 1 : 0;
    int step = add ? 1 : -1;
    int first = add ? right : left - 1;
    int count = 1;
    while (count < nextBundle[side] && knapsack.areIdentical(first, first + step * count)) {
      count++;
    }
    nextBundle[side] = knapsack.areIdentical(first, first + step * count) ? 2 * count : 1;
    if (add) {
      right += count;
    } else {
      left -= count;
    }
    long weightChange = weight[first] * step * count;
    long profitChange = profit[first] * step * count;
    if (!knapsack.mayFlip(weightChange, profitChange, knapsack.nextAbove(best))) {
      return;
    }
    stageStart.add(add ? first : left);
    stageEnd.add(add ? right : first + 1);
    meter.spend(2L * states.size());
    states.flip(weightChange, profitChange);
    int fitting = states.heaviestWithin(knapsack.capacity);
    if (fitting >= 0 && states.profit(fitting) > best) {
      best = states.profit(fitting);
      bestTrail = states.trail(fitting);
    }
    if (best < knapsack.bound()) {
      prune();
    }
  }

  /**
   * Outside the core, added weight earns at most gainRate and shed weight costs at least lossRate.
   */
  private void prune() {
    double gainRate = knapsack.density(right);
    double lossRate = left > 0 ? knapsack.density(left - 1) : Double.POSITIVE_INFINITY;
    long target = knapsack.nextAbove(best);
    int kept = 0;
    for (int s = 0; s < states.size(); s++) {
      long load = states.weight(s);
      if (knapsack.mayReach(
          target, load, states.profit(s), load <= knapsack.capacity ? gainRate : lossRate)) {
        states.move(s, kept++);
      }
    }
    states.truncate(kept);
  }
}
