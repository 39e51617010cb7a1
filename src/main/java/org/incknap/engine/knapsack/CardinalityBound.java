package org.incknap.engine.knapsack;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.RoundingError;
import org.incknap.util.RadixOrder;

/**
 * The Lagrangian bound on a knapsack with a cardinality constraint. The LP packs b items and a
 * fraction, but a packing has at most b or at least b + 1. Bounding the two cases apart closes most
 * of the LP gap when profits follow weights.
 *
 * <p>For any multiplier r >= 0, a packing S of an allowed size has p(S) <= r c + the sum over S of
 * p(i) - r w(i). The greatest such sum is found by selection in O(n). The bound is convex in r, and
 * is minimised by intersecting tangents, in at most {@link #STEPS} steps.
 */
public final class CardinalityBound {
  private static final int STEPS = 40;

  private final long[] profit;
  private final long[] weight;
  private final long capacity;
  private final WorkMeter meter;
  private final double[] reducedProfit;
  private final int[] order;
  private long chosenProfit;
  private long chosenWeight;
  private final DoubleArrayList bestMultipliers = new DoubleArrayList();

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
    return new CardinalityBound(knapsack, meter).ofBothCases(knapsack.breakItem);
  }

  /** The best multipliers for at most b items and, if more can fit, for more. Densest first. */
  public static double[] multipliers(long[] profit, long[] weight, long capacity, WorkMeter meter) {
    SortedKnapsack knapsack = new SortedKnapsack(profit, weight, capacity, -1);
    CardinalityBound bound = new CardinalityBound(knapsack, meter);
    bound.ofBothCases(knapsack.breakItem);
    return bound.bestMultipliers.toDoubleArray();
  }

  private long ofBothCases(int breakItem) {
    long fewer = minimum(breakItem, false);
    if (breakItem == profit.length) {
      return fewer;
    }
    if (meter.spend(10L * profit.length)) {
      return Long.MAX_VALUE;
    }
    int[] lightest = RadixOrder.sorted(order, item -> weight[item]);
    long least = Arrays.stream(lightest, 0, breakItem + 1).mapToLong(item -> weight[item]).sum();
    return least <= capacity ? Math.max(fewer, minimum(breakItem + 1, true)) : fewer;
  }

  private long minimum(int count, boolean atLeast) {
    double best = Double.POSITIVE_INFINITY;
    // The tangents on either side of the minimum, each as the profit and weight of a choice.
    long heavyProfit = 0;
    long heavyWeight = -1;
    long lightProfit = 0;
    long lightWeight = -1;
    double multiplier = 0;
    double bestMultiplier = 0;
    for (int step = 0; step < STEPS && !meter.spend(6L * profit.length); step++) {
      double bound = evaluate(multiplier, count, atLeast);
      bestMultiplier = bound < best ? multiplier : bestMultiplier;
      best = Math.min(best, bound);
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
    bestMultipliers.add(bestMultiplier);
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
    return RoundingError.above(chosenProfit + multiplier * (capacity - chosenWeight), magnitude, 0);
  }
}
