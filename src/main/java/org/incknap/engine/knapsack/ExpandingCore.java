package org.incknap.engine.knapsack;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Objects;
import org.incknap.engine.run.WorkMeter;
import org.incknap.util.Ratios;
import org.jspecify.annotations.Nullable;

/**
 * Dynamic programming outward from the break item, after Pisinger's Minknap (1997) and Martello,
 * Pisinger and Toth's Combo (1999). The break solution holds the densest items up to the first that
 * does not fit. A state is that solution with some items of the core, a growing range around the
 * break item, flipped. States fall to dominance and to the LP bound. O(n width).
 *
 * <p>A list that outgrows its width is thinned. Each dropped state has a lighter neighbour of
 * almost its profit, so optimum <= best + the sum, over the thinnings, of the greatest such
 * difference.
 */
final class ExpandingCore {
  /** Two lists of twice the width, with slack for their growth and for the history. */
  static final int BYTES_PER_STATE = 160;

  // Easy knapsacks end before their list is this long, and are spared the bound.
  private static final int STATES_BEFORE_CARDINALITY_BOUND = 400;
  private static final double ROUNDING = 1e-12;

  private final long[] profit;
  private final long[] weight;
  private final long capacity;
  private final long profitGcd;
  private final WorkMeter meter;
  private final int breakItem;
  private final StateList states;
  // The items flipped at each stage, as ranges: identical items go in bundles of 1, 2, 4, ...
  private final IntArrayList stageStart = new IntArrayList();
  private final IntArrayList stageEnd = new IntArrayList();
  private long breakProfit;
  private long breakWeight;
  // The core is the items from left up to, but not including, right.
  private int left;
  private int right;
  private long best;
  private long bound;
  private long thinningLoss;
  private StateList.@Nullable Trail bestTrail;
  private int bestPartner = -1;

  /** Items are densest first, and each fits the capacity. */
  ExpandingCore(
      long[] profit, long[] weight, long capacity, long best, long bound, WorkMeter meter) {
    this.profit = profit;
    this.weight = weight;
    this.capacity = capacity;
    this.best = best;
    this.meter = meter;
    profitGcd = Ratios.commonDivisor(profit);
    while (right < profit.length && weight[right] <= capacity - breakWeight) {
      breakProfit += profit[right];
      breakWeight += weight[right++];
    }
    left = right;
    breakItem = right;
    long fraction =
        right == profit.length
            ? 0
            : Ratios.scale(capacity - breakWeight, profit[right], weight[right]);
    this.bound = bound;
    tighten(breakProfit + fraction);
    states = new StateList(breakWeight, breakProfit);
  }

  /** Searches with at most {@code width} states, and returns a proven bound. */
  long run(int width) {
    boolean cardinalityTried = false;
    long sincePairing = 0;
    int[] bundle = {1, 1};
    while (best < bound && states.size() > 0 && (left > 0 || right < profit.length)) {
      if (meter.spend(2L * states.size() + 4) || states.bytes() > meter.memoryBytes()) {
        return bound;
      }
      boolean add = left == 0 || (right < profit.length && right - breakItem <= breakItem - left);
      if (!expand(add, bundle)) {
        continue;
      }
      if (states.size() > width) {
        thinningLoss += Math.min(bound - thinningLoss, states.thin(width, density(breakItem)));
      }
      sincePairing += states.size();
      if (sincePairing > 16L * profit.length) {
        sincePairing = 0;
        pairWithOutsideItems();
      }
      if (!cardinalityTried
          && states.size() > Math.min(width - 1, STATES_BEFORE_CARDINALITY_BOUND)) {
        cardinalityTried = true;
        tighten(CardinalityBound.of(profit, weight, capacity, breakItem, meter));
      }
    }
    if (thinningLoss < bound - best) {
      tighten(best + thinningLoss);
    }
    return bound;
  }

  long best() {
    return best;
  }

  /** The items of {@link #best}, if this run improved on the profit it was given. */
  boolean[] bestChoice() {
    boolean[] chosen = new boolean[profit.length];
    Arrays.fill(chosen, 0, breakItem, true);
    for (int stage : states.stagesOf(Objects.requireNonNull(bestTrail))) {
      int start = stageStart.getInt(stage);
      Arrays.fill(chosen, start, stageEnd.getInt(stage), start >= breakItem);
    }
    if (bestPartner >= 0) {
      chosen[bestPartner] = bestPartner >= breakItem;
    }
    return chosen;
  }

  /** Every profit is a multiple of the gcd, so a bound may be rounded down to one. */
  private void tighten(long proven) {
    bound = Math.min(bound, Math.max(best, proven - proven % profitGcd));
  }

  /** Takes the next bundle on one side into the core; false if no better packing can flip it. */
  private boolean expand(boolean add, int[] bundle) {
    int side = add ? 1 : 0;
    int step = add ? 1 : -1;
    int first = add ? right : left - 1;
    int count = 1;
    while (count < bundle[side] && same(first, first + step * count)) {
      count++;
    }
    bundle[side] = same(first, first + step * count) ? 2 * count : 1;
    if (add) {
      right += count;
    } else {
      left -= count;
    }
    long weightChange = weight[first] * step * count;
    long profitChange = profit[first] * step * count;
    // Dembo and Hammer's test: the break density bounds the rate in both directions.
    if (!mayImprove(breakWeight + weightChange, breakProfit + profitChange, density(breakItem))) {
      return false;
    }
    stageStart.add(add ? first : left);
    stageEnd.add(add ? right : first + 1);
    states.flip(weightChange, profitChange);
    int fitting = states.heaviestWithin(capacity);
    if (fitting >= 0) {
      record(fitting, states.profit(fitting), -1);
    }
    prune();
    return true;
  }

  private boolean same(int item, int other) {
    return other >= 0
        && other < profit.length
        && profit[other] == profit[item]
        && weight[other] == weight[item];
  }

  /**
   * Outside the core, added weight earns at most gainRate and shed weight costs at least lossRate.
   */
  private void prune() {
    double gainRate = right < profit.length ? density(right) : 0;
    double lossRate = left > 0 ? density(left - 1) : Double.POSITIVE_INFINITY;
    int kept = 0;
    for (int s = 0; s < states.size(); s++) {
      long load = states.weight(s);
      if (mayImprove(load, states.profit(s), load <= capacity ? gainRate : lossRate)) {
        states.move(s, kept++);
      }
    }
    states.truncate(kept);
  }

  /**
   * Whether value + (capacity - load) rate >= best + gcd, which a state needs in order to beat the
   * best if weight can be traded at no better than this rate. Rounding errs toward yes.
   */
  private boolean mayImprove(long load, long value, double rate) {
    double missing = (double) (best - value) + profitGcd;
    return (capacity - load) * rate >= missing - ROUNDING * (Math.abs(missing) + profitGcd);
  }

  private double density(int item) {
    return (double) profit[item] / weight[item];
  }

  /** Tries each state with one item outside the core flipped, which often fills the knapsack. */
  private void pairWithOutsideItems() {
    meter.spend(8L * profit.length);
    for (int item = 0; item < profit.length; item++) {
      if (item < left || item >= right) {
        int sign = item < left ? -1 : 1;
        long room = capacity - sign * weight[item];
        int state = states.heaviestWithin(room < 0 ? Long.MAX_VALUE : room);
        if (state >= 0) {
          record(state, states.profit(state) + sign * profit[item], item);
        }
      }
    }
  }

  private void record(int state, long value, int partner) {
    if (value > best) {
      best = value;
      bestTrail = states.trail(state);
      bestPartner = partner;
    }
  }
}
