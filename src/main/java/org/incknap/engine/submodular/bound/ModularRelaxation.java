package org.incknap.engine.submodular.bound;

import java.util.Arrays;
import org.incknap.engine.modular.ModularSearch;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.BoundSink;
import org.incknap.engine.run.NestedRun;
import org.incknap.engine.run.PlanSink;
import org.incknap.engine.run.Run;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.submodular.shared.Stepwise;
import org.incknap.engine.submodular.shared.SubmodularProblem;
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
  private Plan plan;
  private long bound = Long.MAX_VALUE;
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
    plan = Plan.empty(modular.size());
  }

  @Override
  public boolean step() {
    NestedRun run =
        new NestedRun(modular, modular.function(), seed, budget, memory, meter, this::isSettled);
    budget *= GROWTH;
    run.offerBound(bound);
    run.offer(plan);
    run.offer(Plan.of(Arrays.stream(problem.useful).map(plans.plan()::period).toArray()));
    if (!isSettled(run)) {
      ModularSearch.solve(ModularProblem.of(modular), run, true);
      plan = run.plan();
      bound = run.bound();
      plans.offer(problem.plan(Arrays.stream(plan.items()).map(k -> problem.useful[k]).toArray()));
    }
    // It ends within its budget only if it can do no better in that memory.
    return !isSettled(run) && run.isCutShort();
  }

  @Override
  public long bound() {
    return bound;
  }

  @Override
  public long nextWork() {
    return budget;
  }

  private boolean isSettled(Run run) {
    return run.value() >= Math.min(run.bound(), bounds.bound());
  }
}
