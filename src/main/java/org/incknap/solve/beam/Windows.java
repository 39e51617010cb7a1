package org.incknap.solve.beam;

import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.solve.Search;
import org.incknap.solve.modular.ModularProblem;

/**
 * For each item, the periods in which a beam may insert it. An item is open from its earliest
 * period until just before its latest; at most 64 are open at once, so a state fits a long.
 */
final class Windows {
  final int[] earliest;
  final int[] latest;

  /** Widens the windows from the LP's periods, least regret first, until the slots run out. */
  Windows(ModularProblem problem, Prices prices, int slots, double maxRegret, Search search) {
    earliest = prices.home.clone();
    latest = prices.home.clone();
    int[] open = new int[problem.periods];
    // Entry 2i is item i's next step back, and 2i + 1 its next step forward.
    double[] cost = new double[2 * problem.size];
    Arrays.setAll(cost, step -> cost(step, problem, prices));
    int[] steps = IntStream.range(0, cost.length).filter(s -> cost[s] < maxRegret).toArray();
    IntHeapPriorityQueue queue =
        new IntHeapPriorityQueue(steps, (a, b) -> Double.compare(cost[a], cost[b]));
    search.spend(4L * cost.length);
    for (int unfilled = problem.periods; unfilled > 0 && !queue.isEmpty() && !search.spend(12); ) {
      int step = queue.firstInt();
      int item = step / 2;
      int period = step % 2 == 0 ? earliest[item] - 1 : latest[item];
      if (open[period] == slots || cost[step] >= maxRegret) {
        queue.dequeueInt();
        continue;
      }
      unfilled -= ++open[period] == slots ? 1 : 0;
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
