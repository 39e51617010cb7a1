package org.incknap.engine.conditions.heuristic;

import org.incknap.engine.conditions.problem.PeriodRange;
import org.incknap.engine.search.FastRandom;

/**
 * One run of annealing, from the temperature {@code hot} to {@code cold} in so much work.
 *
 * @param softness the worth of unused capacity, in temperatures, at which its multiplier is gone
 * @param leastMultiplier a positive multiplier to go by in periods whose own is lower
 */
public record Cooling(
    PeriodRange range,
    double hot,
    double cold,
    double softness,
    double leastMultiplier,
    double work) {
  /** A number of which each order of magnitude between the two is as likely. */
  static double logUniform(FastRandom random, double low, double high) {
    return low * StrictMath.pow(high / low, random.nextDouble());
  }
}
