package org.incknap.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.util.RadixOrder;
import org.jspecify.annotations.Nullable;

/** The period in which each item is inserted. Immutable. */
public final class Plan {
  /** The period of an item that is left out. */
  public static final int NEVER = -1;

  private final int[] periods;

  private Plan(int[] periods) {
    this.periods = periods;
  }

  /** Item i enters in {@code periods[i]}, counted from 0, or {@link #NEVER}. */
  public static Plan of(int... periods) {
    return new Plan(periods.clone());
  }

  /** The plan that inserts none of {@code size} items. */
  public static Plan empty(int size) {
    int[] periods = new int[size];
    Arrays.fill(periods, NEVER);
    return new Plan(periods);
  }

  /**
   * A feasible plan to start from: what is required and what that needs, each as late as it may be.
   * Empty if nothing is required. It may break the limits of {@link Resource}s.
   */
  public static Plan minimal(Instance instance) {
    return instance.conditions().isEmpty()
        ? empty(instance.size())
        : new Deadlines(instance).plan();
  }

  /**
   * Inserts the items in turn, each as early as it fits, skipping any that no longer can. The plan
   * meets the conditions: room is kept for what is required, which is inserted even if it is not in
   * the order, and an item brings along the prerequisites that have not had their turn. It keeps to
   * the resources if {@link #minimal} does.
   */
  public static Plan inOrder(Instance instance, int... order) {
    if (!instance.conditions().isEmpty()) {
      return new OrderedInsertion(instance).insert(order);
    }
    Plan plan = empty(instance.size());
    long load = 0;
    int period = 0;
    for (int item : order) {
      if (plan.periods[item] != NEVER) {
        throw new IllegalArgumentException("the order repeats the item at index " + item);
      }
      if (load + instance.weight(item) <= instance.capacity(instance.periods() - 1)) {
        load += instance.weight(item);
        while (instance.capacity(period) < load) {
          period++;
        }
        plan.periods[item] = period;
      }
    }
    return plan;
  }

  /** The number of items of the instance, inserted or not. */
  public int size() {
    return periods.length;
  }

  /** When the item is inserted, counted from 0, or {@link #NEVER}. */
  public int period(int item) {
    return periods[item];
  }

  /** The inserted items, by period and then by index. */
  public int[] items() {
    int[] inserted = IntStream.range(0, size()).filter(item -> periods[item] != NEVER).toArray();
    return RadixOrder.sorted(inserted, item -> periods[item]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Plan plan && Arrays.equals(periods, plan.periods);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(periods);
  }

  @Override
  public String toString() {
    return Arrays.toString(periods);
  }
}
