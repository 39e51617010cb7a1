package org.incknap.engine.conditions.plan;

import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.FunctionShape;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.function.MeteredOracle;
import org.incknap.engine.run.Run;
import org.incknap.model.Plan;

/** One worker's view of the problem, and of the run's best plan as a schedule. */
public final class ConditionsWorkspace {
  public final ConditionedProblem problem;
  public final FunctionShape shape;

  /** These hold an optimal schedule. Not to be changed. */
  public final ScheduleWindows windows;

  public final Run run;
  public final MeteredOracle oracle;
  private final ScheduleValue valuation;
  private Plan plan;
  private int[] schedule;

  public ConditionsWorkspace(
      ConditionedProblem problem, FunctionShape shape, ScheduleWindows windows, Run run) {
    this.problem = problem;
    this.shape = shape;
    this.windows = windows;
    this.run = run;
    oracle = new MeteredOracle(problem.instance, run.oracle(), run);
    valuation = newValuation();
    plan = run.plan();
    schedule = withinWindows(plan);
    offer(schedule);
  }

  /** The best schedule, which lies within the windows. Not to be changed. */
  public int[] incumbent() {
    if (!run.plan().equals(plan)) {
      plan = run.plan();
      schedule = withinWindows(plan);
    }
    return schedule;
  }

  /** Passes a feasible schedule on to the run if it is the best so far, and returns its value. */
  public long offer(int[] candidate) {
    long value = valuation.reset(candidate);
    run.spend(2L * problem.size);
    if (value > run.value()) {
      run.offer(problem.plan(candidate));
      run.spend(20L * problem.size + 2 * problem.pairs);
    }
    return value;
  }

  /** A feasible plan without the useless items, which is feasible and no worse. */
  public int[] withinWindows(Plan feasible) {
    int[] within = problem.schedule(feasible);
    for (int item = 0; item < within.length; item++) {
      within[item] = Math.max(within[item], windows.first[item]);
    }
    return within;
  }

  public ScheduleValue newValuation() {
    return ScheduleValue.of(problem, shape, oracle, run);
  }
}
