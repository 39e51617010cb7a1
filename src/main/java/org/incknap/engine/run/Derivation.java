package org.incknap.engine.run;

import org.incknap.model.Instance;
import org.incknap.model.Plan;

/** An instance that stands for another: its optimum plus {@link #offset} is the other's optimum. */
public interface Derivation {
  Instance instance();

  long offset();

  /** A feasible plan of the original, worth this one's value plus the offset. */
  Plan back(Plan plan);

  /** A feasible plan of the derived instance, worth at least this one's value less the offset. */
  Plan forward(Plan plan);
}
