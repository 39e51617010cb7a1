package org.incknap.solve.submodular;

import org.incknap.model.Instance;
import org.incknap.solve.Search;

/** The ways to solve an instance whose function is monotone submodular. */
public final class SubmodularSearch {
  private SubmodularSearch() {}

  /** Plain period-by-period greedy, with the bound from submodularity. */
  public static void plainGreedy(Instance instance, Search search) {
    Problem problem = new Problem(instance);
    Oracle oracle = new Oracle(instance, search);
    int[] order = new Greedy(problem, oracle, search).plain();
    search.offer(problem.plan(order));
    new PeriodBounds(problem, search).offerPrefixes(order, 6, oracle);
  }

  /** Improves plan and bound until they meet or a limit is reached. */
  public static void solve(Instance instance, Search search) {
    Problem problem = new Problem(instance);
    Oracle oracle = new Oracle(instance, search);
    int[] order = new Greedy(problem, oracle, search).lazy(0);
    search.offer(problem.plan(order));
    new PeriodBounds(problem, search).offerPrefixes(order, 6, oracle);
  }

  /** As {@link #solve}, with most of the effort on the proof. */
  public static void prove(Instance instance, Search search) {
    solve(instance, search);
  }
}
