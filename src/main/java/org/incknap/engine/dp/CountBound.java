package org.incknap.engine.dp;

import java.util.Arrays;
import org.incknap.engine.knapsack.CardinalityBound;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.WorkMeter;

/**
 * A quick bound on two neighbouring periods that can both hold at most k items. Either they hold
 * the same set, or the earlier holds fewer than k. With b1 and b2 the bounds on their profits, and
 * f that on k - 1 items in the earlier period, they earn at most
 *
 * <pre>
 * max((delta1 + delta2) b1, delta1 f + delta2 b2)
 * </pre>
 *
 * It helps when profits follow weights, and takes O(n) per pair.
 */
final class CountBound {
  private final ModularProblem problem;
  private final Blocks blocks;
  private final WorkMeter meter;
  private final int[] mostItems;

  CountBound(ModularProblem problem, Blocks blocks, WorkMeter meter) {
    this.problem = problem;
    this.blocks = blocks;
    this.meter = meter;
    long[] lightest = problem.weight.clone();
    Arrays.sort(lightest);
    meter.spend(12L * problem.size);
    mostItems = new int[problem.periods];
    long load = 0;
    for (int t = 0, count = 0; t < problem.periods; t++) {
      while (count < problem.size && lightest[count] <= problem.capacity[t] - load) {
        load += lightest[count++];
      }
      mostItems[t] = count;
    }
  }

  /** Tightens the block of this period and the next, if it can. */
  void tighten(int period) {
    int count = mostItems[period];
    if (count < mostItems[period + 1] || problem.breakItem(problem.capacity[period]) < count) {
      return;
    }
    long first = blocks.profitBound(period);
    long fewer =
        CardinalityBound.atMost(
            count - 1, problem.profit, problem.weight, problem.capacity[period], meter);
    if (fewer < first) {
      long earlier = problem.delta[period];
      long later = problem.delta[period + 1];
      long apart = earlier * fewer + later * blocks.profitBound(period + 1);
      blocks.get(period, period + 2).tighten(Math.max((earlier + later) * first, apart));
    }
  }
}
