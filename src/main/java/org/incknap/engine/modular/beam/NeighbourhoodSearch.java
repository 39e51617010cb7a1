package org.incknap.engine.modular.beam;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.incknap.engine.knapsack.Knapsack;
import org.incknap.engine.knapsack.Packing;
import org.incknap.engine.knapsack.Selection;
import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.problem.Remainder;
import org.incknap.engine.problem.WorkBudget;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.FastRandom;
import org.incknap.engine.search.Method;

/**
 * Large neighbourhood search (Shaw, 1998): frees some items around a few periods, keeps the rest
 * where they are, and solves what is left, which is again an incremental knapsack. Equal values are
 * accepted too. A step takes one beam search over at most 64 items, and a pass over the items of
 * those periods.
 */
public final class NeighbourhoodSearch implements Method {
  // Tuned on the generated families with weights up to 1,000, n from 100 to 10,000.
  private static final int FEWEST_ITEMS = 10;
  private static final int MOST_ITEMS = 32;
  private static final int LONGEST_SPAN = 40;
  private static final int LONGEST_SMALL_SPAN = 8;
  private static final int LEAST_WIDTH = 10;
  // From this width on, a beam can make use of as many items as a state holds.
  private static final int WIDE = 100;
  private static final int STEPS_PER_REFILL = 12;

  // Keeps a neighbourhood's beam about a tenth as wide as the passes.
  private static final long WORK_PER_WIDTH_AND_PERIOD = 3000;
  private static final long WORK_PER_STEP = 100_000;

  private final ModularProblem problem;
  private final Multipliers multipliers;
  private final Incumbent incumbent;
  private final FastRandom random;
  private final WorkMeter meter;
  private long spent;

  public NeighbourhoodSearch(
      ModularProblem problem, Incumbent incumbent, long seed, WorkMeter meter) {
    this(problem, new Multipliers(problem), incumbent, new FastRandom(seed), meter);
  }

  NeighbourhoodSearch(
      ModularProblem problem,
      Multipliers multipliers,
      Incumbent incumbent,
      FastRandom random,
      WorkMeter meter) {
    this.problem = problem;
    this.multipliers = multipliers;
    this.incumbent = incumbent;
    this.random = random;
    this.meter = meter;
  }

  @Override
  public boolean step() {
    long until = spent + Math.min(WORK_PER_STEP, spent / 4);
    do {
      tryOne();
    } while (spent < until && !meter.spend(1));
    return true;
  }

  /** Tries one random neighbourhood, with a beam of random width. */
  void tryOne() {
    long start = meter.work();
    long affordable = spent / (WORK_PER_WIDTH_AND_PERIOD * problem.periods);
    int widest = (int) Math.min(BeamSearch.widest(problem, meter), affordable);
    int width = random.nextLogUniform(LEAST_WIDTH, Math.max(5 * LEAST_WIDTH, widest));
    step(random.nextInt(problem.periods), LONGEST_SPAN, width);
    spent += meter.work() - start;
  }

  /** Tries one small neighbourhood that includes this period. */
  void stepAround(int period) {
    step(period, LONGEST_SMALL_SPAN, random.nextLogUniform(LEAST_WIDTH, 3 * LEAST_WIDTH));
  }

  private void step(int period, int longestSpan, int width) {
    if (random.nextInt(STEPS_PER_REFILL) == 0) {
      refill(problem, incumbent, period, WorkBudget.of(meter, 5000L * width));
      return;
    }
    int span = Math.min(problem.periods, random.nextLogUniform(1, longestSpan));
    int first = period - random.nextInt(span);
    first = Math.max(0, Math.min(problem.periods - span, first));
    int most = width > WIDE ? Long.SIZE : MOST_ITEMS;
    reschedule(
        choose(first, first + span, FEWEST_ITEMS + random.nextInt(most - FEWEST_ITEMS + 1)), width);
  }

  /** Solves one period as a knapsack, between the sets of the periods before and after it. */
  public static void refill(
      ModularProblem problem, Incumbent incumbent, int period, WorkMeter meter) {
    int[] free = incumbent.insertedIn(period, period + 1).toIntArray();
    long room = problem.capacity[period];
    for (int t = 0; t < period; t++) {
      room -= incumbent.addedWeight(t);
    }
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

  private void reschedule(int[] free, int width) {
    meter.spend(2000 + 6L * problem.periods);
    Remainder remainder = incumbent.remainder(free);
    ModularProblem rest = remainder.rest();
    long current = 0;
    for (int item : free) {
      current += problem.profit[item] * problem.payout[incumbent.period(item)];
    }
    Multipliers restMultipliers = new Multipliers(rest);
    Windows windows =
        Windows.aroundLp(rest, restMultipliers, restMultipliers.optimum - current + 1, meter);
    int[] found = new BeamSearch(rest, restMultipliers, windows, width, meter).run(current - 1);
    if (found != null && rest.value(found) >= current) {
      for (int k = 0; k < rest.size; k++) {
        incumbent.move(remainder.item(k), remainder.period(found[k]));
      }
    }
  }

  /** Items inserted from first to last: any, or else favouring those that are cheap to move. */
  private int[] choose(int first, int last, int count) {
    IntArrayList candidates = incumbent.insertedIn(first, last);
    meter.spend(8L * candidates.size());
    if (candidates.size() <= count) {
      return candidates.toIntArray();
    }
    double[] appeal = new double[candidates.size()];
    int[] order = new int[appeal.length];
    int mode = random.nextInt(3);
    for (int k = 0; k < appeal.length; k++) {
      double luck = random.nextDouble();
      double cost = mode == 0 ? 1 : costOfMoving(candidates.getInt(k), first, last);
      order[k] = k;
      appeal[k] = -Math.max(1e-9, cost) * (mode == 2 ? luck * luck * luck : luck);
    }
    Selection.largestFirst(order, appeal, order.length, count);
    return Arrays.stream(order, 0, count).map(candidates::getInt).toArray();
  }

  /** The reduced cost that moving the item by one period adds, per unit of that period's delta. */
  private double costOfMoving(int item, int first, int last) {
    int now = incumbent.period(item);
    double reducedCost = multipliers.reducedCost(item, now);
    double earlier =
        now > first
            ? (multipliers.reducedCost(item, now - 1) - reducedCost) / problem.delta[now - 1]
            : Double.POSITIVE_INFINITY;
    return now < last
        ? Math.min(
            earlier, (multipliers.reducedCost(item, now + 1) - reducedCost) / problem.delta[now])
        : earlier;
  }
}
