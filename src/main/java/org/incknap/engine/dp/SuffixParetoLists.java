package org.incknap.engine.dp;

import java.util.Arrays;

/**
 * For one period: the most profit that the free items from some position on can add within a given
 * room. These are the lists of undominated (weight, profit) pairs of Nemhauser and Ullmann (1969),
 * built from the last item backwards in time linear in their total length. For every set S of those
 * items that can be part of a schedule above the target,
 *
 * <pre>
 * p(S) &lt;= best(position, w(S))
 * </pre>
 *
 * A list that grows too long is coarsened, which only raises the right side.
 */
final class SuffixParetoLists {
  /** No completion within the room can be part of a better plan. */
  static final long NONE = -1;

  // Weights and profits alternate, by rising weight.
  private final long[][] lists;
  private final long[] forcedWeight;
  private final long[] forcedProfit;
  private final long[] usableWeight;
  private final int[][] buckets;

  SuffixParetoLists(ReducedCostFixing core, int period, TableBudget memory, WorkBudget budget) {
    int size = core.items.length;
    lists = new long[size + 1][];
    forcedWeight = new long[size + 1];
    forcedProfit = new long[size + 1];
    usableWeight = new long[size + 1];
    lists[size] = new long[2];
    buckets = new int[size + 1][];
    buckets[size] = bucketStarts(lists[size]);
    long lpWeight = 0;
    long lpProfit = 0;
    for (int k = size - 1; k >= 0; k--) {
      int item = core.items[k];
      long weight = core.problem.weight[item];
      long profit = core.problem.profit[item];
      boolean possible = core.earliest[k] <= period;
      boolean forced = core.latest[k] <= period;
      usableWeight[k] = usableWeight[k + 1] + (possible ? weight : 0);
      forcedWeight[k] = forcedWeight[k + 1] + (forced ? weight : 0);
      forcedProfit[k] = forcedProfit[k + 1] + (forced ? profit : 0);
      lists[k] = lists[k + 1];
      buckets[k] = buckets[k + 1];
      if (possible && !forced && !budget.spend(lists[k].length + 8L)) {
        if (core.isAboveBreak(item, period)) {
          lpWeight += weight;
          lpProfit += profit;
        }
        long[] merged = new long[2 * lists[k].length];
        int end = merge(lists[k], weight, profit, core.room[period], merged);
        end = prune(merged, end, lpWeight, lpProfit, core, period);
        lists[k] = coarsened(merged, end, memory.nextLength());
        buckets[k] = bucketStarts(lists[k]);
        memory.use(lists[k].length / 2);
      }
    }
  }

  /** The weight of the items from this position on that may enter; more room is of no use. */
  long usable(int position) {
    return usableWeight[position];
  }

  /** The most that the items from this position on can add within the room, or {@link #NONE}. */
  long best(int position, long room) {
    long[] list = lists[position];
    long target = room - forcedWeight[position];
    if (list.length == 0 || target < list[0]) {
      return NONE;
    }
    if (target >= list[list.length - 2]) {
      return forcedProfit[position] + list[list.length - 1];
    }
    int bucket = (int) ((target - list[0]) >>> bucketShift(list));
    int low = buckets[position][bucket];
    int high = buckets[position][bucket + 1];
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (list[2 * middle] <= target) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return forcedProfit[position] + list[2 * low - 1];
  }

  /** Buckets of equal weight range, about one per entry, make a look-up take a step or two. */
  private static int[] bucketStarts(long[] list) {
    if (list.length == 0) {
      return new int[0];
    }
    int shift = bucketShift(list);
    int[] starts = new int[(int) ((list[list.length - 2] - list[0]) >>> shift) + 2];
    for (int at = 0; at < list.length; at += 2) {
      starts[(int) ((list[at] - list[0]) >>> shift) + 1]++;
    }
    for (int bucket = 1; bucket < starts.length; bucket++) {
      starts[bucket] += starts[bucket - 1];
    }
    return starts;
  }

  private static int bucketShift(long[] list) {
    long range = list[list.length - 2] - list[0];
    return Math.max(0, Long.numberOfLeadingZeros(list.length) - Long.numberOfLeadingZeros(range));
  }

  private static int merge(long[] list, long weight, long profit, long room, long[] merged) {
    int end = 0;
    long richest = -1;
    for (int without = 0, with = 0; with < list.length; ) {
      boolean take = without == list.length || list[with] + weight < list[without];
      long load = take ? list[with] + weight : list[without];
      long value = take ? list[with + 1] + profit : list[without + 1];
      with += take ? 2 : 0;
      without += take ? 0 : 2;
      if (load > room) {
        break;
      }
      if (value > richest) {
        richest = value;
        end -= end > 0 && merged[end - 2] == load ? 2 : 0;
        merged[end++] = load;
        merged[end++] = value;
      }
    }
    return end;
  }

  /**
   * With I the items that the LP holds, the wrong-side terms of a set S add up to (p(I) - p(S)) - r
   * (w(I) - w(S)). Keeps the entries for which that is within the allowance.
   */
  private static int prune(
      long[] list, int end, long lpWeight, long lpProfit, ReducedCostFixing core, int period) {
    double density = core.density(period);
    double allowance = core.allowance(period);
    int kept = 0;
    for (int at = 0; at < end; at += 2) {
      double missing = (double) (lpProfit - list[at + 1]);
      double saved = density * (lpWeight - list[at]);
      if (missing - saved - ReducedCostFixing.ROUNDING * (Math.abs(missing) + Math.abs(saved))
          <= allowance) {
        list[kept++] = list[at];
        list[kept++] = list[at + 1];
      }
    }
    return kept;
  }

  /** Lets runs of nearly equal profit share their least weight and their greatest profit. */
  private static long[] coarsened(long[] list, int end, int longest) {
    if (end <= 2 * longest) {
      return Arrays.copyOf(list, end);
    }
    long step = (list[end - 1] - list[1]) / longest;
    int kept = 0;
    for (int at = 0, next; at < end; at = next) {
      next = at + 2;
      while (next < end && list[next + 1] - list[at + 1] <= step) {
        next += 2;
      }
      list[kept++] = list[at];
      list[kept++] = list[next - 1];
    }
    return Arrays.copyOf(list, kept);
  }
}
