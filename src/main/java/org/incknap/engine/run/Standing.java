package org.incknap.engine.run;

import java.math.BigDecimal;
import org.incknap.model.Plan;

/** The best plan and the least bound of a run, each with the method that gave it. */
record Standing(Plan plan, long value, String planBy, long bound, String boundBy) {
  Standing withPlan(Plan better, long worth, String method) {
    return new Standing(better, worth, method, bound, boundBy);
  }

  Standing withBound(long lower, String method) {
    return new Standing(plan, value, planBy, lower, method);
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
