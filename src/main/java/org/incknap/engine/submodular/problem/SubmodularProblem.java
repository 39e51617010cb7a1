package org.incknap.engine.submodular.problem;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.engine.function.MeteredOracle;
import org.incknap.engine.problem.Horizon;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.oracle.CountingFunction;
import org.incknap.oracle.IncrementalForm;
import org.incknap.util.RadixOrder;

/**
 * An instance with its {@link Horizon} cleaned. Items keep their indices. A schedule is an {@code
 * int[]} of insertion periods, with {@link #periods} for never.
 */
public final class SubmodularProblem {
  // The mean square of the weights over their squared mean: 1.3 if uniform, 2 if exponential.
  private static final double LEAST_SPREAD = 1.7;

  public final Instance instance;
  public final Horizon horizon;
  public final int size;
  public final long[] weight;
  public final long[] profit;

  /** The items that fit some period and are worth their profit alone, which is not 0. Ascending. */
  public final int[] useful;

  /** The same by weight, and else ascending. */
  public final int[] lightestFirst;

  // The horizon's, close at hand for inner loops.
  public final int periods;
  public final long[] capacity;
  public final long[] delta;
  public final long[] payout;

  private final boolean[] isUseful;

  private SubmodularProblem(Instance instance, Horizon horizon, long[] weight, int[] useful) {
    this.instance = instance;
    this.horizon = horizon;
    this.weight = weight;
    this.useful = useful;
    size = weight.length;
    lightestFirst = RadixOrder.sorted(useful, item -> weight[item]);
    profit = IntStream.range(0, size).mapToLong(instance::profit).toArray();
    isUseful = new boolean[size];
    for (int item : useful) {
      isUseful[item] = true;
    }
    periods = horizon.periods;
    capacity = horizon.capacity;
    delta = horizon.delta;
    payout = horizon.payout;
  }

  public static SubmodularProblem of(Instance instance) {
    long[] weight = IntStream.range(0, instance.size()).mapToLong(instance::weight).toArray();
    Horizon horizon = Horizon.of(instance).merged(0, Arrays.stream(weight).sum(), 1);
    int[] useful = horizon.usefulItems(instance);
    if (MeteredOracle.mayHaveLoops(instance)) {
      IncrementalForm empty = IncrementalForm.of(new CountingFunction(instance.function()));
      useful = Arrays.stream(useful).filter(item -> empty.gain(item) > 0).toArray();
    }
    return new SubmodularProblem(instance, horizon, weight, useful);
  }

  /** The same items with the one period, paying 1. */
  public SubmodularProblem onlyPeriod(int t) {
    return new SubmodularProblem(instance, Horizon.of(1, s -> capacity[t], s -> 1), weight, useful);
  }

  /** The k-th, from 1, of a sequence of periods that spreads evenly over the total delta. */
  public int spreadPeriod(int k) {
    double fraction = (double) Integer.toUnsignedLong(Integer.reverse(k)) * 0x1p-32;
    int t = 0;
    while ((double) payout[t + 1] > fraction * (double) payout[0]) {
      t++;
    }
    return t;
  }

  /** Whether a few items are far heavier than most. */
  public boolean hasSpreadWeights() {
    double sum = 0;
    double squares = 0;
    for (int item : useful) {
      sum += (double) weight[item];
      squares += (double) weight[item] * (double) weight[item];
    }
    return useful.length * squares > LEAST_SPREAD * sum * sum;
  }

  /** The most items that any plan holds. */
  public int mostHeld() {
    long room = capacity[periods - 1];
    int count = 0;
    for (; count < useful.length && weight[lightestFirst[count]] <= room; count++) {
      room -= weight[lightestFirst[count]];
    }
    return count;
  }

  /** The schedule's items by period. */
  public int[] order(int[] schedule) {
    int[] held = Arrays.stream(useful).filter(i -> schedule[i] < periods).toArray();
    return RadixOrder.sorted(held, i -> schedule[i]);
  }

  /** A schedule that is worth at least as much as the plan. */
  public int[] schedule(Plan plan) {
    return schedule(Arrays.stream(plan.items()).filter(item -> isUseful[item]).toArray());
  }

  /** Inserts the useful items in turn, each as early as it fits. */
  public int[] schedule(int[] order) {
    int[] schedule = horizon.emptySchedule(size);
    long load = 0;
    for (int item : order) {
      load += weight[item];
      schedule[item] = horizon.firstPeriodHolding(load);
    }
    return schedule;
  }

  /** Inserts the items in turn, each as early as it fits. */
  public Plan plan(int[] order) {
    return Plan.inOrder(instance, order);
  }
}
