package org.incknap.engine.mip;

import org.incknap.model.StopReason;

/** One MIP solver, called on a thread of its own. */
public interface Engine {
  /**
   * How an engine's run ended.
   *
   * @param reason {@code FINISHED} if it closed the gap as it sees it, else the limit it reached
   * @param work the work units it spent
   */
  record Outcome(StopReason reason, long work) {}

  /** Solves the job's program, reporting solutions and bounds to the job. */
  Outcome solve(Job job);
}
