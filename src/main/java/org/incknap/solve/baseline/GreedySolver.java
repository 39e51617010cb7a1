package org.incknap.solve.baseline;

import org.incknap.model.Instance;
import org.incknap.solve.Search;
import org.incknap.solve.Solver;
import org.incknap.solve.modular.DensityGreedy;
import org.incknap.solve.modular.ModularProblem;

/** Profit/weight greedy, period by period, with the LP bound. */
public final class GreedySolver implements Solver {
  @Override
  public String name() {
    return "greedy";
  }

  @Override
  public String guarantee() {
    return "no ratio; adds whatever fits in each period, best gain per weight first";
  }

  @Override
  public void solve(Instance instance, Search search) {
    ModularProblem problem = ModularProblem.of(instance);
    search.offer(problem.plan(DensityGreedy.schedule(problem)));
    search.offerBound(problem.fractionalBound());
  }
}
