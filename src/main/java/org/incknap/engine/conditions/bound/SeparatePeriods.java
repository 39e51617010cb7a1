package org.incknap.engine.conditions.bound;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.run.NestedRun;
import org.incknap.engine.run.Run;
import org.incknap.model.Conditions;
import org.incknap.model.Instance;
import org.incknap.model.Plan;

/**
 * Solves each period alone, as a knapsack with prerequisites. With profits that add up and no
 * earnings,
 *
 * <pre>
 * optimum &lt;= sum over t of delta(t) (the most that a closed set within capacity t is worth).
 * </pre>
 *
 * In a mine the best sets are nearly nested, so this loses little, and it takes the sum of the
 * periods' trees where the whole problem takes their product.
 */
public final class SeparatePeriods {
  private static final long FIRST_WORK = 1_000_000;
  private static final int GROWTH = 4;

  private final ConditionsWorkspace workspace;
  private final ConditionedProblem problem;
  private final BiConsumer<Instance, Run> solver;
  private final long bytes;
  private final long[] bound;
  // What each period's next solve could gain at most, and the work that it gets.
  private final long[] gap;
  private final long[] work;

  /** The solver must take conditions. */
  public SeparatePeriods(
      ConditionsWorkspace workspace, BiConsumer<Instance, Run> solver, long bytes) {
    this.workspace = workspace;
    this.solver = solver;
    this.bytes = bytes;
    problem = workspace.problem;
    long all =
        IntStream.range(0, problem.size)
            .mapToLong(i -> Math.max(0, problem.instance.profit(i)))
            .sum();
    bound = new long[problem.periods];
    gap = new long[problem.periods];
    work = new long[problem.periods];
    Arrays.fill(bound, all);
    Arrays.setAll(gap, t -> problem.instance.delta(t) * all);
    Arrays.fill(work, FIRST_WORK);
  }

  /**
   * Solves the period with the most to gain for its work, and offers the bound. False if none can
   * gain.
   */
  public boolean step() {
    int period = 0;
    for (int t = 1; t < problem.periods; t++) {
      period = (double) gap[t] / work[t] > (double) gap[period] / work[period] ? t : period;
    }
    if (gap[period] == 0) {
      return false;
    }
    solve(period);
    workspace.run.offerBound(
        IntStream.range(0, problem.periods)
            .mapToLong(t -> problem.instance.delta(t) * bound[t])
            .sum());
    return true;
  }

  private void solve(int period) {
    Instance alone = alone(period);
    workspace.run.spend(40L * problem.size + 20 * problem.pairs + problem.periods);
    long seed = workspace.run.settings().seed() + workspace.run.work();
    NestedRun run =
        new NestedRun(
            alone, alone.function(), seed, work[period], bytes, workspace.run, any -> false);
    run.offer(
        Plan.of(
            Arrays.stream(workspace.incumbent()).map(t -> t <= period ? 0 : Plan.NEVER).toArray()));
    run.offerBound(bound[period]);
    solver.accept(alone, run);
    bound[period] = run.bound();
    gap[period] =
        run.isCutShort() ? problem.instance.delta(period) * (run.bound() - run.value()) : 0;
    work[period] *= GROWTH;
  }

  private Instance alone(int period) {
    Conditions.Builder conditions = Conditions.builder();
    for (int item = 0; item < problem.size; item++) {
      if (workspace.windows.first[item] > period) {
        conditions.exclude(item);
      } else {
        for (int needed : problem.prerequisites[item]) {
          conditions.prerequisite(item, needed);
        }
      }
    }
    return problem.instance.toBuilder()
        .capacities(problem.capacity[period])
        .deltas(1)
        .conditions(conditions.build())
        .build();
  }
}
