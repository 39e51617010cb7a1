package org.incknap.engine.mip;

/**
 * Turns an engine's floating-point bound into a whole one that allows for its error. If the
 * engine's bound b is off by no more than the allowance, optimum <= b + |b| relative + absolute,
 * and as the optimum is whole, the right side may be rounded down.
 *
 * @param relative the allowance as a share of the bound
 * @param absolute the allowance on top of that
 */
record BoundRounding(double relative, double absolute) {
  /** For an engine that reasons in integers and only reports in doubles. */
  static final BoundRounding EXACT = new BoundRounding(0x1p-50, 0);

  /** For an LP-based engine, whose optimality tolerances are 1e-7 and below. */
  static final BoundRounding TOLERANT = new BoundRounding(1e-7, 1e-3);

  /** For numbers on which an engine's bounds cannot be relied on at all. */
  static final BoundRounding DISTRUST = new BoundRounding(0, Double.POSITIVE_INFINITY);

  /** For a claim, which takes the engine at its word and removes only the noise of its sums. */
  static final BoundRounding AS_STATED = new BoundRounding(0x1p-50, 1e-3);

  /** For terms of both signs up to this magnitude, which may cancel and leave their errors. */
  BoundRounding withCancellation(long term) {
    return new BoundRounding(relative, absolute + relative * (double) term);
  }

  /** Saturates at Long.MAX_VALUE. */
  long toInteger(double bound) {
    return (long) Math.floor(bound + Math.abs(bound) * relative + absolute);
  }
}
