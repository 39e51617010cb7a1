package org.incknap.engine.problem;

/** One way to narrow the gap of a problem. Several take turns, and share one {@link Incumbent}. */
public interface SearchMethod {
  /** Does some work, which may improve the incumbent or {@link #bound}. */
  void step();

  /** About how much work the next step takes; infinite if it could achieve nothing. */
  double nextWork();

  /** What this method alone has proved: optimum &lt;= max(bound, the incumbent's value). */
  long bound();

  /** Whether it needs more work before its bound shows what it can do. */
  default boolean isStarting() {
    return false;
  }
}
