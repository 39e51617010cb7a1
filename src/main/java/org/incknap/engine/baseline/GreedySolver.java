package org.incknap.engine.baseline;

import org.incknap.engine.conditions.ConditionsSearch;
import org.incknap.engine.problem.DensityGreedy;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.Run;
import org.incknap.engine.submodular.SubmodularSearch;
import org.incknap.model.Instance;

/**
 * Dantzig's gain/weight greedy, period by period, with the LP bound or the bound from
 * submodularity. O((n + T) log n) for a modular function, and O(n (n + T)) gains for another.
 */
public final class GreedySolver extends Baseline {
  public GreedySolver() {
    super("greedy", "no ratio; adds whatever fits in each period, best gain per weight first");
  }

  @Override
  public boolean acceptsSubmodular(Instance instance) {
    return true;
  }

  @Override
  public boolean acceptsConditions(Instance instance) {
    return true;
  }

  @Override
  public boolean acceptsResources(Instance instance) {
    return true;
  }

  @Override
  public void solve(Instance instance, Run run) {
    if (instance.hasConditions()) {
      ConditionsSearch.greedy(instance, run);
      ConditionsSearch.quickBound(instance, run);
    } else if (instance.isModular()) {
      super.solve(instance, run);
    } else {
      SubmodularSearch.plainGreedy(instance, run);
    }
  }

  @Override
  void solve(ModularProblem problem, Run run) {
    run.offer(problem.plan(DensityGreedy.schedule(problem)));
    run.offerBound(problem.fractionalBound());
  }
}
