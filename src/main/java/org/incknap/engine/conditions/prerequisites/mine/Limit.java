package org.incknap.engine.conditions.prerequisites.mine;

/**
 * A resource of a {@link Mine}, or its capacity.
 *
 * @param amount what each block uses, once
 * @param most for each period, the most that its own blocks may use if the limit lapses, and else
 *     those of all periods up to it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Limit(long[] amount, long[] most, boolean lapses) {
  /** For each period, what the blocks use that the schedule has inserted by then. */
  long[] held(int[] schedule) {
    long[] held = new long[most.length + 1];
    for (int block = 0; block < schedule.length; block++) {
      held[schedule[block]] += amount[block];
    }
    for (int t = 1; t < most.length; t++) {
      held[t] += held[t - 1];
    }
    return held;
  }
}
