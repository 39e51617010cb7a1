package org.incknap.engine.conditions.bound;

import java.util.Optional;
import org.incknap.engine.conditions.lp.Pdhg;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.problem.RelaxedSchedule;
import org.incknap.engine.run.Run;

/** Approaches the bound of the whole {@link ScheduleProgram} by a first-order method. */
public final class PdhgBound {
  private static final int BYTES_PER_ENTRY = 50;
  private static final int FIRST_ITERATIONS = 20;
  private static final int MOST_ITERATIONS = 200;

  // A step makes progress if it closes this part of the gap.
  private static final double PROGRESS = 0.03;
  private static final int PATIENCE = 4;

  private final ScheduleProgram model;
  private final Pdhg gradient;
  private final Run run;
  private int iterations = FIRST_ITERATIONS;
  private long least = Long.MAX_VALUE;
  private int steps;
  private int idleSteps;

  private PdhgBound(ScheduleProgram model, Run run) {
    this.model = model;
    this.run = run;
    gradient = new Pdhg(model.program, run);
  }

  /** Empty if the program needs more than these bytes. */
  public static Optional<PdhgBound> of(ConditionsWorkspace workspace, long bytes) {
    return ScheduleProgram.of(workspace, workspace.windows, bytes / BYTES_PER_ENTRY)
        .map(model -> new PdhgBound(model, workspace.run));
  }

  /** Goes on from a plan of another relaxation. */
  public void startFrom(RelaxedSchedule guess) {
    ItemColumns columns = model.columns;
    for (int item = 0; item < guess.opening().length; item++) {
      for (int j = columns.start[item]; j < columns.start[item + 1]; j++) {
        gradient.values()[j] = columns.period[j] >= guess.opening()[item] ? 1 : 0;
      }
    }
    for (int t = 0; t < guess.multipliers().length; t++) {
      gradient.guessPrice(t, guess.multipliers()[t]);
    }
  }

  /** The size of the program. */
  public long size() {
    return model.program.size();
  }

  /**
   * Whether no other method has a clearly better bound, so that this solution is the one to trust.
   */
  public boolean isBest() {
    return (double) least - run.bound() <= 0.2 * ((double) run.bound() - run.value());
  }

  /** Whether more steps are unlikely to matter. */
  public boolean hasStalled() {
    return idleSteps >= 2
        || (steps >= PATIENCE && (double) least - run.bound() > (double) run.bound() - run.value());
  }

  /** Iterates for a while, and offers the bound. */
  public RelaxedSchedule step() {
    gradient.advance(iterations);
    iterations = Math.min(MOST_ITERATIONS, iterations + iterations / 4);
    long bound = model.bound(gradient.multipliers(), Long.MAX_VALUE);
    run.offerBound(bound);
    boolean progress = (double) least - bound > PROGRESS * ((double) bound - run.value());
    idleSteps = progress ? 0 : idleSteps + 1;
    least = Math.min(least, bound);
    steps++;
    run.spend(2 * size());
    return model.suggestion(gradient.values(), gradient.multipliers(), 0.5);
  }
}
