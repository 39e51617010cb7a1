package org.incknap.engine.knapsack;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.incknap.engine.run.WorkMeter;
import org.incknap.util.Ratios;

/**
 * The 0/1 knapsack with 64-bit numbers, solved in attempts by a {@link KnapsackPortfolio} of
 * methods, so that a good packing comes early and the proof follows. Attempt a costs O(n 4^a), so
 * all attempts together cost little more than the last.
 */
public final class Knapsack {
  private final long[] profits;
  private final long[] weights;
  private final int[] item;
  private final SortedKnapsack sorted;
  private final KnapsackPortfolio portfolio;

  /** Prepares a knapsack on nonnegative numbers whose totals fit a long. */
  public Knapsack(long[] profits, long[] weights, long capacity, WorkMeter meter) {
    this.profits = profits;
    this.weights = weights;
    IntArrayList useful = new IntArrayList();
    boolean inOrder = true;
    for (int i = 0, last = -1; i < profits.length; i++) {
      if (profits[i] > 0 && weights[i] > 0 && weights[i] <= capacity) {
        inOrder &=
            last < 0
                || Ratios.compareProducts(profits[last], weights[i], profits[i], weights[last])
                    >= 0;
        useful.add(i);
        last = i;
      }
    }
    item =
        inOrder ? useful.toIntArray() : Ratios.densestFirst(useful.toIntArray(), profits, weights);
    meter.spend((inOrder ? 2L : 20L) * profits.length);
    sorted =
        new SortedKnapsack(
            SortedKnapsack.pick(profits, item), SortedKnapsack.pick(weights, item), capacity, -1);
    sorted.packGreedily();
    portfolio = new KnapsackPortfolio(sorted, meter);
  }

  /** An optimal packing, or the best found when a limit was reached. */
  public static Packing solve(long[] profits, long[] weights, long capacity, WorkMeter meter) {
    Knapsack knapsack = new Knapsack(profits, weights, capacity, meter);
    knapsack.improve(Integer.MAX_VALUE);
    return knapsack.packing();
  }

  /** Makes up to this many attempts, and at least one. */
  public void improve(int attempts) {
    int made = 1;
    while (improve() && made < attempts) {
      made++;
    }
  }

  /** Makes the next, wider attempt. False once the packing is optimal or a limit is reached. */
  public boolean improve() {
    return portfolio.attempt();
  }

  /** The best packing and bound so far. */
  public Packing packing() {
    IntArrayList items = new IntArrayList();
    long free = 0;
    for (int i = 0; i < profits.length; i++) {
      if (weights[i] == 0 && profits[i] > 0) {
        items.add(i);
        free += profits[i];
      }
    }
    for (int k = 0; k < item.length; k++) {
      if (sorted.chosen()[k]) {
        items.add(item[k]);
      }
    }
    return new Packing(items.toIntArray(), sorted.best() + free, sorted.bound() + free);
  }
}
