package org.incknap.bench.jmh;

/** A cell that is ready to be timed. */
interface Trial {
  /** The timed operation. Its result goes to JMH, so that it cannot be optimised away. */
  Object run();

  /** Checks and describes the latest run, outside the timed code. */
  Outcome outcome();

  /** A cell that has nothing to time. */
  record Decided(Outcome outcome) implements Trial {
    @Override
    public Object run() {
      return outcome;
    }
  }
}
