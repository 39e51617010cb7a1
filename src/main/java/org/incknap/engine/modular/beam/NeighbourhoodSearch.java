package org.incknap.engine.modular.beam;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Random;
import org.incknap.engine.knapsack.Knapsack;
import org.incknap.engine.knapsack.Packing;
import org.incknap.engine.knapsack.Selection;
import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.problem.Remainder;
import org.incknap.engine.run.WorkMeter;

/**
 * Large neighbourhood search (Shaw, 1998): frees some items around a few periods, keeps the rest
 * where they are, and solves what is left, which is again an incremental knapsack. Equal values are
 * accepted too. A step takes one beam search over at most 64 items, and a pass over the items of
 * those periods.
 */
record NeighbourhoodSearch(
    ModularProblem problem,
    Multipliers multipliers,
    Incumbent incumbent,
    Random random,
    WorkMeter meter) {
  // Tuned on the generated families with weights up to 1,000, n from 100 to 10,000.
  private static final int FEWEST_ITEMS = 10;
  private static final int MOST_ITEMS = 32;
  private static final int LONGEST_SPAN = 40;
  private static final int LONGEST_SMALL_SPAN = 8;
  private static final int LEAST_WIDTH = 10;
  // From this width on, a beam can make use of as many items as a state holds.
  private static final int WIDE = 100;
  private static final int STEPS_PER_REFILL = 12;

  /** Tries one random neighbourhood, with a beam of random width. */
  void step(int maxWidth) {
    int width = logUniform(LEAST_WIDTH, Math.max(5 * LEAST_WIDTH, maxWidth));
    step(random.nextInt(problem.periods), LONGEST_SPAN, width);
  }

  /** Tries one small neighbourhood that includes this period. */
  void stepAround(int period) {
    step(period, LONGEST_SMALL_SPAN, logUniform(LEAST_WIDTH, 3 * LEAST_WIDTH));
  }

  private void step(int period, int longestSpan, int width) {
    if (random.nextInt(STEPS_PER_REFILL) == 0) {
      refill(period, 1 + (int) StrictMath.log10(width / 5.0));
      return;
    }
    int span = Math.min(problem.periods, logUniform(1, longestSpan));
    int first = period - random.nextInt(span);
    first = Math.max(0, Math.min(problem.periods - span, first));
    int most = width > WIDE ? Long.SIZE : MOST_ITEMS;
    reschedule(
        choose(first, first + span, FEWEST_ITEMS + random.nextInt(most - FEWEST_ITEMS + 1)), width);
  }

  private int logUniform(int least, int most) {
    return (int) Math.round(least * StrictMath.pow((double) most / least, random.nextDouble()));
  }

  /** Solves one period as a knapsack, between the sets of the periods before and after it. */
  void refill(int period, int attempts) {
    int[] free = incumbent.insertedIn(period, period + 1).toIntArray();
    long room = problem.capacity[period];
    for (int t = 0; t < period; t++) {
      room -= incumbent.addedWeight(t);
    }
    Knapsack knapsack =
        new Knapsack(
            Remainder.pick(problem.profit, free),
            Remainder.pick(problem.weight, free),
            room,
            meter);
    knapsack.improve(attempts);
    Packing packing = knapsack.packing();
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
