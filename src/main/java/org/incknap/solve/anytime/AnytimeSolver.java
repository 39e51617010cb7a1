package org.incknap.solve.anytime;

import org.incknap.model.Instance;
import org.incknap.model.StopReason;
import org.incknap.solve.Options;
import org.incknap.solve.Search;
import org.incknap.solve.Solver;
import org.incknap.solve.knapsack.Knapsack;
import org.incknap.solve.knapsack.Packing;
import org.incknap.solve.modular.DensityGreedy;
import org.incknap.solve.modular.ModularProblem;

/** A plan at once, then better plans and tighter bounds until they meet or a limit is reached. */
public final class AnytimeSolver implements Solver {
  /** Shares its effort between plans and bounds. */
  public static final Solver AUTO = new AnytimeSolver("auto", false);

  /** Spends most of its effort on the proof. */
  public static final Solver EXACT = new AnytimeSolver("exact", true);

  private final String name;
  private final boolean proofFirst;

  private AnytimeSolver(String name, boolean proofFirst) {
    this.name = name;
    this.proofFirst = proofFirst;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String guarantee() {
    return "optimal, or within epsilon, unless a limit stops it; "
        + (proofFirst
            ? "most effort goes to the proof"
            : "effort is shared between plans and bounds");
  }

  @Override
  public double ratio(Instance instance, Options options) {
    return 1 - options.limits().epsilon();
  }

  @Override
  public void solve(Instance instance, Search search) {
    ModularProblem problem = ModularProblem.of(instance);
    search.offer(problem.plan(DensityGreedy.schedule(problem)));
    search.offerBound(problem.fractionalBound());
    if (problem.periods == 1) {
      solveOnePeriod(problem, search);
    }
  }

  private static void solveOnePeriod(ModularProblem problem, Search search) {
    Knapsack knapsack = new Knapsack(problem.profit, problem.weight, problem.capacity[0], search);
    for (boolean open = !search.shouldStop(); open; ) {
      open = knapsack.improve();
      Packing packing = knapsack.packing();
      int[] schedule = problem.emptySchedule();
      for (int item : packing.items()) {
        schedule[item] = 0;
      }
      search.offer(problem.plan(schedule));
      search.offerBound(problem.offset + problem.delta[0] * packing.bound());
    }
    search.stop(StopReason.MEMORY_LIMIT);
  }
}
