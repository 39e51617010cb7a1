package org.incknap.model;

import java.util.List;

/**
 * What each method of a run has done. A solver that has no named methods counts as one.
 *
 * @param methods those that ran; at the end of the run their work adds up to the solution's
 * @param planBy the method that found the best plan
 * @param boundBy the method that proved the least bound
 */
public record MethodStats(List<Entry> methods, String planBy, String boundBy) {
  /** Copies the list. */
  public MethodStats {
    methods = List.copyOf(methods);
  }

  /**
   * One method's part in the run.
   *
   * @param plans how often it improved the best plan
   * @param bounds how often it lowered the bound
   */
  public record Entry(String name, long work, long plans, long bounds) {}
}
