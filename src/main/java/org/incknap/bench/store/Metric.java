package org.incknap.bench.store;

import java.util.Locale;

/** The numeric columns of a row. One that does not apply to a cell is absent. */
public enum Metric {
  /** Mean wall-clock time of one operation, by JMH. */
  SECONDS,
  /** Half the width of that mean's 99.9 % confidence interval across forks; needs three. */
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
  /** The gap to the solver's proven bound, as a fraction. */
  GAP,
  /** Machine-independent work units spent. */
  WORK,
  /** The time limit that was set. */
  TIME_LIMIT_SECONDS,
  /** The work limit that was set. */
  WORK_LIMIT,
  /** The accepted gap that was set. */
  EPSILON,
  /** The threads that were set, if more than one. */
  THREADS,
  /** The number of JVMs behind the mean time. */
  FORKS,
  /** Mean processor time of one operation. */
  CPU_SECONDS,
  /** 1 if the machine was busy with something else, so that the timed code had to wait. */
  BUSY,
  /** 1 for a MIP solver, which the others are measured against. */
  MIP,
  /** The value of the plan that stands if a MIP solver or a program reports none. */
  START_VALUE,
  /** The least bound that the solver stated without a proof that we can check. */
  CLAIMED_BOUND,
  /** When the value met the claimed bound. */
  CLOSED_SECONDS,
  /** The best value known for the instance before the run. */
  RECORD_VALUE,
  /** The least bound known for the instance before the run. */
  RECORD_BOUND,
  /** The size of the files that were read. */
  INPUT_BYTES,
  /** When the plan was found. */
  BEST_SECONDS,
  /** 1 if the solver gave a better plan or bound after its time was up; those do not count. */
  LATE,
  /** The value of the best plan that came too late. */
  LATE_VALUE,
  /** The share of the optimum that the solver guarantees here if no limit stops it. */
  RATIO,
  /** The plan's value on the modular instance that Algorithm 1 left, if it ran. */
  REDUCED_VALUE,
  /** The solver's bound on that instance. */
  REDUCED_BOUND,
  /** The fewest calls with which any method can tell which items to keep. */
  LEAST_CALLS,
  /** The same for methods that ask about one profit class at a time. */
  LEAST_CALLS_BY_CLASS;

  /** The name of its column. */
  public String column() {
    return name().toLowerCase(Locale.ROOT);
  }
}
