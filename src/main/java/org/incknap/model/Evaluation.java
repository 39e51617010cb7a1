package org.incknap.model;

import java.util.Arrays;
import org.incknap.oracle.BuiltInFunction;
import org.incknap.oracle.CountingFunction;
import org.incknap.oracle.IncrementalForm;
import org.incknap.oracle.OracleException;
import org.incknap.oracle.SetFunction;

/** A feasible plan's load and profit in each period, by the instance's true function. */
public final class Evaluation {
  private final long[] loads;
  private final long[] profits;
  private final long value;

  private Evaluation(long[] loads, long[] profits, long value) {
    this.loads = loads;
    this.profits = profits;
    this.value = value;
  }

  /**
   * Evaluates a plan.
   *
   * @throws IllegalArgumentException if the plan is not feasible for the instance
   * @throws OracleException if the function throws, falls, or gains more than the profits added
   */
  public static Evaluation of(Instance instance, Plan plan) {
    long[] loads = loads(instance, plan);
    long[] added = new long[instance.periods()];
    for (int item = 0; item < plan.size(); item++) {
      if (plan.period(item) != Plan.NEVER) {
        added[plan.period(item)] += instance.profit(item);
      }
    }
    long[] gains = instance.isModular() ? added : gains(instance, plan);
    long[] profits = new long[instance.periods()];
    long held = 0;
    long value = 0;
    for (int t = 0; t < profits.length; t++) {
      if (gains[t] < 0 || gains[t] > added[t]) {
        throw new OracleException(
            "the set function is not monotone submodular: the items added in period "
                + instance.label(t)
                + " gain "
                + gains[t]
                + ", outside 0 to "
                + added[t]);
      }
      held += gains[t];
      profits[t] = held;
      value += instance.delta(t) * held;
    }
    return new Evaluation(loads, profits, value);
  }

  /** The objective: the sum over periods of delta times the profit held. */
  public long value() {
    return value;
  }

  /** The weight held in the period. */
  public long load(int period) {
    return loads[period];
  }

  /** The function's value of the set held in the period. */
  public long profit(int period) {
    return profits[period];
  }

  private static long[] loads(Instance instance, Plan plan) {
    if (plan.size() != instance.size()) {
      throw new IllegalArgumentException(
          "the plan is for " + plan.size() + " items, the instance has " + instance.size());
    }
    long[] loads = new long[instance.periods()];
    for (int item = 0; item < plan.size(); item++) {
      int period = plan.period(item);
      if (period < Plan.NEVER || period >= loads.length) {
        throw new IllegalArgumentException("the plan names the missing period index " + period);
      }
      if (period != Plan.NEVER) {
        loads[period] += instance.weight(item);
      }
    }
    for (int t = 0; t < loads.length; t++) {
      loads[t] += t > 0 ? loads[t - 1] : 0;
      if (loads[t] > instance.capacity(t)) {
        throw new IllegalArgumentException(
            "the plan holds "
                + loads[t]
                + " in period "
                + instance.label(t)
                + ", over the capacity "
                + instance.capacity(t));
      }
    }
    return loads;
  }

  private static long[] gains(Instance instance, Plan plan) {
    SetFunction function = new CountingFunction(instance.function());
    int[] items = plan.items();
    long[] gains = new long[instance.periods()];
    // A user's incremental form is a shortcut; only the value oracle defines their function.
    if (instance.function() instanceof BuiltInFunction) {
      IncrementalForm form = IncrementalForm.of(function);
      for (int item : items) {
        gains[plan.period(item)] += form.add(item);
      }
      return gains;
    }
    long held = 0;
    for (int end = 1; end <= items.length; end++) {
      int period = plan.period(items[end - 1]);
      if (end == items.length || plan.period(items[end]) != period) {
        gains[period] = function.value(Arrays.copyOf(items, end)) - held;
        held += gains[period];
      }
    }
    return gains;
  }
}
