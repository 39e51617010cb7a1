package org.incknap.engine.modular.beam;

import java.util.Arrays;
import org.incknap.engine.run.WorkMeter;
import org.jspecify.annotations.Nullable;

/**
 * Beam search over periods: a DP that keeps only the best states of each layer. A state is the set
 * of free items held. Its merit is minus the terms of the shortfall from the LP ({@link
 * PricedProblem}) that it has paid or can no longer avoid, so states compare fairly however much
 * they borrow from later periods. As no term is negative,
 *
 * <pre>
 * value of any completion &lt;= LP + merit
 * </pre>
 *
 * and a state goes once that is no more than the target. It takes O(n + T width) steps.
 */
final class BeamSearch {
  // Extending states can take exponential time, so each period gets a budget per state of width.
  private static final int STEPS = 320;

  private static final int NONE = -1;

  private final PricedProblem problem;
  private final Windows windows;
  private final WorkMeter meter;
  private final BeamLayer layer = new BeamLayer();
  private final Extensions extensions = new Extensions(layer);

  // What each period leaves to its free items, and a chain of the items that become free in it.
  private final long[] room;
  private final int[] firstOpening;
  private final int[] nextOpening;

  // A free item has a slot: a bit of the states' masks.
  private final int[] slotOf;
  private final int[] itemInSlot = new int[Long.SIZE];
  private final long[] slotWeight = new long[Long.SIZE];
  private final double[] waitingCost = new double[Long.SIZE];
  // For each slot, those whose items are no heavier and no poorer.
  private final long[] dominators = new long[Long.SIZE];
  private long usedSlots;
  private double allWaiting;

  // The states before each period, best first, and the merits of the latest.
  private final long[][] masks;
  private final int[][] parents;
  private double[] merits = {};

  /** The problem and its windows may change between runs, but not grow. */
  BeamSearch(PricedProblem problem, Windows windows, WorkMeter meter) {
    this.problem = problem;
    this.windows = windows;
    this.meter = meter;
    room = new long[problem.periods + 1];
    firstOpening = new int[problem.periods];
    nextOpening = new int[problem.size];
    slotOf = new int[problem.size];
    masks = new long[problem.periods + 1][];
    parents = new int[problem.periods + 1][];
    masks[0] = new long[1];
  }

  /** A schedule that may be worth more than {@code target}, or null if the beam finds none. */
  int @Nullable [] run(int width, long target) {
    prepare();
    layer.setWidth(width);
    double floor = target + 0.5 - problem.optimum;
    for (int t = 0; t < problem.periods; t++) {
      long carried = closeSlots(t);
      openSlots(t);
      priceSlots(t);
      layer.reset(floor);
      if (!extendStates(t, carried, width) || layer.size == 0) {
        return null;
      }
      keepShortlist(t + 1);
    }
    return bestSchedule();
  }

  private void prepare() {
    usedSlots = 0;
    merits = new double[1];
    Arrays.fill(room, 0);
    Arrays.fill(firstOpening, NONE);
    for (int item = problem.size - 1; item >= 0; item--) {
      room[windows.latest[item]] += problem.weight[item];
      if (windows.earliest[item] < windows.latest[item]) {
        nextOpening[item] = firstOpening[windows.earliest[item]];
        firstOpening[windows.earliest[item]] = item;
      }
    }
    long load = 0;
    for (int t = 0; t < problem.periods; t++) {
      load += room[t];
      room[t] = problem.capacity[t] - load;
    }
  }

  /** Frees the slots of items that must be in by now, and returns the slots still in use. */
  private long closeSlots(int period) {
    for (long rest = usedSlots; rest != 0; rest &= rest - 1) {
      if (windows.latest[itemInSlot[Long.numberOfTrailingZeros(rest)]] == period) {
        usedSlots ^= Long.lowestOneBit(rest);
      }
    }
    return usedSlots;
  }

