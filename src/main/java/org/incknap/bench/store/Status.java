package org.incknap.bench.store;

/** How a cell ended. */
public enum Status {
  /** Measured, and a plan was proved optimal. */
  OPTIMAL,
  /** Measured, with a verified plan that was not proved optimal. */
  FEASIBLE,
  /** Measured; the cell has no plan. */
  MEASURED,
  /** The method does not apply to the instance, or cannot run on the machine. */
  SKIPPED,
  /** The solver found no plan in time that keeps to the resources. One may exist. */
  NO_PLAN,
  /** The solver proved that no plan keeps to the resources. */
  IMPOSSIBLE,
  /** It threw, its JVM died, or its plan failed verification. */
  ERROR,
  /** It overran its deadline and was killed. */
  TIMEOUT,
  /** It exhausted the heap. */
  OUT_OF_MEMORY;

  /** Whether the row has measurements. */
  public boolean isMeasured() {
    return this == OPTIMAL || this == FEASIBLE || this == MEASURED;
  }

  /** Whether a solve ran to its end and has no plan to show. */
  public boolean isWithoutPlan() {
    return this == NO_PLAN || this == IMPOSSIBLE;
  }

  /** Whether it makes the run fail. */
  public boolean isFailure() {
    return this == ERROR || this == TIMEOUT || this == OUT_OF_MEMORY;
  }

  /** The name in CSV files. */
  public String label() {
    return Labels.of(this);
  }
}
