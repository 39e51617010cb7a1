package org.incknap.engine.beam;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Beam search over periods. A state is the set of open items held. Its merit is minus the shortfall
 * from the LP that it has already paid or is committed to, so states compare fairly however much
 * they borrow from later periods.
 */
final class Beam {
  // Extending states can take exponential time, so each period gets a ration per state of width.
  private static final int STEPS = 320;

  private final ModularProblem problem;
  private final Prices prices;
  private final Windows windows;
  private final Run search;
  private final int width;
  private final Shortlist shortlist;
  private final Lookahead lookahead = new Lookahead();
  private final Extensions extensions;
  private final int[] itemInSlot = new int[Long.SIZE];
  private final int[] slotOf;
  private final long[][] masks;
  private final int[][] parents;
  private double[] merits = {0};
  private long usedSlots;

  Beam(ModularProblem problem, Prices prices, Windows windows, int width, Run search) {
    this.problem = problem;
    this.prices = prices;
    this.windows = windows;
    this.width = width;
    this.search = search;
    shortlist = new Shortlist(width);
    extensions = new Extensions(shortlist, lookahead);
    slotOf = new int[problem.size];
    masks = new long[problem.periods + 1][];
    parents = new int[problem.periods + 1][];
    masks[0] = new long[1];
  }

  /** What a beam takes, per state of its width. */
  static long bytesPerState(ModularProblem problem) {
    return 12L * problem.periods + 100;
  }

  /** A schedule that may be worth more than {@code toBeat}, or null if the beam finds none. */
  int @Nullable [] run(long toBeat) {
    double floor = toBeat + 0.5 - prices.optimum;
    long[] settledWeight = new long[problem.periods + 1];
    IntArrayList movable = new IntArrayList();
    for (int item = 0; item < problem.size; item++) {
      settledWeight[windows.latest[item]] += problem.weight[item];
      if (windows.earliest[item] < windows.latest[item]) {
        movable.add(item);
      }
    }
    movable.unstableSort((a, b) -> Integer.compare(windows.earliest[a], windows.earliest[b]));
    search.spend(problem.size + 8L * movable.size());
    long[] room = new long[problem.periods];
    long settled = 0;
    for (int t = 0; t < problem.periods; t++) {
      settled += settledWeight[t];
      room[t] = problem.capacity[t] - settled;
    }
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
          prices.regret(item, Math.max(t + 1, Math.min(windows.latest[item], prices.home[item])))
              - prices.regret(item, t);
      slotWeight[slot] = problem.weight[item];
      waitingCost[slot] = Math.max(0, margin);
      allWait += waitingCost[slot];
      lookahead.addOpenItem(slot, slotWeight[slot], windows.latest[item]);
      extensions.addOpenItem(slot, slotWeight[slot], margin + prices.rate[t] * slotWeight[slot]);
    }
    lookahead.prepare(t, rooms);
    shortlist.reset(floor);
    search.spend(400L + width);
    long allowance = (long) STEPS * (width + 8);
    for (int state = 0; state < merits.length && merits[state] > shortlist.threshold; state++) {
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
                state, mask, room, merit - prices.rate[t] * room, STEPS / 2 + allowance / 8);
        allowance = Math.max(0, allowance - steps);
        if (search.spend(steps)) {
          return false;
        }
      }
    }
    keepShortlist(t + 1);
    return merits.length > 0;
  }

  private void keepShortlist(int layer) {
    int[] ranking = shortlist.ranking();
    search.spend(16L * ranking.length);
    masks[layer] = new long[ranking.length];
    parents[layer] = new int[ranking.length];
    merits = new double[ranking.length];
    for (int rank = 0; rank < ranking.length; rank++) {
      masks[layer][rank] = shortlist.mask[ranking[rank]];
      parents[layer][rank] = shortlist.parent[ranking[rank]];
      merits[rank] = shortlist.merit[ranking[rank]];
    }
  }

  private int[] bestSchedule(IntArrayList movable) {
    long[] held = new long[problem.periods];
    for (int layer = problem.periods, state = 0; layer > 0; state = parents[layer--][state]) {
      held[layer - 1] = masks[layer][state];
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
