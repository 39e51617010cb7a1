package org.incknap.engine.modular.beam;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.WorkMeter;
import org.jspecify.annotations.Nullable;

/**
 * Beam search over periods: a DP that keeps only the best states of each layer. A state is the set
 * of free items held. Its merit is minus the terms of the shortfall from the LP ({@link
 * Multipliers}) that it has paid or can no longer avoid, so states compare fairly however much they
 * borrow from later periods. As no term is negative,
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

  private final ModularProblem problem;
  private final Multipliers multipliers;
  private final Windows windows;
  private final WorkMeter meter;
  private final int width;
  private final BeamLayer layer;
  private final Lookahead lookahead = new Lookahead();
  private final Extensions extensions;
  private final int[] itemInSlot = new int[Long.SIZE];
  private final int[] slotOf;
  private final long[][] masks;
  private final int[][] parents;
  private double[] merits = {0};
  private long usedSlots;

  BeamSearch(
      ModularProblem problem,
      Multipliers multipliers,
      Windows windows,
      int width,
      WorkMeter meter) {
    this.problem = problem;
    this.multipliers = multipliers;
    this.windows = windows;
    this.width = width;
    this.meter = meter;
    layer = new BeamLayer(width);
    extensions = new Extensions(layer, lookahead);
    slotOf = new int[problem.size];
    masks = new long[problem.periods + 1][];
    parents = new int[problem.periods + 1][];
    masks[0] = new long[1];
  }

  /** The greatest width within the memory cap. */
  static int widest(ModularProblem problem, WorkMeter meter) {
    long bytesPerState = 12L * problem.periods + 100;
    return (int) Math.max(1, Math.min(1 << 24, meter.memoryBytes() / bytesPerState));
  }

  /** A schedule that may be worth more than {@code target}, or null if the beam finds none. */
  int @Nullable [] run(long target) {
    double floor = target + 0.5 - multipliers.optimum;
    long[] fixedWeight = new long[problem.periods + 1];
    IntArrayList movable = new IntArrayList();
    for (int item = 0; item < problem.size; item++) {
      fixedWeight[windows.latest[item]] += problem.weight[item];
      if (windows.earliest[item] < windows.latest[item]) {
        movable.add(item);
      }
    }
    movable.unstableSort((a, b) -> Integer.compare(windows.earliest[a], windows.earliest[b]));
    meter.spend(problem.size + 8L * movable.size());
    long[] room = problem.roomAfter(fixedWeight, 0, problem.periods);
    for (int t = 0, next = 0; t < problem.periods; t++) {
      long carried = closeSlots(t);
      for (; next < movable.size() && windows.earliest[movable.getInt(next)] == t; next++) {
        openSlot(movable.getInt(next));
      }
      if (!advance(t, carried, room, floor)) {
        return null;
      }
    }
    return bestSchedule(movable);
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

  private void openSlot(int item) {
    int slot = Long.numberOfTrailingZeros(~usedSlots);
    usedSlots |= 1L << slot;
    itemInSlot[slot] = item;
    slotOf[item] = slot;
  }

  private boolean advance(int t, long carried, long[] rooms, double floor) {
    long[] slotWeight = new long[Long.SIZE];
    double[] waitingCost = new double[Long.SIZE];
    double allWait = 0;
    extensions.clear();
    lookahead.clear();
    for (long rest = usedSlots; rest != 0; rest &= rest - 1) {
      int slot = Long.numberOfTrailingZeros(rest);
      int item = itemInSlot[slot];
      double margin =
          multipliers.reducedCost(
                  item, Math.max(t + 1, Math.min(windows.latest[item], multipliers.lpPeriod[item])))
              - multipliers.reducedCost(item, t);
      slotWeight[slot] = problem.weight[item];
      waitingCost[slot] = Math.max(0, margin);
      allWait += waitingCost[slot];
      lookahead.addFreeItem(slot, slotWeight[slot], windows.latest[item]);
      extensions.addFreeItem(
          slot, slotWeight[slot], margin + multipliers.multiplier[t] * slotWeight[slot]);
    }
    lookahead.prepare(t, rooms);
    layer.reset(floor);
    meter.spend(400L + width);
    long allowance = (long) STEPS * (width + 8);
    for (int state = 0; state < merits.length && merits[state] > layer.threshold; state++) {
      long mask = masks[t][state] & carried;
      long room = rooms[t];
      double merit = merits[state] - allWait;
      for (long rest = mask; rest != 0; rest &= rest - 1) {
        int slot = Long.numberOfTrailingZeros(rest);
        room -= slotWeight[slot];
        merit += waitingCost[slot];
      }
      if (room >= 0) {
        long steps =
            extensions.extend(
                state,
                mask,
                room,
                merit - multipliers.multiplier[t] * room,
                STEPS / 2 + allowance / 8);
        allowance = Math.max(0, allowance - steps);
        if (meter.spend(steps)) {
          return false;
        }
      }
    }
    keepShortlist(t + 1);
    return merits.length > 0;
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

  private int[] bestSchedule(IntArrayList movable) {
    long[] held = new long[problem.periods];
    for (int depth = problem.periods, state = 0; depth > 0; state = parents[depth--][state]) {
      held[depth - 1] = masks[depth][state];
    }
    int[] schedule = windows.latest.clone();
    for (int k = 0; k < movable.size(); k++) {
      int item = movable.getInt(k);
      int t = windows.earliest[item];
      while (t < windows.latest[item] && (held[t] >> slotOf[item] & 1) == 0) {
        t++;
      }
      schedule[item] = t;
    }
    return schedule;
  }
}
