package org.incknap.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.incknap.oracle.BuiltInFunction;
import org.incknap.oracle.CountingFunction;
import org.incknap.oracle.IncrementalForm;
import org.incknap.oracle.OracleException;
import org.incknap.oracle.SetFunction;

/** A feasible plan's load and profit in each period, by the instance's true function. */
public final class Evaluation {
  private final long[] loads;
  private final long[] profits;
  private final long[] stated;
  private final long value;

  private Evaluation(long[] loads, long[] profits, long[] stated, long value) {
    this.stated = stated;
    this.loads = loads;
    this.profits = profits;
    this.value = value;
  }

  /**
   * Evaluates a plan.
   *
   * @throws IllegalArgumentException if the plan breaks a capacity or a condition, which it names
   * @throws OracleException if the function throws, falls, or gains more than the profits added
   */
  public static Evaluation of(Instance instance, Plan plan) {
    long[] loads =
        FeasibilityCheck.run(
            instance,
            plan,
            violation -> {
              throw new IllegalArgumentException(violation);
            });
    Conditions conditions = instance.conditions();
    long[] added = new long[instance.periods()];
    long[] stated = new long[instance.periods()];
    boolean anyStated = conditions.hasEarnings();
    for (int item = 0; item < plan.size(); item++) {
      int period = plan.period(item);
      if (period == Plan.NEVER) {
        continue;
      }
      if (anyStated && conditions.statedEarning(item, period).isPresent()) {
        stated[period] += instance.earning(item, period);
      } else {
        added[period] += instance.profit(item);
      }
    }
    long[] gains = instance.isModular() ? added : gains(instance, plan);
    long[] profits = new long[instance.periods()];
    long held = 0;
    long value = 0;
    for (int t = 0; t < profits.length; t++) {
      if (!instance.isModular() && (gains[t] < 0 || gains[t] > added[t])) {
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
      value += instance.delta(t) * held + stated[t];
    }
    return new Evaluation(loads, profits, stated, value);
  }

  /**
   * Every capacity and condition that the plan breaks, a sentence each. Empty if it is feasible.
   *
   * @throws IllegalArgumentException if the plan is for other items or periods
   */
  public static List<String> violations(Instance instance, Plan plan) {
    List<String> violations = new ArrayList<>();
    FeasibilityCheck.run(instance, plan, violations::add);
    return violations;
  }

  /** The objective: the sum over periods of delta times the profit, plus the stated earnings. */
  public long value() {
    return value;
  }

  /** The weight held in the period. */
  public long load(int period) {
    return loads[period];
  }

  /** The function's value of the set held in the period, without items whose earning is stated. */
  public long profit(int period) {
    return profits[period];
  }

  /** The stated earnings of the items inserted in the period, in the units of the value. */
  public long statedEarnings(int period) {
    return stated[period];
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
