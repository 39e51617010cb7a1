package org.incknap.engine.conditions.plan;

import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.Domains;
import org.incknap.engine.conditions.problem.FunctionShape;
import org.incknap.engine.function.MeteredOracle;
import org.incknap.engine.run.Run;
import org.incknap.model.Plan;

/** One worker's view of the problem, and of the run's best plan as a schedule. */
public final class BestSchedule {
  public final ConditionedProblem problem;
  public final FunctionShape shape;

  /** These hold an optimal schedule. Not to be changed. */
  public final Domains domains;

  public final Run run;
  public final MeteredOracle oracle;
  private final ScheduleValue valuation;
  private Plan plan;
  private int[] schedule;

  public BestSchedule(ConditionedProblem problem, FunctionShape shape, Domains domains, Run run) {
    this.problem = problem;
    this.shape = shape;
    this.domains = domains;
    this.run = run;
    oracle = new MeteredOracle(problem.instance, run.oracle(), run);
    valuation = newValuation();
    plan = run.plan();
    schedule = withinDomains(plan);
    offer(schedule);
  }

  /** The best schedule, which lies within the domains. Not to be changed. */
  public int[] schedule() {
    if (!run.plan().equals(plan)) {
      plan = run.plan();
      schedule = withinDomains(plan);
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
  int[] withinDomains(Plan feasible) {
    int[] within = problem.schedule(feasible);
    for (int item = 0; item < within.length; item++) {
      within[item] = Math.max(within[item], domains.first[item]);
    }
    return within;
  }

  ScheduleValue newValuation() {
    return ScheduleValue.of(problem, shape, oracle, run);
  }
}
