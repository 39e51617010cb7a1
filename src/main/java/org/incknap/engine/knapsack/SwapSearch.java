package org.incknap.engine.knapsack;

import org.incknap.engine.run.WorkMeter;

/**
 * Steepest ascent by swapping one packed item for one that is not. It fills a knapsack of similar
 * weights, where that takes many swaps far from the break item. O(n) a swap, after one sort.
 */
final class SwapSearch {
  private SwapSearch() {}

  /** Improves the knapsack's packing by at most this many swaps. */
  static void improve(SortedKnapsack knapsack, long mostSwaps, WorkMeter meter) {
    long[] weight = knapsack.weight;
    long[] profit = knapsack.profit;
    int[] heaviestFirst = knapsack.heaviestFirst();
    boolean[] packed = knapsack.chosen().clone();
    long room = knapsack.capacity - knapsack.weightOf(packed);
    long value = knapsack.best();
    meter.spend(12L * knapsack.size);
    for (long swap = 0; swap < mostSwaps && !meter.spend(knapsack.size); swap++) {
      long gain = 0;
      int in = -1;
      int out = -1;
      // Among the packed items heavy enough to make room for the candidate, the poorest.
      int poorest = -1;
      int next = 0;
      for (int candidate : heaviestFirst) {
        for (;
            next < packed.length && weight[heaviestFirst[next]] >= weight[candidate] - room;
            next++) {
          int item = heaviestFirst[next];
          poorest =
              packed[item] && (poorest < 0 || profit[item] < profit[poorest]) ? item : poorest;
        }
        if (!packed[candidate] && poorest >= 0 && profit[candidate] - profit[poorest] > gain) {
          gain = profit[candidate] - profit[poorest];
          in = candidate;
          out = poorest;
        }
      }
      if (gain == 0) {
        break;
      }
      packed[in] = true;
      packed[out] = false;
      room -= weight[in] - weight[out];
      value += gain;
    }
    knapsack.record(value, packed);
  }
}
