package org.incknap.model;

import java.util.Locale;

/** Why a solver stopped. Whether its plan is optimal is a separate matter: see {@link Solution}. */
public enum StopReason {
  /** The value met the bound. */
  PROVED,
  /** The requested epsilon was established. */
  EPSILON,
  /** The algorithm ran to its end without closing the gap. */
  FINISHED,
  /** The time limit was reached. */
  TIME_LIMIT,
  /** The work limit was reached. */
  WORK_LIMIT,
  /** Going on would have passed the memory cap. */
  MEMORY_LIMIT,
  /** The solving thread was interrupted. */
  INTERRUPTED;

  /** The name used in JSON and CSV, such as {@code time-limit}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
