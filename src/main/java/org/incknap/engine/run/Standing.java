package org.incknap.engine.run;

import java.math.BigDecimal;
import org.incknap.model.Instance;
import org.incknap.model.Plan;

/**
 * The best plan and the least bound of a run, each with the method that gave it.
 *
 * @param feasible false while no plan is known; the value is then below that of any
 */
record Standing(
    Plan plan, boolean feasible, long value, String planBy, long bound, String boundBy) {
  /** Every plan earns at least the sum of each item's worst earning, where that is negative. */
  static Standing withoutPlan(Instance instance, Plan minimal) {
    long worst = 0;
    for (int item = 0; item < instance.size(); item++) {
      long least = Math.min(0, instance.earning(item, 0));
      for (int period : instance.conditions().earningPeriods(item)) {
        least = Math.min(least, instance.earning(item, period));
        // The first period without a stated earning has the greatest payout of those.
        least =
            Math.min(least, instance.earning(item, Math.min(period + 1, instance.periods() - 1)));
      }
      worst += least;
    }
    return new Standing(minimal, false, worst - 1, Run.START, instance.trivialBound(), Run.START);
  }

  Standing withPlan(Plan better, long worth, String method) {
    return new Standing(better, true, worth, method, bound, boundBy);
  }

  Standing withBound(long lower, String method) {
    return new Standing(plan, feasible, value, planBy, lower, method);
  }

  /** With what is better in the other; the same object if nothing is. */
  Standing with(Standing other) {
    Standing both = other.value > value ? withPlan(other.plan, other.value, other.planBy) : this;
    return other.bound < bound ? both.withBound(other.bound, other.boundBy) : both;
  }

  /** Whether the gap is at most epsilon, once {@code offset} is added to value and bound. */
  boolean isWithin(double epsilon, long offset) {
    long size = Math.max(Math.abs(bound + offset), Math.abs(value + offset));
    return epsilon > 0
        && new BigDecimal(epsilon)
                .multiply(BigDecimal.valueOf(size))
                .compareTo(BigDecimal.valueOf(bound - value))
            >= 0;
  }
}
