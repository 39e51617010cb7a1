package org.incknap.engine.modular.beam;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.WorkMeter;

/**
 * For each item, the periods in which a beam may insert it. An item is free from its earliest
 * period until just before its latest; at most 64 are free at once, so a state fits a long.
 */
final class Windows {
  final int[] earliest;
  final int[] latest;

  private final int[] free;

  private Windows(int[] schedule, int periods) {
    earliest = schedule.clone();
    latest = schedule.clone();
    free = new int[periods];
  }

  /**
   * Windows widened from the LP periods, least reduced cost first, while that is below the limit
   * and the period has fewer than 64 free items. O(n + 64 T log n).
   */
  static Windows aroundLp(
      ModularProblem problem, Multipliers multipliers, double maxReducedCost, WorkMeter meter) {
    Windows windows = new Windows(multipliers.lpPeriod, problem.periods);
    windows.widen(problem, multipliers, maxReducedCost, meter);
    return windows;
  }

  /** Windows that span each item's periods in two schedules, or else keep to the first. */
  static Windows between(int[] first, int[] second, int periods, WorkMeter meter) {
    Windows windows = new Windows(first, periods);
    for (int item = 0; item < first.length; item++) {
      int from = Math.min(first[item], second[item]);
      int to = Math.max(first[item], second[item]);
      int reached = from;
      while (reached < to && windows.free[reached] < Long.SIZE) {
        reached++;
      }
      if (reached == to) {
        for (int t = from; t < to; t++) {
          windows.free[t]++;
        }
        windows.earliest[item] = from;
        windows.latest[item] = to;
      }
      meter.spend(1L + reached - from);
    }
    return windows;
  }

  private void widen(
      ModularProblem problem, Multipliers multipliers, double maxReducedCost, WorkMeter meter) {
    // Entry 2i is item i's next step back, and 2i + 1 its next step forward.
    double[] cost = new double[2 * problem.size];
    IntArrayList steps = new IntArrayList();
    for (int step = 0; step < cost.length; step++) {
      cost[step] = cost(step, problem, multipliers);
      if (cost[step] < maxReducedCost) {
        steps.add(step);
      }
    }
    IntHeapPriorityQueue queue =
        new IntHeapPriorityQueue(
            steps.elements(), steps.size(), (a, b) -> Double.compare(cost[a], cost[b]));
    meter.spend(4L * cost.length);
    for (int unfilled = problem.periods; unfilled > 0 && !queue.isEmpty() && !meter.spend(12); ) {
      int step = queue.firstInt();
      int item = step / 2;
      int period = step % 2 == 0 ? earliest[item] - 1 : latest[item];
      if (free[period] == Long.SIZE) {
        queue.dequeueInt();
        continue;
      }
      unfilled -= ++free[period] == Long.SIZE ? 1 : 0;
      earliest[item] = Math.min(earliest[item], period);
      latest[item] = Math.max(latest[item], period + 1);
      cost[step] = cost(step, problem, multipliers);
      if (cost[step] < maxReducedCost) {
        queue.changed();
      } else {
        queue.dequeueInt();
      }
    }
  }

  private double cost(int step, ModularProblem problem, Multipliers multipliers) {
    int item = step / 2;
    int period = step % 2 == 0 ? earliest[item] - 1 : latest[item] + 1;
    boolean possible =
        period >= 0
            && period <= problem.periods
            && (period == problem.periods || problem.weight[item] <= problem.capacity[period]);
    return possible ? multipliers.reducedCost(item, period) : Double.POSITIVE_INFINITY;
  }
}
