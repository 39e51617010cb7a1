package org.incknap.engine.run;

import org.incknap.model.Plan;

/** Takes plans, and keeps the best. */
public interface PlanSink {
  /**
   * Evaluates a plan, keeps it if it is the best so far, and returns its value.
   *
   * @throws IllegalStateException if the plan is infeasible or beats a bound given earlier
   */
  long offer(Plan candidate);

  /** The best plan so far. */
  Plan plan();

  /** The value of {@link #plan}; below that of any plan while there is none. */
  long value();

  /**
   * False until a plan is found, if the minimal one breaks a resource's limit. A bound that meets
   * {@link #value} then proves that there is none.
   */
  default boolean hasPlan() {
    return true;
  }
}
