package org.incknap.bench.jmh;

import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.solve.Search;
import org.incknap.solve.Solver;

/** Offers a plan that another solver found, so that the library maps it back and evaluates it. */
record FixedPlan(Plan plan) implements Solver {
  @Override
  public String name() {
    return "fixed-plan";
  }

  @Override
  public String guarantee() {
    return "none";
  }

  @Override
  public void solve(Instance instance, Search search) {
    search.offer(plan);
  }

  @Override
  public boolean acceptsSubmodular(Instance instance) {
    return true;
  }

  @Override
  public boolean acceptsResources(Instance instance) {
    return true;
  }

  @Override
  public boolean acceptsConditions(Instance instance) {
    return true;
  }
}
