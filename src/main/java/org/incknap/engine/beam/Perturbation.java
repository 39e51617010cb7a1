package org.incknap.engine.beam;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Random;
import org.incknap.engine.knapsack.Knapsack;
import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.WorkMeter;

/**
 * Iterated local search, for an incumbent that no neighbourhood improves. A step changes a copy in
 * a way that may lose, repairs the periods around the change by {@link NeighbourhoodSearch}, and
 * lets the incumbent take over whatever has become better.
 */
record Perturbation(
    ModularProblem problem,
    Multipliers multipliers,
    Incumbent incumbent,
    Random random,
    WorkMeter meter) {
  private static final int PATIENCE = Integer.getInteger("pat", 20);
  private static final int KIND = Integer.getInteger("kind", 2);

  void step() {
    int period = random.nextInt(problem.periods);
    int[] changed =
        (KIND == 2 ? random.nextBoolean() : KIND == 0)
            ? withBestSet(period)
            : withItemMoved(period);
    meter.spend(16L * problem.size + 4L * problem.periods);
    IntArrayList touched = new IntArrayList();
    for (int item = 0; item < problem.size; item++) {
      if (changed[item] != incumbent.period(item)) {
        touched.add(Math.min(changed[item], incumbent.period(item)));
      }
    }
    Incumbent trial = new Incumbent(problem, changed);
    NeighbourhoodSearch repair =
        new NeighbourhoodSearch(problem, multipliers, trial, random, meter);
    for (int failures = 0;
        failures < PATIENCE
            && !touched.isEmpty()
            && trial.value() != incumbent.value()
            && !meter.spend(1); ) {
      long before = trial.value();
      repair.stepAround(touched.getInt(random.nextInt(touched.size())));
      failures = trial.value() > before ? 0 : failures + 1;
    }
    incumbent.adopt(trial.schedule());
  }

  /** The incumbent's order, but with the period's own best set first. */
  private int[] withBestSet(int period) {
    Knapsack knapsack =
        new Knapsack(problem.profit, problem.weight, problem.capacity[period], meter);
    knapsack.improve();
    int[] left = knapsack.packing().schedule(problem.size, 0, 1);
    return problem.scheduleByRank(
        item ->
            left[item] == 0
                ? Math.min(period, incumbent.period(item))
                : Math.max(period + 1, incumbent.period(item)));
  }

  /** The incumbent's order, but with one item moved, the heavier of two from near this period. */
  private int[] withItemMoved(int period) {
    int moved = -1;
    for (int tries = 0; tries < 3; tries++) {
      IntArrayList items =
          incumbent.insertedIn(Math.min(problem.periods, period + random.nextInt(2)));
      int item =
          items.isEmpty()
              ? random.nextInt(problem.size)
              : items.getInt(random.nextInt(items.size()));
      moved = moved < 0 || problem.weight[item] > problem.weight[moved] ? item : moved;
    }
    int chosen = moved;
    int shift = (random.nextBoolean() ? 1 : -1) * (3 + 2 * random.nextInt(4));
    return problem.scheduleByRank(
        item -> 2L * incumbent.period(item) + (item == chosen ? shift : 0));
  }
}
