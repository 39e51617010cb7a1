package org.incknap.engine.proof;

import java.util.Arrays;

/**
 * Bounds a period and the one before it together. What is added between them is a set of items, so
 * only some differences of weight and profit can occur, and when capacities are close these are
 * few. They are listed for the items from each position on, up to a weight that keeps lists short.
 */
final class Increments {
  private final Completions earlier;
  private final Completions later;
  private final long earlierDelta;
  private final long laterDelta;
  // Distinct pairs of weight and profit, alternating, in rising order.
  private final long[][] lists;
  // Each list is complete below this weight.
  private final long[] reach;
  private long steps;

  Increments(Core core, int period, Completions[] completions, TableBudget budget, Ration ration) {
    earlier = completions[period - 1];
    later = completions[period];
    earlierDelta = core.delta(period - 1);
    laterDelta = core.delta(period);
    int size = core.items.length;
    lists = new long[size + 1][];
    reach = new long[size + 1];
    lists[size] = new long[2];
    // A heavier increment would leave more unused in the earlier period than it can afford.
    double spare = core.allowance(period - 1) / core.density(period - 1);
    double heaviest = core.room[period] - core.room[period - 1] + spare;
    reach[size] = (long) Math.max(1, Math.min(heaviest + 2, core.room[period] + 1.0));
    for (int k = size - 1; k >= 0; k--) {
      lists[k] = lists[k + 1];
      reach[k] = reach[k + 1];
      if (core.earliest[k] <= period
          && period <= core.latest[k]
          && core.problem.weight[core.items[k]] < reach[k]
          && !ration.spend(lists[k].length + 8L)) {
        add(k, core, period, budget.nextLength());
        budget.use(lists[k].length / 2);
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
      if (profit2 == Completions.NONE || earlierDelta * best1 + laterDelta * profit2 <= bound) {
        break;
      }
      bound = Math.max(bound, together(best1, profit2, list[at + 1]));
    }
    // Heavier ones leave the earlier period short.
    for (int at = start; bound < apart; at += 2, steps += 2) {
      long profit1 =
          earlier.best(position, room2 - (at < list.length ? list[at] : reach[position]));
      long atMost = earlierDelta * profit1 + laterDelta * best2;
      if (profit1 == Completions.NONE || atMost <= bound) {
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

  private void add(int k, Core core, int period, int longest) {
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
   * An increment is missing from the earlier period and present in the later; both must allow it.
   */
  private static boolean isAffordable(long weight, long profit, Core core, int period) {
    double dear = core.density(period - 1) * weight;
    double cheap = core.density(period) * weight;
    double rounding = Core.ROUNDING * (profit + dear);
    return profit - dear - rounding <= core.allowance(period - 1)
        && cheap - profit - rounding <= core.allowance(period);
  }
}
