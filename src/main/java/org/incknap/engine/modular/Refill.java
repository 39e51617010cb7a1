package org.incknap.engine.modular;

import org.incknap.engine.knapsack.Knapsack;
import org.incknap.engine.knapsack.Packing;
import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.problem.Remainder;
import org.incknap.engine.problem.WorkBudget;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.FastRandom;
import org.incknap.engine.search.Method;
import org.incknap.util.RadixOrder;

/**
 * Solves one period at a time as a knapsack, between the sets of the periods before and after it.
 * With many items per period it first does so all along the LP's order, which often meets the LP,
 * as unlike greedy it takes no filler that later periods regret.
 */
final class Refill implements Method {
  private static final int FEWEST_PER_PERIOD = 30;
  private static final int MANY_PER_PERIOD = 100;
  private static final long WORK_PER_KNAPSACK = 300_000;
  private static final long WORK_PER_ITEM = 300;

  private final ModularProblem problem;
  private final Incumbent incumbent;
  private final WorkMeter meter;
  private final FastRandom random;
  private boolean followsLp;

  Refill(ModularProblem problem, Incumbent incumbent, long seed, WorkMeter meter) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.meter = meter;
    random = new FastRandom(seed + 2);
    followsLp = problem.size >= (long) MANY_PER_PERIOD * problem.periods;
  }

  static boolean applies(ModularProblem problem) {
    return problem.size >= (long) FEWEST_PER_PERIOD * problem.periods;
  }

  @Override
  public boolean step() {
    if (!followsLp) {
      refill(incumbent, random.nextInt(problem.periods));
    } else if (!meter.spend(12L * problem.size)) {
      followsLp = false;
      Incumbent trial = new Incumbent(problem, problem.lpOrder());
      for (int t = 0; t < problem.periods && !meter.spend(1); t++) {
        refill(trial, t);
      }
      incumbent.absorb(trial.schedule());
    }
    return true;
  }

  private void refill(Incumbent schedule, int period) {
    int[] free = RadixOrder.sorted(schedule.insertedIn(period, period + 1), item -> item);
    meter.spend(period + 8L * free.length);
    Packing packing =
        Knapsack.solve(
            Remainder.pick(problem.profit, free),
            Remainder.pick(problem.weight, free),
            problem.capacity[period] - schedule.loadBefore(period),
            WorkBudget.of(meter, WORK_PER_KNAPSACK + WORK_PER_ITEM * free.length));
    if (packing.profit() > schedule.addedProfit(period)) {
      for (int item : free) {
        schedule.move(item, period + 1);
      }
      for (int k : packing.items()) {
        schedule.move(free[k], period);
      }
    }
  }
}
