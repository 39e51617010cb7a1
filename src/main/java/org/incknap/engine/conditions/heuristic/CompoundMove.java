package org.incknap.engine.conditions.heuristic;

import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.function.Move;

/**
 * A change to a schedule that keeps every condition but the capacities. An item that moves earlier
 * brings its prerequisites along and displaces its rival; one that moves later takes its
 * dependants.
 */
final class CompoundMove extends Move {
  // A move fails if its pushes would take it beyond this many pairs.
  private static final int MOST_STEPS = 48;

  /** The pairs looked at since {@link #begin}. */
  int steps;

  private final ConditionedProblem problem;
  private final boolean additive;

  private final int[] queue;
  private ScheduleWindows windows;

  CompoundMove(ConditionedProblem problem, ScheduleWindows windows) {
    super(problem.size);
    this.problem = problem;
    this.windows = windows;
    additive = problem.instance.isModular();
    // An item is queued when it changes: to the target, and perhaps on to its latest or never.
    queue = new int[2 * problem.size + 1];
  }

  void reset(int[] start, ScheduleWindows within) {
    System.arraycopy(start, 0, schedule, 0, start.length);
    windows = within;
  }

  /** Starts a move. What was moved stays so. */
  void begin() {
    clear();
    steps = 0;
  }

  /** Moves the item towards the period. After a failure the move must be undone. */
  boolean shift(int item, int period) {
    if (period > schedule[item]) {
      return postpone(item, period);
    }
    int before = count;
    if (period < schedule[item] && (hasMoved(item) || !advance(item, period))) {
      return false;
    }
    return displaceRivals(before);
  }

  /** The gain if the function adds up, and else a number that is no less. */
  long mostGained() {
    long gain = 0;
    for (int k = 0; k < count; k++) {
      int item = moved[k];
      if (additive || schedule[item] < origin[k]) {
        gain += problem.earning(item, schedule[item]) - problem.earning(item, origin[k]);
      }
    }
    return gain;
  }

  private boolean advance(int item, int period) {
    int end = 0;
    if (!set(item, Math.min(period, problem.latest[item]))) {
      return false;
    }
    queue[end++] = item;
    for (int next = 0; next < end; next++) {
      int t = schedule[queue[next]];
      for (int needed : problem.prerequisites[queue[next]]) {
        steps++;
        if (schedule[needed] > t) {
          // An item that this move took out may have lost its place to a rival.
          boolean reenters = hasMoved(needed) && schedule[needed] == problem.periods;
          if (reenters
              || !mayScan(problem.prerequisites[needed])
              || end == queue.length
              || !set(needed, Math.min(t, problem.latest[needed]))) {
            return false;
          }
          queue[end++] = needed;
        }
      }
    }
    return true;
  }

  private boolean postpone(int item, int period) {
    int end = 0;
    if (!set(item, period > problem.latest[item] ? problem.periods : period)) {
      return false;
    }
    queue[end++] = item;
    for (int next = 0; next < end; next++) {
      int t = schedule[queue[next]];
      for (int dependant : problem.dependants[queue[next]]) {
        steps++;
        if (schedule[dependant] < t) {
          if (!mayScan(problem.dependants[dependant])
              || !set(dependant, t > problem.latest[dependant] ? problem.periods : t)) {
            return false;
          }
          queue[end++] = dependant;
        }
      }
    }
    return true;
  }

  private boolean displaceRivals(int from) {
    for (int k = from, end = count; k < end; k++) {
      int item = moved[k];
      if (origin[k] == problem.periods && schedule[item] < problem.periods) {
        for (int rival : problem.rivals[item]) {
          if (rival != item
              && schedule[rival] < problem.periods
              && !postpone(rival, problem.periods)) {
            return false;
          }
        }
        steps += problem.rivals[item].length / 8;
      }
    }
    return true;
  }

  /** Counts a push, and says whether the pushed item's own pairs are few enough to look at. */
  private boolean mayScan(int[] pairs) {
    return steps++ + pairs.length <= MOST_STEPS;
  }

  private boolean set(int item, int period) {
    if (period < windows.first[item] || period > windows.due[item]) {
      return false;
    }
    place(item, period);
    return true;
  }
}
