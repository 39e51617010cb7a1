package org.incknap.engine.run;

import java.time.Duration;
import java.util.function.ObjIntConsumer;
import org.incknap.model.StopReason;
import org.incknap.oracle.SetFunction;

/**
 * One run of an {@link Algorithm}. Only the code that steers a run takes the whole of it; its parts
 * ask for the {@link WorkMeter}, {@link PlanSink} or {@link BoundSink} that they need.
 */
public interface Run extends WorkMeter, PlanSink, BoundSink {
  /** The source of the plan and the bound that a run starts with, and of work between methods. */
  String START = "start";

  /** The limits, seed and parameters. */
  Settings settings();

  /** The instance's function; calls through this are counted in the solution. */
  SetFunction oracle();

  /** What remains of the time limit, for a solver that runs on a clock of its own. */
  Duration timeLeft();

  /** Ends the run for a reason that only the algorithm can see, unless it has already ended. */
  void stop(StopReason reason);

  /**
   * Records a bound that another solver states but that is not proved here. It ends no run.
   *
   * @throws IllegalStateException if a plan offered before or after is worth more
   */
  void claimBound(long stated);

  /** Adds a remark for the reader of the solution. */
  void note(String remark);

  /**
   * Runs {@code task} once for each worker, on as many threads, and returns when all have ended.
   * Worker 0 runs on the calling thread.
   *
   * <p>Each worker gets its index and a run of its own: an equal share of the work left and of the
   * memory cap, and its own seed. Workers must share nothing else that is mutable. Whenever one
   * spends work, its plan and bound may improve by what the others have found. Under a work limit
   * they advance in step by their work, so the outcome does not depend on the machine, and the
   * slowest sets the pace.
   *
   * @param workers from 1 to {@link Settings#threads}
   */
  void inParallel(int workers, ObjIntConsumer<Run> task);
}
