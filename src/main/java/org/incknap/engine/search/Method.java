package org.incknap.engine.search;

/** One way to narrow the gap. Several take turns in a {@link Portfolio}, on one thread. */
public interface Method {
  /** The bound of a method that proves none. */
  long NO_BOUND = Long.MAX_VALUE;

  /** Works for a little while, and spends that work. False if it can achieve no more. */
  boolean step();

  /**
   * What this method alone has proved: optimum &le; max(bound, the workspace's value). The
   * portfolio offers it after each step, and judges the method by how it falls.
   */
  default long bound() {
    return NO_BOUND;
  }

  /** About the work of the next step, if that is long; infinite while it could achieve nothing. */
  default double nextWork() {
    return 0;
  }

  /** Whether it needs more work before its bound shows what it can do. */
  default boolean isStarting() {
    return false;
  }
}
