package org.incknap.solve;

import java.util.Map;
import java.util.Optional;
import org.incknap.engine.run.Algorithm;
import org.incknap.model.Instance;

/** One of the engine's algorithms behind the public interface. */
record BuiltInSolver(Algorithm algorithm) implements Solver {
  @Override
  public String name() {
    return algorithm.name();
  }

  @Override
  public String guarantee() {
    return algorithm.guarantee();
  }

  @Override
  public void solve(Instance instance, Search search) {
    algorithm.solve(instance, search.referee());
  }

  @Override
  public boolean acceptsSubmodular(Instance instance) {
    return algorithm.acceptsSubmodular(instance);
  }

  @Override
  public boolean acceptsConditions(Instance instance) {
    return algorithm.acceptsConditions(instance);
  }

  @Override
  public boolean acceptsResources(Instance instance) {
    return algorithm.acceptsResources(instance);
  }

  @Override
  public Optional<String> refusal(Instance instance) {
    return algorithm.refusal(instance);
  }

  @Override
  public Map<String, String> parameters() {
    return algorithm.parameters();
  }

  @Override
  public double ratio(Instance instance, Options options) {
    return algorithm.ratio(instance, options.withSolver(this).settings(instance));
  }
}
