package org.incknap.engine.run;

import java.time.Duration;
import org.incknap.model.StopReason;
import org.incknap.oracle.SetFunction;

/**
 * One run of an {@link Algorithm}. Only the code that steers a run takes the whole of it; its parts
 * ask for the {@link WorkMeter}, {@link PlanSink} or {@link BoundSink} that they need.
 */
public interface Run extends WorkMeter, PlanSink, BoundSink {
  /** The limits, seed and parameters. */
  Settings settings();

  /** The instance's function; calls through this are counted in the solution. */
  SetFunction oracle();

  /** What remains of the time limit, for a solver that runs on a clock of its own. */
  Duration timeLeft();

  /** Ends the run for a reason that only the algorithm can see, unless it has already ended. */
  void stop(StopReason reason);

  /** Adds a remark for the reader of the solution. */
  void note(String remark);
}
