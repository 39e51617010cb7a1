package org.incknap.engine.modular.dp;

import org.incknap.engine.problem.WorkBudget;

/**
 * For one period: the most profit that the free items from some position on can add within a given
 * room. There is a {@link ParetoList} for each position, built from the last item backwards. For
 * every set S of those items that can be part of a schedule above the target,
 *
 * <pre>
 * p(S) &lt;= best(position, w(S))
 * </pre>
 */
final class SuffixParetoLists {
  /** No completion within the room can be part of a better plan. */
  static final long NONE = ParetoList.NONE;

  private final ParetoList[] lists;
  private final long[] forcedWeight;
  private final long[] forcedProfit;
  private final long[] usableWeight;

  SuffixParetoLists(ReducedCostFixing core, int period, TableBudget memory, WorkBudget budget) {
    int size = core.items.length;
    lists = new ParetoList[size + 1];
    forcedWeight = new long[size + 1];
    forcedProfit = new long[size + 1];
    usableWeight = new long[size + 1];
    lists[size] = ParetoList.EMPTY_SET;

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

      if (possible && !forced && !budget.spend(0)) {
        budget.spend(5L * lists[k].size() + 16);
        if (core.isAboveBreak(item, period)) {
          lpWeight += weight;
          lpProfit += profit;
        }
        ParetoList.Filter filter = withinAllowance(core, period, lpWeight, lpProfit);
        lists[k] = lists[k].with(weight, profit, core.room[period], filter, memory.nextLength());
        memory.use(lists[k].size());
      }
    }
  }

  /** The weight of the items from this position on that may enter; more room is of no use. */
  long usable(int position) {
    return usableWeight[position];
  }

  /** The most that the items from this position on can add within the room, or {@link #NONE}. */
  long best(int position, long room) {
    long profit = lists[position].best(room - forcedWeight[position]);
    return profit == NONE ? NONE : forcedProfit[position] + profit;
  }

  /**
   * With I the items that the LP holds, the wrong-side terms of a set S add up to (p(I) - p(S)) - r
   * (w(I) - w(S)). Keeps the entries for which that is within the allowance.
   */
  private static ParetoList.Filter withinAllowance(
      ReducedCostFixing core, int period, long lpWeight, long lpProfit) {
    double density = core.density(period);
    return (weight, profit) -> {
      double missing = (double) (lpProfit - profit);
      double saved = density * (lpWeight - weight);
      return core.allows(period, missing - saved, Math.abs(missing) + Math.abs(saved));
    };
  }
}
