package org.incknap.engine.baseline;

import org.incknap.engine.problem.DensityGreedy;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.Algorithm;
import org.incknap.engine.run.Run;
import org.incknap.engine.submodular.SubmodularSearch;
import org.incknap.model.Instance;

/**
 * Dantzig's gain/weight greedy, period by period, with the LP bound or the bound from
 * submodularity. O((n + T) log n) for a modular function, and O(n (n + T)) gains for another.
 */
public final class GreedySolver implements Algorithm {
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
  public boolean isConstructive() {
    return true;
  }

  @Override
  public void solve(Instance instance, Run run) {
    if (!instance.isModular()) {
      SubmodularSearch.plainGreedy(instance, run);
      return;
    }
    ModularProblem problem = ModularProblem.of(instance);
    run.offer(problem.plan(DensityGreedy.schedule(problem)));
    run.offerBound(problem.fractionalBound());
  }
}
