package org.incknap.engine.dp;

import org.incknap.engine.run.WorkMeter;

/** A share of a run's work for one attempt, so that no attempt can starve the rest. */
final class WorkBudget {
  private final WorkMeter meter;
  private final long until;

  WorkBudget(WorkMeter meter, long work) {
    this.meter = meter;
    until = meter.work() + work;
  }

  /** Counts work, and says whether to give up. Once true, it stays true. */
  boolean spend(long units) {
    return meter.spend(units) || meter.work() > until;
  }

  long memoryBytes() {
    return meter.memoryBytes();
  }
}
