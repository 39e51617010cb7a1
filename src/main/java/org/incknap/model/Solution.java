package org.incknap.model;

import java.util.List;

/**
 * A plan, its value on the original instance, and a proven bound on every plan's value.
 *
 * @param plan when each item is inserted
 * @param value the plan's value by the true function
 * @param bound no plan is worth more
 * @param stopReason why the solver stopped
 * @param allOrNothing whether Theorem 1 applied, so that the instance was reduced
 * @param effort what the run cost
 * @param notes remarks for the reader, such as that epsilon was not established
 */
public record Solution(
    Plan plan,
    long value,
    long bound,
    StopReason stopReason,
    boolean allOrNothing,
    Effort effort,
    List<String> notes) {
  /** Refuses a value above the bound. */
  public Solution {
    if (value > bound) {
      throw new IllegalArgumentException("value " + value + " exceeds bound " + bound);
    }
    notes = List.copyOf(notes);
  }

  /** Whether the plan is proved optimal. */
  public boolean isOptimal() {
    return value == bound;
  }

  /** (bound - value) / bound; see {@link Progress#gap} for zero and negative numbers. */
  public double gap() {
    return new Progress(effort.seconds(), value, bound).gap();
  }

  /**
   * What a run cost.
   *
   * @param seconds wall-clock time of reduction and solving
   * @param work machine-independent work units spent by the solver
   * @param oracleCalls calls by the reduction or the solver; evaluating finished plans is not
   *     counted
   * @param itemsPassed the total size of those calls' arguments
   * @param itemsKept the number of items handed to the solver
   */
  public record Effort(
      double seconds, long work, long oracleCalls, long itemsPassed, int itemsKept) {}
}
