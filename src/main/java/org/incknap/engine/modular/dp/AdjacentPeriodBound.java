package org.incknap.engine.modular.dp;

import java.util.Arrays;
import org.incknap.engine.problem.WorkBudget;

/**
 * Bounds a period and the one before it together. The later set is the earlier set S plus an
 * increment of some weight w and profit p, so with best1 and best2 from their {@link
 * SuffixParetoLists}
 *
 * <pre>
 * p(S) &lt;= min(best1(min(room1, room2 - w)), best2(min(room2, room1 + w)) - p)
 * </pre>
 *
 * and the two earn delta1 p(S) + delta2 (p(S) + p). The bound is the greatest such value over all
 * increments. Between close capacities these are few. They are listed for the items from each
 * position on, up to a weight that keeps lists short; a heavier one is bounded by its weight alone.
 * A look-up scans outwards from w = room2 - room1 until no increment can raise the bound.
 */
final class AdjacentPeriodBound {
  private final SuffixParetoLists earlier;
  private final SuffixParetoLists later;
  private final long earlierDelta;
  private final long laterDelta;
  // Distinct pairs of weight and profit, alternating, in rising order.
  private final long[][] lists;
  // Each list is complete below this weight.
  private final long[] reach;
  private long steps;

  AdjacentPeriodBound(
      ReducedCostFixing core,
      int period,
      SuffixParetoLists[] completions,
      TableBudget memory,
      WorkBudget budget) {
    earlier = completions[period - 1];
    later = completions[period];
    earlierDelta = core.delta(period - 1);
    laterDelta = core.delta(period);
    int size = core.items.length;
    lists = new long[size + 1][];
    reach = new long[size + 1];
    lists[size] = new long[2];
    // A heavier increment would leave more unused in the earlier period than it can afford.
    double spare = (double) core.mostRoom(period - 1);
    double heaviest = core.room[period] - core.room[period - 1] + spare;
    reach[size] = (long) Math.max(1, Math.min(heaviest + 1, core.room[period] + 1.0));
    for (int k = size - 1; k >= 0; k--) {
      lists[k] = lists[k + 1];
      reach[k] = reach[k + 1];
      if (core.earliest[k] <= period
          && period <= core.latest[k]
          && core.problem.weight[core.items[k]] < reach[k]
          && !budget.spend(0)) {
        budget.spend(lists[k].length + 8L);
        add(k, core, period, memory.nextLength());
        memory.use(lists[k].length / 2);
        if (reach[k] < (core.room[period] - core.room[period - 1]) / 2) {
          // So short a list would hardly ever apply.
          reach[k] = 0;
        }
      }
    }
  }

  /** The work done by look-ups since the last call. */
  long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }

  /**
   * Bounds what the items from this position on earn in the two periods, given each period's room
   * and its best completion alone. Any result up to {@code floor} may be given as {@code floor}.
   */
  long bound(int position, long room1, long room2, long best1, long best2, long floor) {
    long apart = earlierDelta * best1 + laterDelta * best2;
    long gap = room2 - room1;
    if (Math.max(0, gap) >= reach[position]) {
      return apart;
    }
    long[] list = lists[position];
    int start = firstHeavierThan(list, gap);
    long bound = floor;
    // Lighter increments leave the later period short.
    for (int at = start - 2; at >= 0 && bound < apart; at -= 2, steps += 2) {
      long profit2 = later.best(position, room1 + list[at]);
      if (profit2 == SuffixParetoLists.NONE
          || earlierDelta * best1 + laterDelta * profit2 <= bound) {
        break;
      }
      bound = Math.max(bound, together(best1, profit2, list[at + 1]));
    }
    // Heavier ones leave the earlier period short.
    for (int at = start; bound < apart; at += 2, steps += 2) {
      long profit1 =
          earlier.best(position, room2 - (at < list.length ? list[at] : reach[position]));
      long atMost = earlierDelta * profit1 + laterDelta * best2;
      if (profit1 == SuffixParetoLists.NONE || atMost <= bound) {
        break;
      }
      bound = at < list.length ? Math.max(bound, together(profit1, best2, list[at + 1])) : atMost;
    }
    steps += 6;
    return Math.min(bound, apart);
  }

  private long together(long most1, long most2, long difference) {
    long profit1 = Math.min(most1, most2 - difference);
    return profit1 < 0 ? -1 : earlierDelta * profit1 + laterDelta * (profit1 + difference);
  }

  private static int firstHeavierThan(long[] list, long weight) {
    int low = 0;
    int high = list.length / 2;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (list[2 * middle] <= weight) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return 2 * low;
  }

  private void add(int k, ReducedCostFixing core, int period, int longest) {
    long itemWeight = core.problem.weight[core.items[k]];
    long itemProfit = core.problem.profit[core.items[k]];
    long[] list = lists[k];
    long[] merged = new long[2 * Math.min(list.length, longest)];
    int end = 0;
    for (int without = 0, with = 0; with < list.length; ) {
      long weight = list[with] + itemWeight;
      long profit = list[with + 1] + itemProfit;
      long order =
          without == list.length
              ? -1
              : weight != list[without] ? weight - list[without] : profit - list[without + 1];
      with += order <= 0 ? 2 : 0;
      if (order >= 0) {
        weight = list[without++];
        profit = list[without++];
      } else if (!isAffordable(weight, profit, core, period)) {
        continue;
      }
      if (weight >= reach[k] || end == merged.length) {
        reach[k] = Math.min(reach[k], weight);
        break;
      }
      merged[end++] = weight;
      merged[end++] = profit;
    }
    lists[k] = Arrays.copyOf(merged, end);
  }

  /**
   * An increment is missing from the earlier period and present in the later, so it needs p - r1 w
   * &lt;= allowance1 and r2 w - p &lt;= allowance2; see {@link ReducedCostFixing}.
   */
  private static boolean isAffordable(
      long weight, long profit, ReducedCostFixing core, int period) {
    double dear = core.density(period - 1) * weight;
    double cheap = core.density(period) * weight;
    return core.allows(period - 1, profit - dear, profit + dear)
        && core.allows(period, cheap - profit, profit + dear);
  }
}
