package org.incknap.solve.submodular;

import java.util.function.BiConsumer;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.solve.Options;
import org.incknap.solve.Search;
import org.incknap.solve.Solver;

/** Runs part of this package as a solver, which is the only way to be given a search. */
record Steps(BiConsumer<Instance, Search> steps) implements Solver {
  Options within(Limits limits) {
    return Options.DEFAULT.withSolver(this).withLimits(limits);
  }

  @Override
  public String name() {
    return "steps";
  }

  @Override
  public String guarantee() {
    return "none";
  }

  @Override
  public boolean acceptsSubmodular(Instance instance) {
    return true;
  }

  @Override
  public void solve(Instance instance, Search search) {
    steps.accept(instance, search);
  }
}
