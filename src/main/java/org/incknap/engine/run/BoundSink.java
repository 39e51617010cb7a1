package org.incknap.engine.run;

/** Takes upper bounds, and keeps the least. A relaxation needs no more, as it has no plans. */
public interface BoundSink {
  /**
   * Records that no plan is worth more than {@code proven}.
   *
   * @throws IllegalStateException if a plan offered earlier is worth more
   */
  void offerBound(long proven);

  /** The least bound so far. */
  long bound();
}
