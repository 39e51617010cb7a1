package org.incknap.engine.submodular;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.util.RadixOrder;

/**
 * An instance with its periods cleaned: rising capacities and positive deltas. Items keep their
 * indices. A schedule is an {@code int[]} of insertion periods, with {@link #periods} for never.
 */
final class Problem {
  final Instance instance;
  final int size;
  final int periods;
  final long[] weight;
  final long[] capacity;
  final long[] delta;

  /** What a unit of profit earns if inserted in period t; 0 at index {@link #periods}. */
  final long[] payout;

  /** The items that have a profit and fit some period. */
  final int[] useful;

  Problem(Instance instance) {
    this.instance = instance;
    size = instance.size();
    weight = new long[size];
    Arrays.setAll(weight, instance::weight);
    long total = Arrays.stream(weight).sum();
    LongArrayList capacities = new LongArrayList();
    LongArrayList deltas = new LongArrayList();
    for (int t = 0; t < instance.periods(); t++) {
      long usable = Math.min(instance.capacity(t), total);
      int last = capacities.size() - 1;
      if (last >= 0 && capacities.getLong(last) == usable) {
        deltas.set(last, deltas.getLong(last) + instance.delta(t));
      } else if (instance.delta(t) > 0) {
        capacities.add(usable);
        deltas.add(instance.delta(t));
      }
    }
    capacity = capacities.toLongArray();
    delta = deltas.toLongArray();
    periods = capacity.length;
    payout = new long[periods + 1];
    for (int t = periods - 1; t >= 0; t--) {
      payout[t] = payout[t + 1] + delta[t];
    }
    useful =
        IntStream.range(0, size)
            .filter(i -> instance.profit(i) > 0 && periodHolding(weight[i]) < periods)
            .toArray();
  }

  private Problem(Problem whole, long onlyCapacity) {
    instance = whole.instance;
    size = whole.size;
    weight = whole.weight;
    useful = whole.useful;
    periods = 1;
    capacity = new long[] {onlyCapacity};
    delta = new long[] {1};
    payout = new long[] {1, 0};
  }

  /** The same items with the one period, paying 1. */
  Problem onlyPeriod(int t) {
    return new Problem(this, capacity[t]);
  }

  /** The first period whose capacity holds the load, or {@link #periods}. */
  int periodHolding(long load) {
    int found = Arrays.binarySearch(capacity, load);
    return found >= 0 ? found : -found - 1;
  }

  /** The k-th, from 1, of a sequence of periods that spreads evenly over the total delta. */
  int spreadPeriod(int k) {
    double fraction = (double) Integer.toUnsignedLong(Integer.reverse(k)) * 0x1p-32;
    int t = 0;
    while ((double) payout[t + 1] > fraction * (double) payout[0]) {
      t++;
    }
    return t;
  }

  int[] emptySchedule() {
    int[] schedule = new int[size];
    Arrays.fill(schedule, periods);
    return schedule;
  }

  /** The schedule's items by period. */
  int[] order(int[] schedule) {
    int[] held = Arrays.stream(useful).filter(i -> schedule[i] < periods).toArray();
    return RadixOrder.sorted(held, i -> schedule[i]);
  }

  /** A schedule that is worth at least as much as the plan. */
  int[] schedule(Plan plan) {
    int[] schedule = emptySchedule();
    long load = 0;
    for (int item : plan.items()) {
      if (instance.profit(item) > 0) {
        load += weight[item];
        schedule[item] = periodHolding(load);
      }
    }
    return schedule;
  }

  /** Inserts the items in turn, each as early as it fits. */
  Plan plan(int[] order) {
    return Plan.inOrder(instance, order);
  }
}
