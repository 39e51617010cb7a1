package org.incknap.engine.beam;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.Run;

/**
 * For each item, the periods in which a beam may insert it. An item is open from its earliest
 * period until just before its latest; at most 64 are open at once, so a state fits a long.
 */
final class Windows {
  final int[] earliest;
  final int[] latest;

  private final int[] open;

  private Windows(int[] schedule, int periods) {
    earliest = schedule.clone();
    latest = schedule.clone();
    open = new int[periods];
  }

  /** Windows widened from the LP's periods, least regret first, while slots and regret allow. */
  static Windows aroundLp(ModularProblem problem, Prices prices, double maxRegret, Run search) {
    Windows windows = new Windows(prices.home, problem.periods);
    windows.widen(problem, prices, maxRegret, search);
    return windows;
  }

  /** Windows that span each item's periods in two schedules, or else keep to the first. */
  static Windows between(int[] first, int[] second, int periods, Run search) {
    Windows windows = new Windows(first, periods);
    for (int item = 0; item < first.length; item++) {
      int from = Math.min(first[item], second[item]);
      int to = Math.max(first[item], second[item]);
      int free = from;
      while (free < to && windows.open[free] < Long.SIZE) {
        free++;
      }
      if (free == to) {
        for (int t = from; t < to; t++) {
          windows.open[t]++;
        }
        windows.earliest[item] = from;
        windows.latest[item] = to;
      }
      search.spend(1L + free - from);
    }
    return windows;
  }

  private void widen(ModularProblem problem, Prices prices, double maxRegret, Run search) {
    // Entry 2i is item i's next step back, and 2i + 1 its next step forward.
    double[] cost = new double[2 * problem.size];
    IntArrayList steps = new IntArrayList();
    for (int step = 0; step < cost.length; step++) {
      cost[step] = cost(step, problem, prices);
      if (cost[step] < maxRegret) {
        steps.add(step);
      }
    }
    IntHeapPriorityQueue queue =
        new IntHeapPriorityQueue(
            steps.elements(), steps.size(), (a, b) -> Double.compare(cost[a], cost[b]));
    search.spend(4L * cost.length);
    for (int unfilled = problem.periods; unfilled > 0 && !queue.isEmpty() && !search.spend(12); ) {
      int step = queue.firstInt();
      int item = step / 2;
      int period = step % 2 == 0 ? earliest[item] - 1 : latest[item];
      if (open[period] == Long.SIZE) {
        queue.dequeueInt();
        continue;
      }
      unfilled -= ++open[period] == Long.SIZE ? 1 : 0;
      earliest[item] = Math.min(earliest[item], period);
      latest[item] = Math.max(latest[item], period + 1);
      cost[step] = cost(step, problem, prices);
      if (cost[step] < maxRegret) {
        queue.changed();
      } else {
        queue.dequeueInt();
      }
    }
  }

  private double cost(int step, ModularProblem problem, Prices prices) {
    int item = step / 2;
    int period = step % 2 == 0 ? earliest[item] - 1 : latest[item] + 1;
    boolean possible =
        period >= 0
            && period <= problem.periods
            && (period == problem.periods || problem.weight[item] <= problem.capacity[period]);
    return possible ? prices.regret(item, period) : Double.POSITIVE_INFINITY;
  }
}
