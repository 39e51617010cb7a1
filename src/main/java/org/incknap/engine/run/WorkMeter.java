package org.incknap.engine.run;

import java.util.function.Supplier;

/** Counts an algorithm's work, and says when to stop and how much memory it may take. */
public interface WorkMeter {
  /** Counts work, a unit being about one step of an inner loop, and says whether to stop. Cheap. */
  boolean spend(long units);

  /** Whether the run is over. Reads the clock, so inner loops call {@link #spend} instead. */
  boolean shouldStop();

  /** The work counted so far. Unlike the clock, it may steer an algorithm. */
  long work();

  /** What the algorithm's tables may take. */
  long memoryBytes();

  /** Whether the method of this name has not been switched off. */
  boolean allows(String method);

  /**
   * Runs a step whose work, plans and bounds go to this method's account, and returns what it does.
   * Within another method's step, they stay on that one's account.
   */
  <T> T as(String method, Supplier<T> step);

  /** {@link #as} for an action without a result. */
  default void run(String method, Runnable action) {
    as(
        method,
        () -> {
          action.run();
          return false;
        });
  }
}
