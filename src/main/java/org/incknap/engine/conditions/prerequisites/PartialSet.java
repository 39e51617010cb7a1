package org.incknap.engine.conditions.prerequisites;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.run.WorkMeter;

/**
 * The set that one period holds, while it is decided. The held items come first in {@link #items},
 * then the free ones, then those left out. Deciding only reorders the free ones, so that four
 * numbers bring an earlier state back.
 */
final class PartialSet {
  private static final byte SETTLED = 0;
  private static final byte FREE = 1;
  private static final byte NEWLY_HELD = 2;
  private static final byte NEWLY_OUT = 3;

  /** A state to return to. */
  record Mark(int from, int to, long room, long profit) {}

  final int[] items;

  /** The range of the free items. */
  int from;

  int to;

  /** The capacity that the held items leave, and their profit. */
  long room;

  long profit;

  private final ConditionedProblem problem;
  private final WorkMeter meter;
  private final byte[] state;
  private final IntArrayList stack = new IntArrayList();

  PartialSet(ConditionedProblem problem, WorkMeter meter) {
    this.problem = problem;
    this.meter = meter;
    items = new int[problem.size];
    Arrays.setAll(items, item -> item);
    state = new byte[problem.size];
  }

  /** Starts anew, with what the windows say about the period. */
  void open(ScheduleWindows windows, int period) {
    restore(new Mark(0, items.length, problem.capacity[period], 0));
    for (int item = 0; item < items.length; item++) {
      if (windows.due[item] <= period) {
        state[item] = NEWLY_HELD;
      } else if (windows.first[item] > period) {
        state[item] = NEWLY_OUT;
      }
    }
  }

  Mark mark() {
    return new Mark(from, to, room, profit);
  }

  /** The mark must be of this state or of one that led to it. */
  void restore(Mark mark) {
    from = mark.from;
    to = mark.to;
    room = mark.room;
    profit = mark.profit;
    for (int k = from; k < to; k++) {
      state[items[k]] = FREE;
    }
    meter.spend(to - from);
  }

  boolean isFree(int item) {
    return state[item] == FREE;
  }

  /** Holds a free item with all that it needs, or leaves it out with all that needs it. */
  void decide(int item, boolean held) {
    int[][] implied = held ? problem.prerequisites : problem.dependants;
    byte decision = held ? NEWLY_HELD : NEWLY_OUT;
    state[item] = decision;
    long steps = 0;
    for (stack.add(item); !stack.isEmpty(); steps++) {
      for (int other : implied[stack.popInt()]) {
        steps++;
        if (state[other] == FREE) {
          state[other] = decision;
          stack.add(other);
        }
      }
    }
    meter.spend(steps);
  }

  /**
   * Moves the newly decided items out of the free range, and then those that no longer fit. False
   * if the held items do not fit.
   */
  boolean settle() {
    sortOut();
    if (room < 0) {
      return false;
    }
    boolean tooHeavy = false;
    for (int k = from; k < to; k++) {
      if (problem.weight[items[k]] > room && isFree(items[k])) {
        decide(items[k], false);
        tooHeavy = true;
      }
    }
    if (tooHeavy) {
      sortOut();
    }
    return true;
  }

  private void sortOut() {
    meter.spend(3L * (to - from));
    for (int k = from; k < to; ) {
      int item = items[k];
      if (state[item] == NEWLY_OUT) {
        items[k] = items[--to];
        items[to] = item;
      } else if (state[item] == NEWLY_HELD) {
        items[k++] = items[from];
        items[from++] = item;
        room -= problem.weight[item];
        profit += problem.instance.profit(item);
      } else {
        k++;
        continue;
      }
      state[item] = SETTLED;
    }
  }
}
