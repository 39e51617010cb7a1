package org.incknap.engine.conditions;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.incknap.engine.conditions.MethodMix.Role;
import org.incknap.engine.conditions.bound.CriticalMultipliers;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.plan.TopologicalRounding;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.FunctionShape;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.Run;
import org.incknap.engine.run.WorkMeter;
import org.incknap.model.Conditions;
import org.incknap.model.Instance;

/**
 * Solves an instance with conditions: a greedy plan, the bound of {@link CriticalMultipliers} and
 * its rounding, and then a {@link MethodMix} on each thread until plan and bound meet.
 */
public final class ConditionsSearch {
  // Small instances end within this, without the cost of threads.
  private static final long WORK_ALONE = 10_000_000;
  private static final long WORK_OF_WEIGHING = 1_000_000;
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
    ConditionsWorkspace workspace = prepare(instance, run);
    TopologicalRounding rounding = new TopologicalRounding(workspace);
    rounding.greedy();
    boundByAllItems(workspace);
    ConditionedProblem problem = workspace.problem;
    Optional<CriticalMultipliers> solved =
        CriticalMultipliers.solve(problem, workspace.windows, run, run);
    if (solved.isEmpty()) {
      boundWithoutConditions(instance, run);
      return;
    }
    CriticalMultipliers relaxation = solved.get();
    rounding.round(relaxation.plan());
    workspace.windows.fitWithPrerequisites(0, WORK_OF_WEIGHING + 2L * problem.size, run);
    if (run.shouldStop()) {
      return;
    }
    long affordable = run.memoryBytes() / (WORKER_BYTES_PER_ITEM * problem.size + (4 << 20));
    int workers = (int) Math.max(1, Math.min(run.settings().threads(), affordable));
    new MethodMix(workspace, rounding, relaxation, proofFirst ? Role.PROOF : Role.BOTH, ordinary)
        .workUntil(workers == 1 ? Long.MAX_VALUE : WORK_ALONE);
    if (!run.shouldStop()) {
      run.inParallel(
          workers,
          (worker, index) -> {
            ConditionsWorkspace own =
                new ConditionsWorkspace(problem, workspace.shape, workspace.windows, worker);
            Role role = index == 0 ? Role.PROOF : Role.PLANS;
            new MethodMix(own, new TopologicalRounding(own), relaxation, role, ordinary)
                .workUntil(Long.MAX_VALUE);
          });
    }
  }

  /** Offers one quick, feasible plan, whatever the limits. */
  public static void greedy(Instance instance, Run run) {
    new TopologicalRounding(prepare(instance, run)).greedy();
  }

  /** Offers a bound that takes a moment at most, even if the run has ended. It counts no work. */
  public static void quickBound(Instance instance, Run run) {
    ConditionedProblem problem = new ConditionedProblem(instance);
    if (CriticalMultipliers.solve(problem, ScheduleWindows.of(problem), new Allowance(), run)
        .isEmpty()) {
      boundWithoutConditions(instance, run);
    }
  }

  /** Where items overlap much, the closures miss that f(S) &le; f(all items that may be held). */
  private static void boundByAllItems(ConditionsWorkspace workspace) {
    ConditionedProblem problem = workspace.problem;
    if (!problem.instance.isModular()
        && workspace.oracle.canValue(problem.size)
        && !workspace.run.shouldStop()) {
      int[] possible =
          IntStream.range(0, problem.size)
              .filter(item -> workspace.windows.first[item] < problem.periods)
              .toArray();
      workspace.run.offerBound(problem.payout[0] * workspace.oracle.value(possible));
    }
  }

  private static void boundWithoutConditions(Instance instance, Run run) {
    if (!instance.conditions().hasEarnings()) {
      long[] profits = new long[instance.size()];
      Arrays.setAll(profits, item -> Math.max(0, instance.profit(item)));
      Instance plain = instance.toBuilder().conditions(Conditions.NONE).profits(profits).build();
      run.offerBound(ModularProblem.of(plain).fractionalBound());
    }
  }

  private static ConditionsWorkspace prepare(Instance instance, Run run) {
    ConditionedProblem problem = new ConditionedProblem(instance);
    run.spend(40L * problem.size + 4 * problem.pairs);
    return new ConditionsWorkspace(
        problem, FunctionShape.of(instance.function()), ScheduleWindows.of(problem), run);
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
    public boolean as(String method, BooleanSupplier step) {
      return step.getAsBoolean();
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
