package org.incknap.engine.modular.beam;

import java.util.Arrays;
import org.incknap.engine.problem.ModularProblem;

/**
 * The LP's optimal multipliers on the capacities: m(t) = delta(t) times the density of period t's
 * break item (Dantzig, 1957). With c(i, t) the {@link #reducedCost} of item i in period t, every
 * schedule s has
 *
 * <pre>
 * value(s) = LP - sum over i of c(i, s(i)) - sum over t of m(t) * room left in t
 * </pre>
 *
 * and no term is negative. It takes O(n + T log n). The doubles only steer heuristics; no proof
 * rests on them.
 */
final class Multipliers {
  /** What a unit of capacity is worth in each period. */
  final double[] multiplier;

  /** The first period in which the LP holds each item whole; there its reduced cost is 0. */
  final int[] lpPeriod;

  /** The LP optimum, offset included. */
  final double optimum;

  private final ModularProblem problem;
  private final double[] multiplierFrom;

  Multipliers(ModularProblem problem) {
    this.problem = problem;
    multiplier = new double[problem.periods];
    multiplierFrom = new double[problem.periods + 1];
    lpPeriod = problem.emptySchedule();
    double total = problem.offset;
    for (int t = 0, placed = 0; t < problem.periods; t++) {
      int breaking = problem.breakItem(problem.capacity[t]);
      Arrays.fill(lpPeriod, placed, breaking, t);
      placed = breaking;
      multiplier[t] = problem.delta[t] * problem.breakDensity(t);
      total += (double) problem.delta[t] * problem.prefixProfit[breaking];
      total += multiplier[t] * (problem.capacity[t] - problem.prefixWeight[breaking]);
    }
    optimum = total;
    for (int t = problem.periods - 1; t >= 0; t--) {
      multiplierFrom[t] = multiplierFrom[t + 1] + multiplier[t];
    }
  }

  /**
   * The profit, net of the multipliers on its weight, that the item loses outside its LP period.
   */
  double reducedCost(int item, int period) {
    int best = lpPeriod[item];
    return (double) problem.profit[item] * (problem.payout[best] - problem.payout[period])
        - problem.weight[item] * (multiplierFrom[best] - multiplierFrom[period]);
  }
}
