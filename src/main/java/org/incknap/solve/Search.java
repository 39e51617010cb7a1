package org.incknap.solve;

import java.time.Duration;
import org.incknap.engine.run.Referee;
import org.incknap.model.Plan;
import org.incknap.model.StopReason;
import org.incknap.oracle.SetFunction;

/**
 * One run of a solver: its clock, and the one place that accepts plans and bounds. Not thread-safe.
 */
public final class Search {
  private final Options options;
  private final Referee referee;

  Search(Options options, Referee referee) {
    this.options = options;
    this.referee = referee;
  }

  /** The limits, seed and parameters of this run. */
  public Options options() {
    return options;
  }

  /** The instance's function; calls through this are counted in the solution. */
  public SetFunction oracle() {
    return referee.oracle();
  }

  /**
   * Evaluates a plan, keeps it if it is the best so far, and returns its value.
   *
   * @throws IllegalStateException if the plan is infeasible or beats a bound given earlier
   */
  public long offer(Plan candidate) {
    return referee.offer(candidate);
  }

  /**
   * Records that no plan is worth more than {@code proven}.
   *
   * @throws IllegalStateException if a plan offered earlier is worth more
   */
  public void offerBound(long proven) {
    referee.offerBound(proven);
  }

  /**
   * Records a bound that is stated without proof, as by a solver that works within tolerances. It
   * goes to the {@linkplain Options#withClaimListener claim listener} alone, and ends no run.
   *
   * @throws IllegalStateException if a plan offered before or after is worth more
   */
  public void claimBound(long claimed) {
    referee.claimBound(claimed);
  }

  /**
   * Whether a feasible plan is known. Only with resources and required items may there be none;
   * then {@link #plan} breaks a limit, and {@link #value} is below that of any plan.
   */
  public boolean hasPlan() {
    return referee.hasPlan();
  }

  /** The best plan so far; at first the start plan, or else {@link Plan#minimal}. */
  public Plan plan() {
    return referee.plan();
  }

  /** The value of {@link #plan}. */
  public long value() {
    return referee.value();
  }

  /** The least bound so far. */
  public long bound() {
    return referee.bound();
  }

  /**
   * Counts work, and says whether to stop. Cheap enough for inner loops, as it reads the clock only
   * every few thousand units. A unit is about one step of such a loop.
   */
  public boolean spend(long units) {
    return referee.spend(units);
  }

  /**
   * Whether the gap is closed or within epsilon, a limit is reached, or the thread is interrupted.
   */
  public boolean shouldStop() {
    return referee.shouldStop();
  }

  /** The work counted so far. */
  public long work() {
    return referee.work();
  }

  /** What remains of the time limit, for a solver that runs on a clock of its own. */
  public Duration timeLeft() {
    return referee.timeLeft();
  }

  /** What the solver's tables may take: the memory cap, or a third of the heap if that is less. */
  public long memoryBytes() {
    return referee.memoryBytes();
  }

  /** Ends the run for a reason that only the solver can see, unless it has already ended. */
  public void stop(StopReason reason) {
    referee.stop(reason);
  }

  /** Adds a remark for the reader of the solution. */
  public void note(String remark) {
    referee.note(remark);
  }

  Referee referee() {
    return referee;
  }
}
