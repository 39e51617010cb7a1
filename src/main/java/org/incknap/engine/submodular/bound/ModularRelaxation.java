package org.incknap.engine.submodular.bound;

import java.util.Arrays;
import org.incknap.engine.modular.ModularSearch;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.NestedRun;
import org.incknap.engine.run.Run;
import org.incknap.engine.search.Method;
import org.incknap.engine.submodular.problem.SubmodularProblem;
import org.incknap.engine.submodular.problem.SubmodularWorkspace;
import org.incknap.model.Instance;
import org.incknap.model.Plan;

/**
 * Since f(S) &le; profit(S), the modular problem on the full profits bounds this one. That is the
 * best bound where items seldom get in each other's way, as the modular solver knows far more about
 * knapsacks. It is run with ever larger budgets, and given up as soon as one of its plans shows
 * that it cannot lower the bound.
 */
public final class ModularRelaxation implements Method {
  private static final long FIRST_BUDGET = 500_000;
  private static final int GROWTH = 3;

  private final SubmodularProblem problem;
  private final Instance modular;
  private final long memory;
  private final Run outer;
  private Plan plan;
  private long bound = Long.MAX_VALUE;
  private long budget = FIRST_BUDGET;

  public ModularRelaxation(SubmodularWorkspace workspace, long memory) {
    this.memory = memory;
    problem = workspace.problem;
    outer = workspace.run;
    modular = problem.instance.modularization(problem.useful);
    plan = Plan.empty(modular.size());
  }

  @Override
  public boolean step() {
    NestedRun run =
        new NestedRun(
            modular,
            modular.function(),
            outer.settings().seed(),
            budget,
            memory,
            outer,
            this::isSettled);
    budget *= GROWTH;
    run.offerBound(bound);
    run.offer(plan);
    run.offer(Plan.of(Arrays.stream(problem.useful).map(outer.plan()::period).toArray()));
    if (!isSettled(run)) {
      ModularSearch.solve(ModularProblem.of(modular), run, true);
      plan = run.plan();
      bound = run.bound();
      outer.offer(problem.plan(Arrays.stream(plan.items()).map(k -> problem.useful[k]).toArray()));
    }
    // It ends within its budget only if it can do no better in that memory.
    return !isSettled(run) && run.isCutShort();
  }

  @Override
  public long bound() {
    return bound;
  }

  @Override
  public double nextWork() {
    return (double) budget;
  }

  private boolean isSettled(Run run) {
    return run.value() >= Math.min(run.bound(), outer.bound());
  }
}
