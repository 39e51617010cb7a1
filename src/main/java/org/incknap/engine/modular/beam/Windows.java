package org.incknap.engine.modular.beam;

import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.engine.run.WorkMeter;

/**
 * For each item, the periods in which a beam may insert it. An item is free from its earliest
 * period until just before its latest; at most 64 are free at once, so a state fits a long.
 */
final class Windows {
  final int[] earliest;
  final int[] latest;

  private final PricedProblem problem;
  private final int[] free;

  Windows(PricedProblem problem) {
    this.problem = problem;
    earliest = new int[problem.size];
    latest = new int[problem.size];
    free = new int[problem.periods];
  }

  /** For at most 64 items: all periods. */
  void openAll() {
    Arrays.fill(earliest, 0);
    Arrays.fill(latest, problem.periods);
  }

  /**
   * Widens the windows from the LP periods, least reduced cost first, while that is below the limit
   * and the period has fewer than 64 free items. O(n + 64 T log n).
   */
  void cheapestAroundLp(double maxReducedCost, WorkMeter meter) {
    fixAt(problem.lpPeriod);
    double[] cost = new double[2 * problem.size];
    Arrays.setAll(cost, this::cost);
    int[] heap =
        IntStream.range(0, cost.length).filter(step -> cost[step] < maxReducedCost).toArray();
    IntHeapPriorityQueue queue =
        new IntHeapPriorityQueue(heap, (a, b) -> Double.compare(cost[a], cost[b]));
    meter.spend(4L * cost.length);
    for (int unfilled = problem.periods; unfilled > 0 && !queue.isEmpty() && !meter.spend(12); ) {
      int step = queue.dequeueInt();
      int period = step % 2 == 0 ? earliest[step / 2] - 1 : latest[step / 2];
      if (free[period] < Long.SIZE) {
        unfilled -= ++free[period] == Long.SIZE ? 1 : 0;
        take(step);
        cost[step] = cost(step);
        if (cost[step] < maxReducedCost) {
          queue.enqueue(step);
        }
      }
    }
  }

  /** Lets each item's window span its periods in two schedules, or else keep to the first. */
  void between(int[] first, int[] second, WorkMeter meter) {
    fixAt(first);
    for (int item = 0; item < first.length; item++) {
      int from = Math.min(first[item], second[item]);
      int to = Math.max(first[item], second[item]);
      int reached = from;
      while (reached < to && free[reached] < Long.SIZE) {
        reached++;
      }
      if (reached == to) {
        for (int t = from; t < to; t++) {
          free[t]++;
        }
        earliest[item] = from;
        latest[item] = to;
      }
      meter.spend(1L + reached - from);
    }
  }

  private void fixAt(int[] schedule) {
    System.arraycopy(schedule, 0, earliest, 0, problem.size);
    System.arraycopy(schedule, 0, latest, 0, problem.size);
    Arrays.fill(free, 0);
  }

  /** Step 2i widens item i's window by a period back, and 2i + 1 by one forward. */
  private void take(int step) {
    if (step % 2 == 0) {
      earliest[step / 2]--;
    } else {
      latest[step / 2]++;
    }
  }

  private double cost(int step) {
    int item = step / 2;
    int period = step % 2 == 0 ? earliest[item] - 1 : latest[item] + 1;
    boolean possible =
        period >= 0
            && period <= problem.periods
            && (period == problem.periods || problem.weight[item] <= problem.capacity[period]);
    return possible ? problem.reducedCost(item, period) : Double.POSITIVE_INFINITY;
  }
}
