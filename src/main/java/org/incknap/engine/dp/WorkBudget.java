package org.incknap.engine.dp;

import org.incknap.engine.run.WorkMeter;

/** A run's work up to some count, for one attempt, so that no attempt can starve the rest. */
record WorkBudget(WorkMeter meter, long until) {
  /** Counts work, and says whether to give up. Once true, it stays true. */
  boolean spend(long units) {
    return meter.spend(units) || meter.work() > until;
  }
}
