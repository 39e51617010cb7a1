package org.incknap.bench.store;

import java.io.Serializable;
import java.util.List;

/**
 * Which of a solver's methods did what in a solve.
 *
 * @param planBy the method that found the plan; empty if unknown
 * @param boundBy the method that proved the bound; empty if unknown
 * @param methods those that ran, in the order in which they started
 */
public record Credits(String planBy, String boundBy, List<Method> methods) implements Serializable {
  /** For a row without methods. */
  public static final Credits NONE = new Credits("", "", List.of());

  /** Copies the list. */
  public Credits {
    methods = List.copyOf(methods);
  }

  /** A method's work, and how often it improved the plan and the bound. */
  public record Method(String name, long work, long plans, long bounds) implements Serializable {}
}
