package org.incknap.solve.proof;

import java.util.Arrays;
import org.incknap.solve.Search;

/**
 * For one period of a core: the most profit that the items from some position on can add within a
 * given room. These are knapsack Pareto lists, built backwards. Entries that the LP shows cannot be
 * part of a better plan are left out, and a list that grows too long is coarsened upwards.
 */
final class Completions {
  /** No completion within the room can be part of a better plan. */
  static final long NONE = -1;

  // Weights and profits alternate, by rising weight.
  private final long[][] lists;
  private final long[] forcedWeight;
  private final long[] forcedProfit;
  private final long[] usableWeight;
  private long entries;
  private long[] current = {};
  private int[] firstAbove = {};
  private int shift;
  private long lightest;
  private long heaviest;
  private long baseProfit;
  private long usable;

  Completions(Core core, int period, int longest, Search search) {
    int size = core.items.length;
    lists = new long[size + 1][];
    forcedWeight = new long[size + 1];
    forcedProfit = new long[size + 1];
    usableWeight = new long[size + 1];
    lists[size] = new long[2];
    long idealWeight = 0;
    long idealProfit = 0;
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
      if (possible && !forced && !search.spend(lists[k].length + 8L)) {
        if (core.isAboveBreak(item, period)) {
          idealWeight += weight;
          idealProfit += profit;
        }
        long[] merged = new long[2 * lists[k].length];
        int end = merge(lists[k], weight, profit, core.room[period], merged);
        end = prune(merged, end, idealWeight, idealProfit, core, period);
        lists[k] = coarsened(merged, end, longest);
        entries += lists[k].length / 2;
      }
    }
  }

  long bytes() {
    return 16 * entries + 32L * lists.length;
  }

  /** Makes {@link #best} and {@link #usable} speak of the items from this position on. */
  void moveTo(int position) {
    baseProfit = forcedProfit[position];
    usable = usableWeight[position];
    long[] list = lists[position];
    if (list.length == 0) {
      lightest = Long.MAX_VALUE;
      current = list;
      return;
    }
    lightest = list[0] + forcedWeight[position];
    heaviest = list[list.length - 2] + forcedWeight[position];
    if (list != current) {
      current = list;
      index();
    }
  }

  /** The total weight of the items that may still enter; more room than that is of no use. */
  long usable() {
    return usable;
  }

  long best(long room) {
    if (room < lightest || current.length == 0) {
      return NONE;
    }
    long above = Math.min(room, heaviest) - lightest;
    int bucket = (int) (above >>> shift);
    int low = firstAbove[bucket];
    int high = firstAbove[bucket + 1];
    long target = current[0] + above;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (current[2 * middle] <= target) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return baseProfit + current[2 * low - 1];
  }

  /** Buckets of equal weight range, about one per entry, make a look-up take a step or two. */
  private void index() {
    int size = current.length / 2;
    long range = heaviest - lightest;
    shift = Math.max(0, Long.numberOfLeadingZeros(size) - Long.numberOfLeadingZeros(range) - 1);
    firstAbove = new int[(int) (range >>> shift) + 2];
    for (int at = 0; at < current.length; at += 2) {
      firstAbove[(int) ((current[at] - current[0]) >>> shift) + 1]++;
    }
    for (int bucket = 1; bucket < firstAbove.length; bucket++) {
      firstAbove[bucket] += firstAbove[bucket - 1];
    }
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

  private static int prune(
      long[] list, int end, long idealWeight, long idealProfit, Core core, int period) {
    double density = core.density(period);
    double allowance = core.allowance(period);
    int kept = 0;
    for (int at = 0; at < end; at += 2) {
      double missing = (double) (idealProfit - list[at + 1]);
      double saved = density * (idealWeight - list[at]);
      if (missing - saved - Core.ROUNDING * (Math.abs(missing) + Math.abs(saved)) <= allowance) {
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
