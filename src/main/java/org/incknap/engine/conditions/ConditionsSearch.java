package org.incknap.engine.conditions;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.incknap.engine.conditions.bound.CriticalMultipliers;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.BoundSink;
import org.incknap.engine.run.Run;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.Team;
import org.incknap.model.Instance;

/** The ways in to the solver for instances with conditions. */
public final class ConditionsSearch {
  private static final long WORKER_BYTES_PER_ITEM = 400;
  private static final long WORK_OF_QUICK_BOUND = 100_000_000;

  private ConditionsSearch() {}

  /**
   * Improves plan and bound until they meet or a limit is reached.
   *
   * @param ordinary solves an instance without conditions
   */
  public static void solve(
      Instance instance, Run run, boolean proofFirst, BiConsumer<Instance, Run> ordinary) {
    ConditionsWorkspace first = ConditionsWorkspace.of(instance, run, ordinary);
    long workerBytes = WORKER_BYTES_PER_ITEM * (instance.size() + instance.periods()) + (4 << 20);
    Team.solve(ConditionsMethods.TABLE, first, run, proofFirst, workerBytes, first::forWorker);
  }

  /** Offers one quick plan. Under resources it may find none, and stops with the run. */
  public static void greedy(Instance instance, Run run) {
    ConditionsWorkspace.of(instance, run, (rest, nested) -> {}).rounding.greedy();
  }

  /** Offers a bound that takes a moment at most, even if the run has ended. It counts no work. */
  public static void quickBound(Instance instance, Run run) {
    ConditionedProblem problem = new ConditionedProblem(instance);
    if (CriticalMultipliers.solve(problem, ScheduleWindows.of(problem), new Allowance(), run)
        .isEmpty()) {
      boundWithoutConditions(problem, run);
    }
  }

  /** With earnings, each item earns its most and only the last capacity holds. */
  static void boundWithoutConditions(ConditionedProblem problem, BoundSink bounds) {
    Instance.Builder plain = Instance.builder().weights(problem.weight);
    long[] profits = new long[problem.size];
    if (problem.statedEarnings > 0) {
      Arrays.setAll(profits, i -> problem.earning(i, problem.bestPeriod(i, 0, problem.periods)));
      plain.capacities(problem.capacity[problem.periods - 1]).deltas(1);
    } else {
      Arrays.setAll(profits, item -> Math.max(0, problem.instance.profit(item)));
      plain
          .capacities(problem.capacity)
          .deltas(IntStream.range(0, problem.periods).mapToLong(problem.instance::delta).toArray());
    }
    bounds.offerBound(ModularProblem.of(plain.profits(profits).build()).fractionalBound());
  }

  private static final class Allowance implements WorkMeter {
    private long work;

    @Override
    public boolean spend(long units) {
      work += units;
      return shouldStop();
    }

    @Override
    public boolean shouldStop() {
      return work > WORK_OF_QUICK_BOUND;
    }

    @Override
    public boolean allows(String method) {
      return true;
    }

    @Override
    public <T> T as(String method, Supplier<T> step) {
      return step.get();
    }

    @Override
    public long work() {
      return work;
    }

    @Override
    public long memoryBytes() {
      return Long.MAX_VALUE;
    }
  }
}