  private void openSlots(int period) {
    for (int item = firstOpening[period]; item != NONE; item = nextOpening[item]) {
      int slot = Long.numberOfTrailingZeros(~usedSlots);
      compareWithOthers(item, slot);
      usedSlots |= 1L << slot;
      itemInSlot[slot] = item;
      slotOf[item] = slot;
    }
  }

  private void compareWithOthers(int item, int slot) {
    dominators[slot] = 0;
    for (long rest = usedSlots; rest != 0; rest &= rest - 1) {
      int other = Long.numberOfTrailingZeros(rest);
      dominators[slot] |= dominates(itemInSlot[other], item) ? 1L << other : 0;
      dominators[other] &= ~(1L << slot);
      dominators[other] |= dominates(item, itemInSlot[other]) ? 1L << slot : 0;
    }
  }

  /** Whether swapping their periods so that the first is no later can only help. */
  private boolean dominates(int item, int other) {
    return problem.weight[item] <= problem.weight[other]
        && problem.profit[item] >= problem.profit[other];
  }

  /** Works out what each free item gains by entering now, and loses by waiting. */
  private void priceSlots(int t) {
    allWaiting = 0;
    extensions.clear();
    for (long rest = usedSlots; rest != 0; rest &= rest - 1) {
      int slot = Long.numberOfTrailingZeros(rest);
      int item = itemInSlot[slot];
      int otherwise = Math.max(t + 1, Math.min(windows.latest[item], problem.lpPeriod[item]));
      double margin = problem.reducedCost(item, otherwise) - problem.reducedCost(item, t);
      slotWeight[slot] = problem.weight[item];
      waitingCost[slot] = margin > 0 ? margin : 0;
      allWaiting += waitingCost[slot];
      extensions.addFreeItem(
          slot,
          dominators[slot],
          slotWeight[slot],
          margin + problem.multiplier[t] * slotWeight[slot]);
    }
  }

  /** False if the meter says to stop. */
  private boolean extendStates(int t, long carried, int width) {
    long allowance = (long) STEPS * (width + 8);
    long steps = 400L + width;
    for (int state = 0; !meter.spend(steps); state++) {
      if (state == merits.length || merits[state] <= layer.threshold) {
        return true;
      }
      steps = extend(t, state, masks[t][state] & carried, STEPS / 2 + allowance / 8);
      allowance = Math.max(0, allowance - steps);
    }
    return false;
  }

  private long extend(int t, int state, long mask, long mostSteps) {
    long left = room[t];
    double merit = merits[state] - allWaiting;
    for (long rest = mask; rest != 0; rest &= rest - 1) {
      int slot = Long.numberOfTrailingZeros(rest);
      left -= slotWeight[slot];
      merit += waitingCost[slot];
    }
    merit -= problem.multiplier[t] * left;
    return left < 0 ? 0 : extensions.extend(state, mask, left, merit, mostSteps);
  }

  private void keepShortlist(int depth) {
    int[] ranking = layer.ranking();
    meter.spend(16L * ranking.length);
    masks[depth] = new long[ranking.length];
    parents[depth] = new int[ranking.length];
    merits = new double[ranking.length];
    for (int rank = 0; rank < ranking.length; rank++) {
      masks[depth][rank] = layer.mask[ranking[rank]];
      parents[depth][rank] = layer.parent[ranking[rank]];
      merits[rank] = layer.merit[ranking[rank]];
    }
  }

  private int[] bestSchedule() {
    long[] held = new long[problem.periods];
    for (int depth = problem.periods, state = 0; depth > 0; state = parents[depth--][state]) {
      held[depth - 1] = masks[depth][state];
    }
    int[] schedule = new int[problem.size];
    for (int item = 0; item < problem.size; item++) {
      int t = windows.earliest[item];
      while (t < windows.latest[item] && (held[t] >> slotOf[item] & 1) == 0) {
        t++;
      }
      schedule[item] = t;
    }
    return schedule;
  }
}
