package org.incknap.engine.baseline;

import java.util.Arrays;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.Algorithm;
import org.incknap.engine.run.Run;
import org.incknap.model.Instance;

/**
 * A rule that builds one plan and ends. It sees the cleaned problem, so useless items and periods
 * do not count against its ratio.
 */
abstract class Baseline implements Algorithm {
  private final String name;
  private final String guarantee;

  Baseline(String name, String guarantee) {
    this.name = name;
    this.guarantee = guarantee;
  }

  abstract void solve(ModularProblem problem, Run run);

  @Override
  public void solve(Instance instance, Run run) {
    solve(ModularProblem.of(instance), run);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String guarantee() {
    return guarantee;
  }

  @Override
  public boolean isConstructive() {
    return true;
  }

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
