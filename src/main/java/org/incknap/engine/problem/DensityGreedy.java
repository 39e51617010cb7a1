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
    // The least weight below each node, minus 1 so that MAX means none. Items before the first
    // unused one are never searched, so most are inserted without touching the tree.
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
    for (int t = 0, first = 0; t < problem.periods; t++) {
      for (; first < problem.size; first++) {
        if (schedule[first] == problem.periods) {
          if (problem.weight[first] > problem.capacity[t] - load) {
            break;
          }
          schedule[first] = t;
          load += problem.weight[first];
        }
      }
      int leaf = leaves + first;
      while ((leaf = nextFitting(lightest, leaf, problem.capacity[t] - load)) > 0) {
        schedule[leaf - leaves] = t;
        load += problem.weight[leaf - leaves];
        lightest[leaf] = Long.MAX_VALUE;
        for (int node = leaf / 2; node > 0; node /= 2) {
          lightest[node] = Math.min(lightest[2 * node], lightest[2 * node + 1]);
        }
      }
    }
    return schedule;
  }

  /** The first leaf after this one whose item fits the room, or 0. */
  private static int nextFitting(long[] lightest, int leaf, long room) {
    int node = leaf;
    while (node > 1 && (node % 2 == 1 || lightest[node + 1] >= room)) {
      node /= 2;
    }
    if (node == 1) {
      return 0;
    }
    for (node++; 2 * node < lightest.length; ) {
      node = lightest[2 * node] < room ? 2 * node : 2 * node + 1;
    }
    return node;
  }
}
