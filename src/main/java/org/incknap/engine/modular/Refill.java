package org.incknap.engine.modular;

import java.util.Arrays;
import java.util.stream.IntStream;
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
 * Solves one period at a time as a knapsack, between the sets of a period before and one after it.
 * With many items per period it first does so all along the LP's order, which often meets the LP,
 * as unlike greedy it takes no filler that later periods regret.
 */
final class Refill implements Method {
  private static final int FEWEST_PER_PERIOD = 5;
  // A period that cannot be filled from the next alone draws on up to so many more on each side.
  private static final int MOST_SKIPPED = 2;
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
      int period = random.nextInt(problem.periods);
      int first = Math.max(0, period - random.nextInt(MOST_SKIPPED + 1));
      int last = Math.min(problem.periods, period + 1 + random.nextInt(MOST_SKIPPED + 1));
      refillAndRepair(period, first, last);
    } else if (!meter.spend(12L * problem.size)) {
      followsLp = false;
      Incumbent trial = new Incumbent(problem, problem.lpOrder());
      for (int t = 0; t < problem.periods && !meter.spend(1); t++) {
        refill(trial, t, t, t + 1);
      }
      incumbent.absorb(trial.schedule());
    }
    return true;
  }

  /** Refills a period and then each of the others that this changes, unless that loses in all. */
  private void refillAndRepair(int period, int first, int last) {
    long value = incumbent.value();
    int[] items = incumbent.insertedIn(first, last);
    int[] periods = Arrays.stream(items).map(incumbent::period).toArray();
    if (!refill(incumbent, period, first, last)) {
      return;
    }
    for (int t = period - 1; t >= first; t--) {
      refill(incumbent, t, t, t + 1);
    }
    for (int t = period + 1; t < last; t++) {
      refill(incumbent, t, t, t + 1);
    }
    if (incumbent.value() < value) {
      for (int k = 0; k < items.length; k++) {
        incumbent.move(items[k], periods[k]);
      }
    }
  }

  /**
   * Gives a period its best set of the items inserted from the first period to the last. Those that
   * enter or leave it move just far enough. False if it holds such a set already.
   */
  private boolean refill(Incumbent schedule, int period, int first, int last) {
    int[] free = RadixOrder.sorted(schedule.insertedIn(first, last), item -> item);
    long load = schedule.loadBefore(first);
    meter.spend(2000 + first + 12L * free.length);
    Packing packing =
        Knapsack.solve(
            Remainder.pick(problem.profit, free),
            Remainder.pick(problem.weight, free),
            problem.capacity[period] - load,
            WorkBudget.of(meter, WORK_PER_KNAPSACK + WORK_PER_ITEM * free.length));
    if (packing.profit()
        <= IntStream.rangeClosed(first, period).mapToLong(schedule::addedProfit).sum()) {
      return false;
    }
    int[] wanted = new int[free.length];
    Arrays.setAll(wanted, k -> Math.max(period + 1, schedule.period(free[k])));
    for (int k : packing.items()) {
      wanted[k] = Math.min(period, schedule.period(free[k]));
    }
    for (int k : RadixOrder.sorted(IntStream.range(0, free.length).toArray(), at -> wanted[at])) {
      int fitting = Math.max(first, problem.firstPeriodHolding(load + problem.weight[free[k]]));
      schedule.move(free[k], fitting);
      load += fitting < problem.periods ? problem.weight[free[k]] : 0;
    }
    return true;
  }
}
