package org.incknap.engine.knapsack;

import java.util.Arrays;
import org.incknap.engine.run.WorkMeter;

/**
 * The Lagrangian bound on a knapsack with a cardinality constraint. The LP packs b items and a
 * fraction, but a packing has at most b or at least b + 1. Bounding the two cases apart closes most
 * of the LP gap when profits follow weights.
 *
 * <p>For any multiplier r >= 0, a packing S of an allowed size has p(S) <= r c + the sum over S of
 * p(i) - r w(i). The greatest such sum is found by selection in O(n). The bound is convex in r, and
 * is minimised by intersecting tangents, in at most {@link #STEPS} steps.
 */
final class CardinalityBound {
  private static final int STEPS = 40;

  private final long[] profit;
  private final long[] weight;
  private final long capacity;
  private final WorkMeter meter;
  private final double[] reducedProfit;
  private final int[] order;
  private long chosenProfit;
  private long chosenWeight;

  private CardinalityBound(SortedKnapsack knapsack, WorkMeter meter) {
    profit = knapsack.profit;
    weight = knapsack.weight;
    capacity = knapsack.capacity;
    this.meter = meter;
    reducedProfit = new double[profit.length];
    order = new int[profit.length];
    Arrays.setAll(order, k -> k);
  }

  /** The greater of the bounds for at most b and for more than b items. */
  static long of(SortedKnapsack knapsack, WorkMeter meter) {
    int breakItem = knapsack.breakItem;
    if (breakItem == knapsack.size) {
      return knapsack.breakProfit;
    }
    CardinalityBound bound = new CardinalityBound(knapsack, meter);
    long[] lightest = knapsack.weight.clone();
    Arrays.sort(lightest);
    long fewer = bound.minimum(breakItem, false);
    boolean moreFit = Arrays.stream(lightest, 0, breakItem + 1).sum() <= knapsack.capacity;
    return moreFit ? Math.max(fewer, bound.minimum(breakItem + 1, true)) : fewer;
  }

  private long minimum(int count, boolean atLeast) {
    double best = Double.POSITIVE_INFINITY;
    // The tangents on either side of the minimum, each as the profit and weight of a choice.
    long heavyProfit = 0;
    long heavyWeight = -1;
    long lightProfit = 0;
    long lightWeight = -1;
    double multiplier = 0;
    for (int step = 0; step < STEPS && !meter.spend(6L * profit.length); step++) {
      best = Math.min(best, evaluate(multiplier, count, atLeast));
      if (chosenWeight > capacity) {
        heavyProfit = chosenProfit;
        heavyWeight = chosenWeight;
      } else {
        lightProfit = chosenProfit;
        lightWeight = chosenWeight;
      }
      if (heavyWeight < 0) {
        break;
      }
      double next =
          lightWeight < 0
              ? Math.max(8 * multiplier, 2.0 * heavyProfit / heavyWeight)
              : Math.max(0, (double) (heavyProfit - lightProfit) / (heavyWeight - lightWeight));
      if (next == multiplier) {
        break;
      }
      multiplier = next;
    }
    return (long) best;
  }

  /** The bound for one multiplier. Leaves the totals of the set that attains it. */
  private double evaluate(double multiplier, int count, boolean atLeast) {
    double magnitude = multiplier * capacity;
    for (int k = 0; k < reducedProfit.length; k++) {
      reducedProfit[k] = profit[k] - multiplier * weight[k];
      magnitude += profit[k] + multiplier * weight[k];
    }
    Selection.largestFirst(order, reducedProfit, order.length, count);
    chosenProfit = 0;
    chosenWeight = 0;
    for (int rank = 0; rank < order.length; rank++) {
      int k = order[rank];
      boolean inTop = rank < count;
      if (atLeast ? (inTop || reducedProfit[k] > 0) : (inTop && reducedProfit[k] > 0)) {
        chosenProfit += profit[k];
        chosenWeight += weight[k];
      }
    }
    // Each reduced profit is off by under 2^-51 of its terms, which the last term covers.
    return chosenProfit + multiplier * (capacity - chosenWeight) + magnitude * 0x1p-48;
  }
}
