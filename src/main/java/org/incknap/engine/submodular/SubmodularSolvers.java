package org.incknap.engine.submodular;

import java.util.function.BiConsumer;
import org.incknap.engine.run.Algorithm;
import org.incknap.engine.run.Run;
import org.incknap.engine.run.Settings;
import org.incknap.model.Instance;

/** The heuristics for any monotone submodular function. */
public record SubmodularSolvers(String name, String method, BiConsumer<Instance, Run> steps)
    implements Algorithm {
  /** Lazy greedy with the best-single-item safeguard. */
  public static final Algorithm LAZY_GREEDY =
      new SubmodularSolvers(
          "lazy-greedy",
          "lazy greedy by gain per weight, guarded by the best single item",
          SubmodularSearch::lazyGreedy);

  /** Lazy greedy, then annealing over insertion times. */
  public static final Algorithm LOCAL_SEARCH =
      new SubmodularSolvers(
          "local-search",
          "lazy-greedy, then annealing over insertion times",
          SubmodularSearch::localSearch);

  // Of greedy or the best single item, whichever is better: Feldman, Nutov and Shoham, "Practical
  // Budgeted Submodular Maximization", arXiv 2007.04937.
  private static final double ONE_PERIOD_RATIO = 0.427;

  @Override
  public String guarantee() {
    return ONE_PERIOD_RATIO + " of the optimum with one period, no ratio with more; " + method;
  }

  @Override
  public boolean acceptsSubmodular(Instance instance) {
    return true;
  }

  @Override
  public double ratio(Instance instance, Settings settings) {
    return instance.periods() == 1 ? ONE_PERIOD_RATIO : 0;
  }

  @Override
  public void solve(Instance instance, Run run) {
    steps.accept(instance, run);
  }
}
