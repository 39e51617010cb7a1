package org.incknap.engine.problem;

import java.util.Arrays;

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
    return new Remainder(
        whole,
        items,
        ModularProblem.of(pick(whole.profit, items), pick(whole.weight, items), room, whole.delta));
  }

  /** The problem of these items beside a schedule of the others, which must leave these out. */
  public static Remainder of(ModularProblem whole, int[] items, int[] others) {
    long[] fixedWeight = new long[whole.periods + 1];
    for (int item = 0; item < whole.size; item++) {
      fixedWeight[others[item]] += whole.weight[item];
    }
    return of(whole, items, fixedWeight);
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
    Arrays.setAll(picked, k -> values[items[k]]);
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
