package org.incknap.engine.search;

import org.incknap.engine.run.BoundSink;
import org.incknap.engine.run.WorkMeter;

/** What one worker's methods share. Each kind of instance adds its problem and its incumbent. */
public interface Workspace {
  WorkMeter meter();

  BoundSink bounds();

  /** The value of the incumbent: the best plan that this worker knows. */
  long value();

  /**
   * Offers the incumbent to the run if it is better, and takes over the run's plan if that is new.
   * Only needed where methods do not offer their plans themselves.
   */
  default void exchange() {}
}
