package org.incknap.engine.knapsack;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.incknap.engine.run.WorkMeter;
import org.incknap.util.Ratios;

/**
 * The 0/1 knapsack with 64-bit numbers. Each attempt runs an {@link ExpandingCore} with a wider
 * state list, so a good packing comes early and the proof follows. An attempt costs O(n width), and
 * the widths grow geometrically, so all attempts together cost little more than the last.
 */
public final class Knapsack {
  private static final int FIRST_WIDTH = 1 << 10;
  private static final int WIDENING = 4;

  private final long[] profits;
  private final long[] weights;
  private final long capacity;
  private final WorkMeter meter;
  private final int[] item;
  private final long[] profit;
  private final long[] weight;
  private boolean[] chosen;
  private long best;
  private long bound = Long.MAX_VALUE;
  private long nextWidth = FIRST_WIDTH;

  /** Prepares a knapsack on nonnegative numbers whose totals fit a long. */
  public Knapsack(long[] profits, long[] weights, long capacity, WorkMeter meter) {
    this.profits = profits;
    this.weights = weights;
    this.meter = meter;
    IntArrayList useful = new IntArrayList();
    boolean sorted = true;
    for (int i = 0, last = -1; i < profits.length; i++) {
      if (profits[i] > 0 && weights[i] > 0 && weights[i] <= capacity) {
        sorted &=
            last < 0
                || Ratios.compareProducts(profits[last], weights[i], profits[i], weights[last])
                    >= 0;
        useful.add(i);
        last = i;
      }
    }
    item =
        sorted ? useful.toIntArray() : Ratios.densestFirst(useful.toIntArray(), profits, weights);
    meter.spend((sorted ? 2L : 20L) * profits.length);
    profit = new long[item.length];
    weight = new long[item.length];
    for (int k = 0; k < item.length; k++) {
      profit[k] = profits[item[k]];
      weight[k] = weights[item[k]];
    }
    this.capacity = capacity - capacity % Ratios.commonDivisor(weight);
    chosen = new boolean[item.length];
    long room = capacity;
    for (int k = 0; k < item.length; k++) {
      if (weight[k] <= room) {
        chosen[k] = true;
        room -= weight[k];
        best += profit[k];
      }
    }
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
    long widest = Math.max(8, meter.memoryBytes() / ExpandingCore.BYTES_PER_STATE);
    int width = (int) Math.min(nextWidth, Math.min(widest, 1 << 28));
    ExpandingCore core = new ExpandingCore(profit, weight, capacity, best, bound, meter);
    bound = core.run(width);
    if (core.best() > best) {
      best = core.best();
      chosen = core.bestChoice();
    }
    boolean roomToGrow = width == nextWidth;
    nextWidth = (long) width * WIDENING;
    return best < bound && roomToGrow && !meter.spend(item.length);
  }

  /** The best packing and bound so far; call {@link #improve} first. */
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
      if (chosen[k]) {
        items.add(item[k]);
      }
    }
    return new Packing(items.toIntArray(), best + free, bound + free);
  }
}
