package org.incknap.engine.modular;

import java.util.function.BooleanSupplier;
import org.incknap.engine.knapsack.Knapsack;
import org.incknap.engine.knapsack.Packing;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.problem.WorkBudget;
import org.incknap.engine.run.BoundSink;
import org.incknap.engine.run.PlanSink;
import org.incknap.engine.run.Run;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.Team;
import org.incknap.model.Instance;

/**
 * Solves a modular problem by the {@link ModularMethods}, or as a {@link Knapsack} if it has one
 * period. A plan that the run already holds, or gets from elsewhere, is taken over and improved.
 */
public final class ModularSearch {
  // What a worker takes for each item and period, apart from its tables.
  private static final int BYTES_PER_ITEM = 64;

  private ModularSearch() {}

  /** Improves plan and bound until they meet, a limit is reached or no method can go on. */
  public static void solve(Instance instance, Run run, boolean proofFirst) {
    solve(ModularProblem.of(instance), run, proofFirst);
  }

  /** The same, for a problem that stands for the run's instance. */
  public static void solve(ModularProblem problem, Run run, boolean proofFirst) {
    if (problem.periods <= 1) {
      solveOnePeriod(problem, run, run, run);
      return;
    }
    ModularWorkspace first = new ModularWorkspace(problem, run.settings().seed(), run, run, run);
    // The DP over subsets is sure to end, but only if the memory is not divided.
    long workerBytes =
        ModularMethods.hasFewItems(first)
            ? run.memoryBytes()
            : BYTES_PER_ITEM * (problem.size + problem.periods + 1L);
    Team.solve(ModularMethods.TABLE, first, run, proofFirst, workerBytes, first::forWorker);
  }

  /** Searches on one thread until {@code done} holds, or for at most about this much work. */
  public static void certify(ModularProblem problem, Run run, long maxWork, BooleanSupplier done) {
    WorkBudget budget = WorkBudget.of(run, maxWork);
    BoundSink bounds =
        new BoundSink() {
          @Override
          public void offerBound(long proven) {
            run.offerBound(proven);
          }

          /** Once it is done, there is nothing left to look for. */
          @Override
          public long bound() {
            return done.getAsBoolean() ? 0 : run.bound();
          }
        };
    if (problem.periods <= 1) {
      solveOnePeriod(problem, budget, bounds, run);
    } else {
      ModularWorkspace workspace =
          new ModularWorkspace(problem, run.settings().seed(), budget, bounds, run);
      ModularMethods.TABLE.open(workspace);
      ModularMethods.TABLE.search(workspace, false);
    }
  }

  private static void solveOnePeriod(
      ModularProblem problem, WorkMeter meter, BoundSink bounds, PlanSink plans) {
    if (problem.periods == 0) {
      plans.offer(problem.plan(problem.emptySchedule()));
      bounds.offerBound(problem.offset);
      return;
    }
    Knapsack.Listener listener =
        new Knapsack.Listener() {
          @Override
          public void packed(Packing packing) {
            plans.offer(problem.plan(packing.schedule(problem.size, 0, 1)));
          }

          @Override
          public long bounded(long profit) {
            bounds.offerBound(problem.offset + problem.delta[0] * profit);
            return (bounds.bound() - problem.offset) / problem.delta[0];
          }
        };
    Knapsack.solve(problem.profit, problem.weight, problem.capacity[0], meter, listener);
  }
}
