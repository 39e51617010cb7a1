package org.incknap.engine.submodular.bound;

/** The inequality coefficient . x(period) &le; limit, in which no number is negative. */
@SuppressWarnings("ArrayRecordComponent")
record KnapsackCut(int period, double[] coefficient, double limit) {}
