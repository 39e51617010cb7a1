package org.incknap.engine.conditions.problem;

import org.incknap.engine.conditions.problem.ResourceRows.Charge;

/** What moving some items adds to the {@link ResourceRows}. It lists the rows that it touches. */
public final class ResourceChange {
  /** By row. */
  public final long[] added;

  /** The first {@link #count} are the rows that may have changed. */
  public final int[] rows;

  public int count;

  /** The work since {@link #clear}. */
  public int steps;

  private final ResourceRows resources;
  private final boolean[] listed;

  public ResourceChange(ResourceRows resources) {
    this.resources = resources;
    added = new long[resources.count];
    rows = new int[resources.count];
    listed = new boolean[resources.count];
  }

  public void clear() {
    while (count > 0) {
      added[rows[--count]] = 0;
      listed[rows[count]] = false;
    }
    steps = 0;
  }

  /** Adds a move between two periods, of which either may be never. */
  public void move(int item, int from, int to) {
    for (Charge charge : resources.chargesOf[item]) {
      add(charge, from, -charge.use().amount());
      add(charge, to, charge.use().amount());
    }
    steps += 2 * resources.chargesOf[item].length;
  }

  /** Whether no row that gets more is left overfull. */
  public boolean fits(long[] room) {
    for (int k = 0; k < count; k++) {
      if (added[rows[k]] > Math.max(0, room[rows[k]])) {
        return false;
      }
    }
    return true;
  }

  public void takeFrom(long[] room) {
    for (int k = 0; k < count; k++) {
      room[rows[k]] -= added[rows[k]];
    }
  }

  private void add(Charge charge, int inserted, long amount) {
    int from = charge.use().from(inserted, resources.periods);
    int until = charge.use().until(inserted, resources.periods);
    if (from == until) {
      return;
    }
    if (charge.resource().isChoice()) {
      add(charge.firstRow(), amount);
    } else if (charge.resource().carriesOver()) {
      for (int t = from; t < resources.periods; t++) {
        add(charge.firstRow() + t, amount * (Math.min(t + 1, until) - from));
      }
    } else {
      for (int t = from; t < until; t++) {
        add(charge.firstRow() + t, amount);
      }
    }
  }

  private void add(int row, long amount) {
    if (!listed[row]) {
      listed[row] = true;
      rows[count++] = row;
    }
    added[row] += amount;
    steps++;
  }
}
