package org.incknap.engine.knapsack;

import java.util.Arrays;

/** The chosen items of one knapsack, their profit, and a proven bound on the optimum. */
public final class Packing {
  private final int[] items;
  private final long profit;
  private final long bound;

  Packing(int[] items, long profit, long bound) {
    this.items = items;
    this.profit = profit;
    this.bound = bound;
  }

  /** The chosen indices. */
  public int[] items() {
    return items.clone();
  }

  /**
   * A schedule of {@code size} items: {@code period} for the chosen, {@code never} for the rest.
   */
  public int[] schedule(int size, int period, int never) {
    int[] schedule = new int[size];
    Arrays.fill(schedule, never);
    return insertInto(schedule, period);
  }

  /** Sets the chosen items' period in a schedule, and returns that schedule. */
  public int[] insertInto(int[] schedule, int period) {
    for (int item : items) {
      schedule[item] = period;
    }
    return schedule;
  }

  public long profit() {
    return profit;
  }

  public long bound() {
    return bound;
  }

  public boolean isOptimal() {
    return profit == bound;
  }
}
