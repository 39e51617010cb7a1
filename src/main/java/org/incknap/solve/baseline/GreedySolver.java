package org.incknap.solve.baseline;

import org.incknap.model.Instance;
import org.incknap.solve.Search;
import org.incknap.solve.Solver;
import org.incknap.solve.modular.DensityGreedy;
import org.incknap.solve.modular.ModularProblem;
import org.incknap.solve.submodular.SubmodularSearch;

/** Gain/weight greedy, period by period, with the LP bound or the bound from submodularity. */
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
  public boolean acceptsSubmodular(Instance instance) {
    return true;
  }

  @Override
  public void solve(Instance instance, Search search) {
    if (!instance.isModular()) {
      SubmodularSearch.plainGreedy(instance, search);
      return;
    }
    ModularProblem problem = ModularProblem.of(instance);
    search.offer(problem.plan(DensityGreedy.schedule(problem)));
    search.offerBound(problem.fractionalBound());
  }
}
