package org.incknap.engine.conditions.bound;

/**
 * One period of a solution of the relaxation, for finding cuts.
 *
 * @param items those that may be held in the period, or not
 * @param room the capacity that the items surely held leave them
 * @param share for each item of the problem, how much of it is held
 * @param reducedCost for each, what it would cost the bound to decide otherwise in this period
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record PeriodPoint(int period, int[] items, long room, double[] share, double[] reducedCost) {}
