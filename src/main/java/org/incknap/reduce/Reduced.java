package org.incknap.reduce;

import org.incknap.oracle.CountingFunction;

/** The items a reduction kept, and what finding them cost. */
public final class Reduced {
  private final int[] items;
  private final int[] undecided;
  private final long oracleCalls;
  private final long itemsPassed;
  private final long sortNanos;
  private final long oracleNanos;

  Reduced(int[] items, int[] undecided, CountingFunction oracle, long sortNanos, long oracleNanos) {
    this.items = items;
    this.undecided = undecided;
    this.oracleCalls = oracle.calls();
    this.itemsPassed = oracle.itemsPassed();
    this.sortNanos = sortNanos;
    this.oracleNanos = oracleNanos;
  }

  /** The kept items: richest class first, then lightest first. Any subset is independent. */
  public int[] items() {
    return items.clone();
  }

  /** The items that were not reached; none unless the reduction was stopped. */
  public int[] undecided() {
    return undecided.clone();
  }

  /** Calls to the function or its incremental form. */
  public long oracleCalls() {
    return oracleCalls;
  }

  /** The total size of the calls' arguments. */
  public long itemsPassed() {
    return itemsPassed;
  }

  /** Time spent ordering the items. */
  public long sortNanos() {
    return sortNanos;
  }

  /** Time spent after the sort, asking the function. */
  public long oracleNanos() {
    return oracleNanos;
  }
}
