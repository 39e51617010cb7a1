package org.incknap.engine.baseline;

import java.util.Arrays;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.Run;
import org.incknap.engine.run.Settings;
import org.incknap.model.Instance;

/**
 * Rounds the LP optimum down to the densest items that fit each period, but starts with the first
 * misfit alone if that is richer. Modelled on H1 of Della Croce, Pferschy and Scatamacchia (arXiv
 * 1801.04801). O((n + T) log n).
 *
 * <p>LP(t) <= the prefix's profit + the next item's. If every item fits the first period, each
 * period holds at least the greater of the two, and so half of LP(t).
 */
public final class PrefixRoundingSolver extends Baseline {
  public PrefixRoundingSolver() {
    super(
        "h1", "1/2 if every item fits the first period, else no ratio; rounds the LP optimum down");
  }

  @Override
  public double ratio(Instance instance, Settings settings) {
    return everyItemFitsFirst(ModularProblem.of(instance)) ? 0.5 : 0;
  }

  @Override
  void solve(ModularProblem problem, Run run) {
    if (!everyItemFitsFirst(problem)) {
      run.note("An item does not fit the first period, so h1 guarantees no ratio.");
    }
    run.offer(problem.plan(schedule(problem)));
    run.offerBound(problem.fractionalBound());
  }

  private static int[] schedule(ModularProblem problem) {
    int[] schedule = new int[problem.size];
    Arrays.setAll(schedule, k -> problem.firstPeriodHolding(problem.prefixWeight[k + 1]));
    int misfit = problem.size == 0 ? 0 : problem.breakItem(problem.capacity[0]);
    if (misfit < problem.size
        && problem.weight[misfit] <= problem.capacity[0]
        && problem.profit[misfit] > problem.prefixProfit[misfit]) {
      Arrays.fill(schedule, 0, misfit, schedule[misfit]);
      schedule[misfit] = 0;
    }
    return schedule;
  }
}
