package org.incknap.bench.store;

import java.util.Locale;

/** The numeric columns of a row. One that does not apply to a cell is absent. */
public enum Metric {
  /** Mean wall-clock time of one operation, by JMH. */
  SECONDS,
  /** Half the width of JMH's 99.9 % confidence interval; needs three samples. */
  SECONDS_ERROR,
  /** The number of JMH iterations behind the mean. */
  SAMPLES,
  /** The part of a reduction spent ordering the items. */
  SORT_SECONDS,
  /** The part of a reduction spent asking the function. */
  ORACLE_SECONDS,
  /** Java heap allocated by the measured thread in one operation. */
  ALLOCATED_BYTES,
  /** Calls to the function or its incremental form. */
  ORACLE_CALLS,
  /** The total size of those calls' arguments. */
  ITEMS_PASSED,
  /** The items that the reduction kept. */
  ITEMS_KEPT,
  /** The plan's value on the original instance, in the instance's own units. */
  VALUE,
  /** The solver's proven bound; absent if the reduction was misapplied on purpose. */
  BOUND,
  /** (bound - value) / bound: a fraction, against the solver's own bound. */
  GAP,
  /** Machine-independent work units spent. */
  WORK,
  /** The time limit that was set. */
  TIME_LIMIT_SECONDS,
  /** The work limit that was set. */
  WORK_LIMIT,
  /** The accepted gap that was set. */
  EPSILON;

  /** The name of its column. */
  public String column() {
    return name().toLowerCase(Locale.ROOT);
  }
}
