package org.incknap.engine.beam;

import java.util.Arrays;
import org.incknap.engine.problem.ModularProblem;

/**
 * The LP's prices on capacity: in each period, the density of the item that breaks it. A schedule
 * falls short of the LP by its items' regrets plus the price of the capacity it leaves unused.
 */
final class Prices {
  /** The price of a unit of capacity in each period. */
  final double[] rate;

  /** The period in which each item's reduced profit peaks. */
  final int[] home;

  /** The LP optimum, offset included. */
  final double optimum;

  private final ModularProblem problem;
  private final double[] rateFrom;

  Prices(ModularProblem problem) {
    this.problem = problem;
    rate = new double[problem.periods];
    rateFrom = new double[problem.periods + 1];
    home = problem.emptySchedule();
    double total = problem.offset;
    for (int t = 0, placed = 0; t < problem.periods; t++) {
      int breaking = problem.breakItem(problem.capacity[t]);
      Arrays.fill(home, placed, breaking, t);
      placed = breaking;
      rate[t] = problem.delta[t] * problem.breakDensity(t);
      total += (double) problem.delta[t] * problem.prefixProfit[breaking];
      total += rate[t] * (problem.capacity[t] - problem.prefixWeight[breaking]);
    }
    optimum = total;
    for (int t = problem.periods - 1; t >= 0; t--) {
      rateFrom[t] = rateFrom[t + 1] + rate[t];
    }
  }

  /** What inserting the item in this period, and not in its best one, costs at these prices. */
  double regret(int item, int period) {
    int best = home[item];
    return (double) problem.profit[item] * (problem.payout[best] - problem.payout[period])
        - problem.weight[item] * (rateFrom[best] - rateFrom[period]);
  }
}
