package org.incknap.engine.conditions.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.run.NestedRun;
import org.incknap.engine.search.Method;
import org.incknap.engine.search.MethodTable;
import org.incknap.engine.search.Portfolio;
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
 * The best sets are often nearly nested, so this loses little, and it takes the sum of the periods'
 * trees where the whole problem takes their product.
 */
public final class SeparatePeriods implements Method {
  private static final long WORK_PER_STEP = 1_000_000;
  // For a period's own instance and searches, and as much again for its relaxation.
  private static final long BYTES_PER_PAIR = 100;

  private final ConditionsWorkspace workspace;
  private final ConditionedProblem problem;
  private final MethodTable<ConditionsWorkspace> table;
  private final long bytes;
  private final Period[] periods;
  private final boolean[] ended;
  private int started;

  /** One period's search, which is taken up again at each of its turns. */
  private record Period(NestedRun run, Portfolio portfolio) {}

  /** Each period is solved by the methods of the table. */
  public SeparatePeriods(
      ConditionsWorkspace workspace, MethodTable<ConditionsWorkspace> table, long bytes) {
    this.workspace = workspace;
    this.table = table;
    problem = workspace.problem;
    this.bytes = bytes / problem.periods;
    periods = new Period[problem.periods];
    ended = new boolean[problem.periods];
  }

  /** Works on the period with the most to gain for its work so far. */
  @Override
  public boolean step() {
    if (bytes < BYTES_PER_PAIR * (problem.pairs + 5L * problem.size)) {
      return false;
    }
    if (isStarting()) {
      periods[started] = start(started);
      started++;
      return true;
    }
    int period = 0;
    for (int t = 1; t < periods.length; t++) {
      period = urgency(t) > urgency(period) ? t : period;
    }
    if (urgency(period) == 0) {
      return false;
    }
    NestedRun run = periods[period].run;
    run.offer(heldIn(period));

    ended[period] = !periods[period].portfolio.runUntil(run.work() + WORK_PER_STEP);

    return true;
  }

  @Override
  public boolean isStarting() {
    return started < periods.length;
  }

  @Override
  public long bound() {
    return isStarting()
        ? NO_BOUND
        : IntStream.range(0, periods.length)
            .mapToLong(t -> problem.instance.delta(t) * periods[t].run.bound())
            .sum();
  }

  private double urgency(int t) {
    NestedRun run = periods[t].run;
    return ended[t]
        ? 0
        : (double) problem.instance.delta(t)
            * (run.bound() - run.value())
            / (run.work() + WORK_PER_STEP);
  }

  private Period start(int period) {
    Instance alone = alone(period);
    workspace.run.spend(40L * problem.size + 20 * problem.pairs);
    long seed = workspace.random.nextInt(Integer.MAX_VALUE);
    NestedRun run =
        new NestedRun(
            alone, alone.function(), seed, Long.MAX_VALUE, bytes, workspace.run, any -> false);
    run.offer(heldIn(period));
    ConditionsWorkspace own = ConditionsWorkspace.of(alone, run, workspace.ordinary);
    table.open(own);
    return new Period(run, table.portfolio(own, true));
  }

  private Plan heldIn(int period) {
    return Plan.of(
        Arrays.stream(workspace.incumbent()).map(t -> t <= period ? 0 : Plan.NEVER).toArray());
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
