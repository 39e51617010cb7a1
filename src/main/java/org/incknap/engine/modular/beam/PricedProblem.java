package org.incknap.engine.modular.beam;

import java.util.Arrays;
import org.incknap.engine.problem.ModularProblem;

/**
 * A problem with the LP's optimal multipliers on its capacities: m(t) = delta(t) times the density
 * of period t's break item (Dantzig, 1957). With c(i, t) the {@link #reducedCost} of item i in
 * period t, every schedule s has
 *
 * <pre>
 * value(s) = LP - sum over i of c(i, s(i)) - sum over t of m(t) * room left in t
 * </pre>
 *
 * and no term is negative. The doubles only steer heuristics; no proof rests on them. One object
 * can hold many small problems in turn, so the arrays may be longer than the problem.
 */
final class PricedProblem {
  int size;
  int periods;

  // As in a ModularProblem.
  final long[] profit;
  final long[] weight;
  final long[] capacity;
  final long[] payout;

  /** What a unit of capacity is worth in each period. */
  final double[] multiplier;

  /** The first period in which the LP holds each item whole; there its reduced cost is 0. */
  final int[] lpPeriod;

  /** The LP optimum, without any offset. */
  double optimum;

  private final double[] multiplierFrom;

  /** Room for problems of this size, which the caller fills in before {@link #price}. */
  PricedProblem(int items, int periods) {
    this(new long[items], new long[items], new long[periods], new long[periods + 1]);
  }

  PricedProblem(ModularProblem whole) {
    this(whole.profit, whole.weight, whole.capacity, whole.payout);
    price();
  }

  private PricedProblem(long[] profit, long[] weight, long[] capacity, long[] payout) {
    this.profit = profit;
    this.weight = weight;
    this.capacity = capacity;
    this.payout = payout;
    size = profit.length;
    periods = capacity.length;
    multiplier = new double[periods];
    multiplierFrom = new double[periods + 1];
    lpPeriod = new int[size];
  }

  /** Solves the LP, in O(n + T). */
  void price() {
    optimum = 0;
    long load = 0;
    int item = 0;
    for (int t = 0; t < periods; t++) {
      for (; item < size && weight[item] <= capacity[t] - load; item++) {
        lpPeriod[item] = t;
        load += weight[item];
        optimum += (double) profit[item] * payout[t];
      }
      double density = item < size ? (double) profit[item] / weight[item] : 0;
      multiplier[t] = (payout[t] - payout[t + 1]) * density;
      optimum += multiplier[t] * (capacity[t] - load);
    }
    Arrays.fill(lpPeriod, item, size, periods);
    multiplierFrom[periods] = 0;
    for (int t = periods - 1; t >= 0; t--) {
      multiplierFrom[t] = multiplierFrom[t + 1] + multiplier[t];
    }
  }

  /**
   * The profit, net of the multipliers on its weight, that the item loses outside its LP period.
   */
  double reducedCost(int item, int period) {
    int best = lpPeriod[item];
    return (double) profit[item] * (payout[best] - payout[period])
        - weight[item] * (multiplierFrom[best] - multiplierFrom[period]);
  }
}
