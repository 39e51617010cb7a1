package org.incknap.engine.knapsack;

import java.util.Arrays;
import org.incknap.engine.problem.Remainder;
import org.incknap.engine.run.BoundSink;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.Workspace;
import org.incknap.util.Ratios;

/** The 0/1 knapsack with 64-bit numbers, and the workspace of the {@link KnapsackMethods}. */
public final class Knapsack implements Workspace, BoundSink {
  /** Hears of progress as it is made. */
  public interface Listener {
    default void packed(Packing packing) {}

    /** Takes a bound, and returns the profit at which the search may end: at most that bound. */
    default long bounded(long profit) {
      return profit;
    }
  }

  private static final long WORK_OF_STARTING = 500;

  final SortedKnapsack sorted;

  private final long[] profits;
  private final long[] weights;
  private final int[] item;
  private final WorkMeter meter;
  private final Listener listener;
  // What the weightless items earn.
  private long offset;
  private long enough = Long.MAX_VALUE;
  private long reported = -1;

  private Knapsack(
      long[] profits, long[] weights, long capacity, WorkMeter meter, Listener listener) {
    this.meter = meter;
    this.listener = listener;
    this.profits = profits;
    this.weights = weights;
    int[] useful = new int[profits.length];
    int count = 0;
    for (int i = 0; i < profits.length; i++) {
      offset += weights[i] == 0 ? profits[i] : 0;
      if (profits[i] > 0 && weights[i] > 0 && weights[i] <= capacity) {
        useful[count++] = i;
      }
    }
    item = Ratios.densestFirst(Arrays.copyOf(useful, count), profits, weights);
    meter.spend(WORK_OF_STARTING + 6L * profits.length);
    sorted =
        new SortedKnapsack(
            Remainder.pick(profits, item), Remainder.pick(weights, item), capacity, -1);
    sorted.record(0, new boolean[item.length]);
  }

  /**
   * An optimal packing, or the best found when a limit was reached. The numbers are nonnegative,
   * and their totals fit a long.
   */
  public static Packing solve(long[] profits, long[] weights, long capacity, WorkMeter meter) {
    return solve(profits, weights, capacity, meter, new Listener() {});
  }

  public static Packing solve(
      long[] profits, long[] weights, long capacity, WorkMeter meter, Listener listener) {
    Knapsack knapsack = new Knapsack(profits, weights, capacity, meter, listener);
    KnapsackMethods.TABLE.open(knapsack);
    KnapsackMethods.TABLE.search(knapsack, false);
    return knapsack.packing();
  }

  @Override
  public WorkMeter meter() {
    return meter;
  }

  @Override
  public BoundSink bounds() {
    return this;
  }

  @Override
  public long value() {
    return sorted.best();
  }

  @Override
  public void offerBound(long proven) {
    enough = listener.bounded(proven + offset) - offset;
  }

  @Override
  public long bound() {
    return enough;
  }

  @Override
  public void exchange() {
    if (value() > reported) {
      reported = value();
      listener.packed(packing());
    }
  }

  private Packing packing() {
    int[] items = new int[profits.length];
    int count = 0;
    for (int i = 0; i < profits.length; i++) {
      if (weights[i] == 0 && profits[i] > 0) {
        items[count++] = i;
      }
    }
    for (int k = 0; k < item.length; k++) {
      if (sorted.chosen()[k]) {
        items[count++] = item[k];
      }
    }
    return new Packing(
        Arrays.copyOf(items, count), sorted.best() + offset, sorted.bound() + offset);
  }
}
