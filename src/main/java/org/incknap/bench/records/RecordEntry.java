package org.incknap.bench.records;

import org.incknap.generate.Recipe;

/**
 * One row of a benchmark set.
 *
 * @param value the best known; {@link #NO_VALUE} in a row that was just added
 * @param bound the least proved; {@link #NO_BOUND} in such a row
 * @param solver what found the plan
 */
public record RecordEntry(String name, Recipe recipe, long value, long bound, String solver) {
  static final long NO_VALUE = Long.MIN_VALUE;
  static final long NO_BOUND = Long.MAX_VALUE;

  public boolean hasRecord() {
    return value != NO_VALUE && bound != NO_BOUND;
  }

  public boolean isProved() {
    return value == bound;
  }
}
