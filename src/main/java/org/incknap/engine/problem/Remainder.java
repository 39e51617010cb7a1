package org.incknap.engine.problem;

import org.incknap.util.RadixOrder;

/** The problem of some items, in the room that the others leave, with its map back. */
public final class Remainder {
  private final ModularProblem whole;
  private final int[] items;
  private final ModularProblem rest;

  private Remainder(ModularProblem whole, int[] items, ModularProblem rest) {
    this.whole = whole;
    this.items = items;
    this.rest = rest;
  }

  /** The problem of these items, if the others add {@code fixedWeight[t]} in period t. */
  static Remainder of(ModularProblem whole, int[] items, long[] fixedWeight) {
    long[] room = ModularProblem.closed(whole.roomAfter(fixedWeight, 0, whole.periods));
    // In the whole problem's order, the part needs no sorting by density.
    int[] sorted = RadixOrder.sorted(items, item -> item);
    long[] profits = pick(whole.profit, sorted);
    long[] weights = pick(whole.weight, sorted);
    return new Remainder(whole, sorted, ModularProblem.of(profits, weights, room, whole.delta));
  }

  /** The problem of these items beside the others of a schedule. Takes them out of the schedule. */
  public static Remainder of(ModularProblem whole, int[] items, int[] schedule) {
    for (int item : items) {
      schedule[item] = whole.periods;
    }
    return of(whole, items, whole.insertedWeight(schedule));
  }

  /** Gives these items, in a schedule of the whole problem, the periods that they have here. */
  public void insertInto(int[] schedule, Incumbent solved) {
    for (int k = 0; k < rest.size; k++) {
      schedule[item(k)] = period(solved.period(k));
    }
  }

  /** The values at these indices. */
  public static long[] pick(long[] values, int[] items) {
    long[] picked = new long[items.length];
    for (int k = 0; k < items.length; k++) {
      picked[k] = values[items[k]];
    }
    return picked;
  }

  /** The cleaned problem; it lacks the items that fit nowhere. */
  public ModularProblem rest() {
    return rest;
  }

  /** The whole problem's index for the k-th item of {@link #rest}. */
  public int item(int k) {
    return items[rest.originalItem(k)];
  }

  /** The whole problem's period, or never, for that of {@link #rest}. */
  public int period(int period) {
    return period == rest.periods ? whole.periods : rest.originalPeriod(period);
  }
}
