package org.incknap.engine.conditions.problem;

import java.util.Arrays;

/**
 * What a relaxation suggests.
 *
 * @param expected the mean period of each item's insertion, with never as the number of periods
 * @param opening the first period in which a real share of each item is held
 * @param multipliers what a unit of each period's capacity is worth, and then of each resource row
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record RelaxedSchedule(double[] expected, int[] opening, double[] multipliers) {
  /** A copy of a schedule, with capacity that is worth nothing. */
  public static RelaxedSchedule of(int[] schedule, int limits) {
    return new RelaxedSchedule(
        Arrays.stream(schedule).asDoubleStream().toArray(), schedule.clone(), new double[limits]);
  }
}
