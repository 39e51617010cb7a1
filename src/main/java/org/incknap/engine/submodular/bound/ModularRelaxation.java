package org.incknap.engine.submodular.bound;

import java.util.Arrays;
import org.incknap.engine.modular.ModularSearch;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.BoundSink;
import org.incknap.engine.run.PlanSink;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.submodular.shared.Stepwise;
import org.incknap.engine.submodular.shared.SubmodularProblem;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.model.Plan;

/**
 * Since f(S) &le; profit(S), the modular problem on the full profits bounds this one. That is the
 * best bound where items seldom get in each other's way, as the modular solver knows far more about
 * knapsacks. It is run with ever larger budgets, and given up as soon as one of its plans shows
 * that it cannot lower the bound.
 */
public final class ModularRelaxation implements Stepwise {
  private static final long FIRST_BUDGET = 500_000;
  private static final int GROWTH = 3;

  private final SubmodularProblem problem;
  private final Instance modular;
  private final long memory;
  private final long seed;
  private final WorkMeter meter;
  private final PlanSink plans;
  private final BoundSink bounds;
  private final Attempt attempt = new Attempt();
  private long budget = FIRST_BUDGET;

  public ModularRelaxation(
      SubmodularProblem problem,
      long memory,
      long seed,
      WorkMeter meter,
      PlanSink plans,
      BoundSink bounds) {
    this.problem = problem;
    this.memory = memory;
    this.seed = seed;
    this.meter = meter;
    this.plans = plans;
    this.bounds = bounds;
    modular = problem.instance.modularization(problem.useful);
    attempt.plan = Plan.empty(modular.size());
  }

  @Override
  public boolean step() {
    attempt.offer(Plan.of(Arrays.stream(problem.useful).map(plans.plan()::period).toArray()));
    if (!attempt.isSettled()) {
      attempt.until = meter.work() + budget;
      budget *= GROWTH;
      new ModularSearch(ModularProblem.of(modular), seed, attempt, attempt, attempt).solve(true);
      plans.offer(
          problem.plan(Arrays.stream(attempt.plan.items()).map(k -> problem.useful[k]).toArray()));
    }
    // It ends within its budget only if it can do no better in that memory.
    return !attempt.isSettled() && meter.work() >= attempt.until;
  }

  @Override
  public long bound() {
    return attempt.bound;
  }

  @Override
  public long nextWork() {
    return budget;
  }

  /** The modular problem's best plan and bound, and the budget of the present attempt. */
  private final class Attempt implements WorkMeter, PlanSink, BoundSink {
    Plan plan = Plan.empty(0);
    long value;
    long bound = Long.MAX_VALUE;
    long until;

    boolean isSettled() {
      return value >= Math.min(bound, bounds.bound());
    }

    @Override
    public boolean spend(long units) {
      return meter.spend(units) || meter.work() >= until || isSettled();
    }

    @Override
    public boolean shouldStop() {
      return meter.shouldStop() || spend(0);
    }

    @Override
    public long work() {
      return meter.work();
    }

    @Override
    public long memoryBytes() {
      return memory;
    }

    @Override
    public long offer(Plan candidate) {
      meter.spend(4L * modular.size());
      long candidateValue = Evaluation.of(modular, candidate).value();
      plan = candidateValue > value ? candidate : plan;
      value = Math.max(value, candidateValue);
      return candidateValue;
    }

    @Override
    public Plan plan() {
      return plan;
    }

    @Override
    public long value() {
      return value;
    }

    @Override
    public void offerBound(long proven) {
      bound = Math.min(bound, proven);
    }

    @Override
    public long bound() {
      return bound;
    }
  }
}
