package org.incknap.engine.modular;

import org.incknap.engine.knapsack.Knapsack;
import org.incknap.engine.knapsack.Packing;
import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.problem.Remainder;
import org.incknap.engine.problem.WorkBudget;
import org.incknap.engine.run.WorkMeter;

/**
 * The LP's order as a schedule. Unlike greedy it takes no filler that later periods regret, so it
 * wins if periods are close. With many items per period, each period is then solved as a knapsack
 * between the sets of its neighbours, which often meets the LP.
 */
final class LpOrder {
  private static final int MANY_PER_PERIOD = 100;
  private static final long WORK_PER_KNAPSACK = 200_000;

  private LpOrder() {}

  static void run(ModularProblem problem, Incumbent incumbent, WorkMeter meter) {
    if (meter.spend(8L * problem.size)) {
      return;
    }
    Incumbent trial = new Incumbent(problem, problem.scheduleByRank(item -> 0));
    incumbent.absorb(trial.schedule());
    if (problem.size >= (long) MANY_PER_PERIOD * problem.periods) {
      for (int t = 0; t < problem.periods && !meter.spend(1); t++) {
        refill(problem, trial, t, WorkBudget.of(meter, WORK_PER_KNAPSACK));
      }
      incumbent.absorb(trial.schedule());
    }
  }

  /** Solves one period as a knapsack, between the sets of the periods before and after it. */
  private static void refill(
      ModularProblem problem, Incumbent incumbent, int period, WorkMeter meter) {
    int[] free = incumbent.insertedIn(period, period + 1);
    long room = problem.capacity[period] - incumbent.loadBefore(period);
    Packing packing =
        Knapsack.solve(
            Remainder.pick(problem.profit, free),
            Remainder.pick(problem.weight, free),
            room,
            meter);
    meter.spend(period + 8L * free.length);
    if (packing.profit() > incumbent.addedProfit(period)) {
      for (int item : free) {
        incumbent.move(item, period + 1);
      }
      for (int k : packing.items()) {
        incumbent.move(free[k], period);
      }
    }
  }
}
