package org.incknap.engine.conditions.heuristic;

import java.util.Arrays;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.search.FastRandom;

/**
 * The steps to a neighbouring period that push no other item. Where items have many prerequisites
 * these are a small part of all steps, and drawing among them alone is many times faster. Step 2i
 * takes item i a period earlier, and step 2i + 1 a period later.
 */
final class Frontier {
  private static final int SEARCHED = 12;

  private final ConditionedProblem problem;
  private final int[] schedule;
  // For each step, the items of the same period that it would push, plus 1 if it is not allowed.
  private final int[] blockers;
  private final int[] steps;
  private final int[] position;
  private ScheduleWindows windows;
  private int size;

  Frontier(ConditionedProblem problem, ScheduleWindows windows) {
    this.problem = problem;
    this.windows = windows;
    schedule = new int[problem.size];
    blockers = new int[2 * problem.size];
    steps = new int[2 * problem.size];
    position = new int[2 * problem.size];
  }

  void reset(int[] start, ScheduleWindows within, int[] free) {
    windows = within;
    System.arraycopy(start, 0, schedule, 0, start.length);
    // An item that is not free never gets down to 0.
    Arrays.fill(blockers, Integer.MAX_VALUE / 2);
    size = 0;
    for (int item : free) {
      int t = schedule[item];
      set(2 * item, outOfBounds(item, t - 1) + count(problem.prerequisites[item], t));
      set(2 * item + 1, outOfBounds(item, t + 1) + count(problem.dependants[item], t));
    }
  }

  int size() {
    return size;
  }

  int draw(FastRandom random) {
    return steps[random.nextInt(size)];
  }

  /** An item of some weight that can cross between the same periods the other way, or -1. */
  int drawOpposite(int step, FastRandom random) {
    int period = schedule[step >> 1] + 2 * (step & 1) - 1;
    for (int k = random.nextInt(size), end = Math.min(size, k + SEARCHED); k < end; k++) {
      int item = steps[k] >> 1;
      if (((steps[k] ^ step) & 1) == 1 && schedule[item] == period && problem.weight[item] > 0) {
        return item;
      }
    }
    return -1;
  }

  /** Follows a move of a free item, and returns the work. */
  int follow(int item, int to) {
    int from = schedule[item];
    if (from == to) {
      return 0;
    }
    schedule[item] = to;
    set(2 * item, outOfBounds(item, to - 1) + update(problem.prerequisites[item], 1, from, to));
    set(2 * item + 1, outOfBounds(item, to + 1) + update(problem.dependants[item], 0, from, to));
    return problem.prerequisites[item].length + problem.dependants[item].length;
  }

  /** Updates the neighbours' steps in one direction, and counts those of the new period. */
  private int update(int[] neighbours, int direction, int from, int to) {
    int same = 0;
    for (int other : neighbours) {
      int step = 2 * other + direction;
      // Without branches, which could not be predicted: 1 if equal, else 0.
      int joins = ((schedule[other] ^ to) - 1) >>> 31;
      int leaves = ((schedule[other] ^ from) - 1) >>> 31;
      set(step, blockers[step] + joins - leaves);
      same += joins;
    }
    return same;
  }

  private void set(int step, int count) {
    int old = blockers[step];
    blockers[step] = count;
    if (((count - 1) ^ (old - 1)) >= 0) {
      return;
    }
    if (count == 0) {
      position[step] = size;
      steps[size++] = step;
    } else {
      int last = steps[--size];
      steps[position[step]] = last;
      position[last] = position[step];
    }
  }

  private int count(int[] neighbours, int period) {
    int same = 0;
    for (int other : neighbours) {
      same += schedule[other] == period ? 1 : 0;
    }
    return same;
  }

  /** A step into or out of never may skip periods or meet a rival, which is no simple step. */
  private int outOfBounds(int item, int period) {
    boolean simple =
        Math.max(period, schedule[item]) <= problem.latest[item]
            || (problem.latest[item] == problem.periods - 1 && problem.rivals[item].length == 0);
    return simple && period >= windows.first[item] && period <= windows.due[item] ? 0 : 1;
  }
}
