package org.incknap.engine.knapsack;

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
