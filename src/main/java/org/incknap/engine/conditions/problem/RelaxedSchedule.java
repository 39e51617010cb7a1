package org.incknap.engine.conditions.problem;

/**
 * What a relaxation suggests.
 *
 * @param expected the mean period of each item's insertion, with never as the number of periods
 * @param opening the first period in which a real share of each item is held
 * @param multipliers what a unit of each period's capacity is worth
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record RelaxedSchedule(double[] expected, int[] opening, double[] multipliers) {}
