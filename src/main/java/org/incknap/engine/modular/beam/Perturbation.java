package org.incknap.engine.modular.beam;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.FastRandom;
import org.incknap.engine.search.Method;

/**
 * Iterated local search, for an incumbent that no neighbourhood improves. A step changes a copy in
 * a way that may lose, repairs the periods around the change by {@link NeighbourhoodSearch}, and
 * lets the incumbent take over whatever has become better. It takes O(n) and some dozens of small
 * neighbourhoods.
 */
public final class Perturbation implements Method {
  // Tuned on correlated profits and on heavy tails, n from 60 to 1,000.
  private static final int FAILURES_OF_A_REPAIR = 20;
  private static final int REPAIR_SPAN = 8;
  private static final int REPAIR_ITEMS = 22;
  private static final int REPAIR_WIDTH = 18;
  private static final int LONGEST_MOVE = 4;

  private final ModularProblem problem;
  private final Neighbourhood repair;
  private final Incumbent incumbent;
  private final FastRandom random;
  private final WorkMeter meter;

  public Perturbation(ModularProblem problem, Incumbent incumbent, long seed, WorkMeter meter) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.meter = meter;
    random = new FastRandom(seed + 2);
    repair = new Neighbourhood(problem, incumbent, random, meter);
  }

  /** It waits until the neighbourhoods have most likely run dry. */
  @Override
  public double nextWork() {
    return 30_000 * problem.periods + 100.0 * problem.size;
  }

  @Override
  public boolean step() {
    int period = random.nextInt(problem.periods);
    int[] changed = withItemMoved(period);
    meter.spend(16L * problem.size + 20L * problem.periods);
    IntArrayList touched = new IntArrayList();
    for (int item = 0; item < problem.size; item++) {
      if (changed[item] != incumbent.period(item)) {
        touched.add(Math.min(changed[item], incumbent.period(item)));
      }
    }
    Incumbent trial = new Incumbent(problem, changed);
    repair.turnTo(trial);
    // A trial of the incumbent's value has most likely just undone the change.
    int failures = 0;
    while (failures < FAILURES_OF_A_REPAIR
        && trial.value() != incumbent.value()
        && !meter.spend(1)) {
      long before = trial.value();
      int around = touched.getInt(random.nextInt(touched.size()));
      repair.tryAround(around, REPAIR_SPAN, REPAIR_ITEMS, REPAIR_WIDTH);
      failures = trial.value() > before ? 0 : failures + 1;
    }
    incumbent.adopt(trial.schedule());
    return true;
  }

  /** The incumbent's order, but with one item moved: the heaviest of a few from this period. */
  private int[] withItemMoved(int period) {
    int from = period + random.nextInt(2);
    int[] items = incumbent.insertedIn(from, from);
    int heaviest = draw(items);
    for (int more = random.nextInt(items.length + 1); more > 0; more--) {
      int item = draw(items);
      heaviest = problem.weight[item] > problem.weight[heaviest] ? item : heaviest;
    }
    int moved = heaviest;
    // Periods count double, so that the item comes between two of them.
    int shift = (random.nextBoolean() ? 1 : -1) * (3 + 2 * random.nextInt(LONGEST_MOVE));
    return problem.scheduleByRank(
        item -> 2L * incumbent.period(item) + (item == moved ? shift : 0));
  }

  private int draw(int[] items) {
    return items.length == 0 ? random.nextInt(problem.size) : items[random.nextInt(items.length)];
  }
}
