package org.incknap.engine.problem;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.util.RadixOrder;
import org.incknap.util.Ratios;
import org.jspecify.annotations.Nullable;

/**
 * A modular instance, cleaned for solvers. Items have positive profit and weight, fit the last
 * period, and are sorted densest first. Periods have rising capacities and positive deltas.
 *
 * <p>A schedule is an {@code int[]} with each item's insertion period, or {@link #periods} for
 * never. The arrays are exposed for inner loops and must not be changed.
 */
public final class ModularProblem {
  public final int size;
  public final int periods;
  public final long[] profit;
  public final long[] weight;
  public final long[] capacity;
  public final long[] delta;

  /** What a unit of profit earns if inserted in period t; 0 at index {@link #periods}. */
  public final long[] payout;

  /** The total weight and profit of the first k items. */
  public final long[] prefixWeight;

  public final long[] prefixProfit;

  /** What the weightless items earn. It is part of every value and bound. */
  public final long offset;

  private final Horizon horizon;
  private final long profitGcd;
  private final int[] originalItem;
  private final @Nullable Instance instance;

  private ModularProblem(
      long[] profits, long[] weights, Horizon paying, @Nullable Instance instance) {
    this.instance = instance;
    int[] useful = new int[weights.length];
    int count = 0;
    long freeProfit = 0;
    long lightest = Long.MAX_VALUE;
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] == 0) {
        freeProfit += profits[i];
      } else if (paying.isUseful(profits[i], weights[i])) {
        useful[count++] = i;
        lightest = Math.min(lightest, weights[i]);
      }
    }
    offset = freeProfit * paying.payout[0];
    originalItem = Ratios.densestFirst(Arrays.copyOf(useful, count), profits, weights);
    size = originalItem.length;
    profit = new long[size];
    weight = new long[size];
    prefixProfit = new long[size + 1];
    prefixWeight = new long[size + 1];
    for (int k = 0; k < size; k++) {
      profit[k] = profits[originalItem[k]];
      weight[k] = weights[originalItem[k]];
      prefixProfit[k + 1] = prefixProfit[k] + profit[k];
      prefixWeight[k + 1] = prefixWeight[k] + weight[k];
    }
    profitGcd = Ratios.commonDivisor(profit);
    horizon = paying.merged(lightest, prefixWeight[size], Ratios.commonDivisor(weight));
    periods = horizon.periods;
    capacity = horizon.capacity;
    delta = horizon.delta;
    payout = horizon.payout;
  }

  /** Cleans an instance. One that is not modular is relaxed to its items' full profits. */
  public static ModularProblem of(Instance instance) {
    long[] profits = new long[instance.size()];
    long[] weights = new long[instance.size()];
    Arrays.setAll(profits, instance::profit);
    Arrays.setAll(weights, instance::weight);
    return new ModularProblem(profits, weights, Horizon.of(instance), instance);
  }

  /** A part of a problem, whose numbers are not checked again. It has schedules, but no plans. */
  public static ModularProblem of(
      long[] profits, long[] weights, long[] capacities, long[] deltas) {
    Horizon paying = Horizon.of(capacities.length, t -> capacities[t], t -> deltas[t]);
    return new ModularProblem(profits, weights, paying, null);
  }

  /** The instance that it was made from, unless it is a part. */
  public Instance instance() {
    return Objects.requireNonNull(instance, "a part has no instance");
  }

  /** The index that the k-th densest item has in the instance. */
  public int originalItem(int k) {
    return originalItem[k];
  }

  /** The index that a period has in the instance; of several that were merged, the first. */
  public int originalPeriod(int period) {
    return horizon.originalPeriod(period);
  }

  /** A schedule that is worth at least as much as a feasible plan for the instance. */
  public int[] schedule(Plan plan) {
    int[] held =
        IntStream.range(0, size).filter(k -> plan.period(originalItem[k]) != Plan.NEVER).toArray();
    int[] schedule = emptySchedule();
    insertInOrder(schedule, RadixOrder.sorted(held, k -> plan.period(originalItem[k])), 0);
    return schedule;
  }

  /** The schedule's value, offset included. */
  public long value(int[] schedule) {
    long value = offset;
    for (int k = 0; k < size; k++) {
      value += profit[k] * payout[schedule[k]];
    }
    return value;
  }

  /** The schedule as a plan for the instance, each item as early as the schedule's order allows. */
  public Plan plan(int[] schedule) {
    Instance instance = instance();
    IntArrayList order = new IntArrayList();
    for (int i = 0; i < instance.size(); i++) {
      if (instance.weight(i) == 0 && instance.profit(i) > 0) {
        order.add(i);
      }
    }
    long load = 0;
    for (int k : order(schedule)) {
      load += weight[k];
      if (load > capacity[schedule[k]]) {
        throw new IllegalStateException("a schedule is over capacity in period " + schedule[k]);
      }
      order.add(originalItem[k]);
    }
    return Plan.inOrder(instance, order.toIntArray());
  }

  /** The inserted items by period, densest first within each. */
  public int[] order(int[] schedule) {
    int[] inserted = IntStream.range(0, size).filter(k -> schedule[k] < periods).toArray();
    return RadixOrder.sorted(inserted, k -> schedule[k]);
  }

  /** Inserts the items densest first, each as early as it fits, skipping any that no longer can. */
  public int[] lpOrder() {
    int[] schedule = emptySchedule();
    insertInOrder(schedule, IntStream.range(0, size).toArray(), 0);
    return schedule;
  }

  /** Inserts items by rising rank, each as early as it fits, skipping any that no longer can. */
  public int[] scheduleByRank(IntToLongFunction rank) {
    int[] schedule = emptySchedule();
    insertInOrder(schedule, RadixOrder.sorted(IntStream.range(0, size).toArray(), rank), 0);
    return schedule;
  }

  /**
   * Adds those of the items that the schedule lacks, each as early as it fits from period {@code
   * first} on. The schedule must insert nothing after that period.
   */
  public void insertInOrder(int[] schedule, int[] items, int first) {
    long load = 0;
    for (int k = 0; k < size; k++) {
      load += schedule[k] < periods ? weight[k] : 0;
    }
    for (int k : items) {
      if (schedule[k] == periods) {
        schedule[k] = Math.max(first, firstPeriodHolding(load + weight[k]));
        load += schedule[k] < periods ? weight[k] : 0;
      }
    }
  }

  /** By how much a period's capacity exceeds that of the one before. */
  public long addedCapacity(int period) {
    return capacity[period] - (period == 0 ? 0 : capacity[period - 1]);
  }

  /** The weight that a schedule inserts in each period, and never. */
  public long[] insertedWeight(int[] schedule) {
    long[] inserted = new long[periods + 1];
    for (int k = 0; k < size; k++) {
      inserted[schedule[k]] += weight[k];
    }
    return inserted;
  }

  /** What each period has left if the given weights are inserted; it may be negative. */
  public long[] roomAfter(long[] insertedWeight, int first, int end) {
    long[] room = new long[end - first];
    long load = 0;
    for (int t = 0; t < room.length; t++) {
      load += insertedWeight[t];
      room[t] = capacity[first + t] - load;
    }
    return room;
  }

  /** What is inserted stays, so no period has more room than a later one. Changes the array. */
  public static long[] closed(long[] room) {
    for (int t = room.length - 2; t >= 0; t--) {
      room[t] = Math.min(room[t], room[t + 1]);
    }
    return room;
  }

  /** The schedule that inserts nothing. */
  public int[] emptySchedule() {
    return horizon.emptySchedule(size);
  }

  /** The first period whose capacity holds the load, or {@link #periods}. */
  public int firstPeriodHolding(long load) {
    return horizon.firstPeriodHolding(load);
  }

  /** How many of the densest items fit together into {@code room}. */
  public int breakItem(long room) {
    int found = Arrays.binarySearch(prefixWeight, room);
    return found >= 0 ? found : -found - 2;
  }

  /**
   * Dantzig's bound: the fractional knapsack optimum for {@code room}, rounded down to a multiple
   * of the profits' common divisor. With a single profit class that is exact, so greedy is proved
   * at once.
   */
  public long fractionalOptimum(long room) {
    int k = breakItem(room);
    long fraction = k == size ? 0 : Ratios.scale(room - prefixWeight[k], profit[k], weight[k]);
    return prefixProfit[k] + fraction - fraction % profitGcd;
  }

  /** The density of the item that breaks this period's capacity; 0 if all items fit. */
  public double breakDensity(int period) {
    int k = breakItem(capacity[period]);
    return k == size ? 0 : (double) profit[k] / weight[k];
  }

  /** The LP bound, rounded down in each period, offset included. */
  public long fractionalBound() {
    long bound = offset;
    for (int t = 0; t < periods; t++) {
      bound += delta[t] * fractionalOptimum(capacity[t]);
    }
    return bound;
  }
}
