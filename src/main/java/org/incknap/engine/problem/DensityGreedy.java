package org.incknap.engine.problem;

import java.util.Arrays;

/**
 * Period by period, adds every item that still fits, densest first. A tournament tree over the
 * weights finds the next such item, so it takes O((n + T) log n).
 */
public final class DensityGreedy {
  private DensityGreedy() {}

  /** The greedy schedule. */
  public static int[] schedule(ModularProblem problem) {
    int leaves = Integer.highestOneBit(Math.max(1, problem.size)) * 2;
    // The least weight among the unused items below each node, minus 1 so that MAX means none.
    long[] lightest = new long[2 * leaves];
    Arrays.fill(lightest, Long.MAX_VALUE);
    for (int k = 0; k < problem.size; k++) {
      lightest[leaves + k] = problem.weight[k] - 1;
    }
    for (int node = leaves - 1; node > 0; node--) {
      lightest[node] = Math.min(lightest[2 * node], lightest[2 * node + 1]);
    }
    int[] schedule = problem.emptySchedule();
    long load = 0;
    for (int t = 0; t < problem.periods; t++) {
      while (lightest[1] < problem.capacity[t] - load) {
        int node = 1;
        while (node < leaves) {
          node = lightest[2 * node] < problem.capacity[t] - load ? 2 * node : 2 * node + 1;
        }
        schedule[node - leaves] = t;
        load += problem.weight[node - leaves];
        lightest[node] = Long.MAX_VALUE;
        for (node /= 2; node > 0; node /= 2) {
          lightest[node] = Math.min(lightest[2 * node], lightest[2 * node + 1]);
        }
      }
    }
    return schedule;
  }
}
