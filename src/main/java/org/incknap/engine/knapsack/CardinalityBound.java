package org.incknap.engine.knapsack;

import java.util.Arrays;
import org.incknap.engine.run.Run;

/**
 * The LP packs b items and a fraction; a packing has at most b, or at least b + 1. Bounding the two
 * cases apart closes most of the LP gap when profits follow weights.
 *
 * <p>For any price r on weight, r times the capacity plus the best allowed choice of the margins p
 * - r w is a bound. It is convex in r, so the best price is found by intersecting tangents.
 */
public final class CardinalityBound {
  private static final int STEPS = 40;

  private final long[] profit;
  private final long[] weight;
  private final long capacity;
  private final Run search;
  private final double[] margin;
  private final int[] order;
  private long chosenProfit;
  private long chosenWeight;

  private CardinalityBound(long[] profit, long[] weight, long capacity, Run search) {
    this.profit = profit;
    this.weight = weight;
    this.capacity = capacity;
    this.search = search;
    margin = new double[profit.length];
    order = new int[profit.length];
    Arrays.setAll(order, k -> k);
  }

  /** A bound for a knapsack whose densest {@code breakItem} items fit, and not one more. */
  static long of(long[] profit, long[] weight, long capacity, int breakItem, Run search) {
    CardinalityBound bound = new CardinalityBound(profit, weight, capacity, search);
    long[] lightest = weight.clone();
    Arrays.sort(lightest);
    long fewer = bound.minimum(breakItem, false);
    boolean moreFit = Arrays.stream(lightest, 0, breakItem + 1).sum() <= capacity;
    return moreFit ? Math.max(fewer, bound.minimum(breakItem + 1, true)) : fewer;
  }

  /** A bound for a knapsack that may hold at most {@code count} items. */
  public static long atMost(int count, long[] profit, long[] weight, long capacity, Run search) {
    return new CardinalityBound(profit, weight, capacity, search).minimum(count, false);
  }

  private long minimum(int count, boolean atLeast) {
    double best = Double.POSITIVE_INFINITY;
    // The tangents on either side of the minimum, each as the profit and weight of a choice.
    long heavyProfit = 0;
    long heavyWeight = -1;
    long lightProfit = 0;
    long lightWeight = -1;
    double price = 0;
    for (int step = 0; step < STEPS && !search.spend(6L * profit.length); step++) {
      best = Math.min(best, evaluate(price, count, atLeast));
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
              ? Math.max(8 * price, 2.0 * heavyProfit / heavyWeight)
              : Math.max(0, (double) (heavyProfit - lightProfit) / (heavyWeight - lightWeight));
      if (next == price) {
        break;
      }
      price = next;
    }
    return (long) best;
  }

  private double evaluate(double price, int count, boolean atLeast) {
    double magnitude = price * capacity;
    for (int k = 0; k < margin.length; k++) {
      margin[k] = profit[k] - price * weight[k];
      magnitude += profit[k] + price * weight[k];
    }
    Selection.largestFirst(order, margin, order.length, count);
    chosenProfit = 0;
    chosenWeight = 0;
    for (int rank = 0; rank < order.length; rank++) {
      int k = order[rank];
      boolean inTop = rank < count;
      if (atLeast ? (inTop || margin[k] > 0) : (inTop && margin[k] > 0)) {
        chosenProfit += profit[k];
        chosenWeight += weight[k];
      }
    }
    // Rounded margins may pick a slightly worse choice; the last term covers that.
    return chosenProfit + price * (capacity - chosenWeight) + magnitude * 0x1p-48;
  }
}
