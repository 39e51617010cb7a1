package org.incknap.engine.baseline;

import java.util.Arrays;
import org.incknap.engine.problem.ModularProblem;

/** What the baselines' ratios depend on. Useless items and periods do not count against them. */
final class Assumptions {
  private Assumptions() {}

  static boolean everyItemFitsFirst(ModularProblem problem) {
    return Arrays.stream(problem.weight).allMatch(weight -> weight <= problem.capacity[0]);
  }

  /**
   * The sum of delta(t) / payout(t), at most T. The optimum is at most this many times the best
   * payout(t) z(t), where z(t) is the knapsack optimum of period t.
   */
  static double theta(ModularProblem problem) {
    double theta = 0;
    for (int t = 0; t < problem.periods; t++) {
      theta += (double) problem.delta[t] / problem.payout[t];
    }
    return Math.max(1, theta);
  }
}
