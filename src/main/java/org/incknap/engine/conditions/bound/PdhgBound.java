package org.incknap.engine.conditions.bound;

import org.incknap.engine.conditions.lp.Pdhg;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.problem.RelaxedSchedule;
import org.incknap.engine.run.Run;
import org.incknap.engine.search.Method;
import org.jspecify.annotations.Nullable;

/** Approaches the bound of the whole {@link ScheduleProgram} by a first-order method. */
public final class PdhgBound implements Method {
  private static final int BYTES_PER_ENTRY = 50;
  private static final int FIRST_ITERATIONS = 25;
  private static final int MOST_ITERATIONS = 200;
  // A step makes progress if it closes this part of the gap.
  private static final double PROGRESS = 0.02;
  private static final int PATIENCE = 3;

  private final ConditionsWorkspace workspace;
  private final Run run;
  private final long mostSize;
  private @Nullable ScheduleProgram model;
  private @Nullable Pdhg pdhg;
  private int iterations = FIRST_ITERATIONS;
  private long bound = NO_BOUND;
  private int idleSteps;

  public PdhgBound(ConditionsWorkspace workspace, long bytes) {
    this.workspace = workspace;
    run = workspace.run;
    mostSize = bytes / BYTES_PER_ENTRY;
  }

  @Override
  public boolean step() {
    if (model == null || pdhg == null) {
      model = ScheduleProgram.of(workspace, workspace.windows, mostSize).orElse(null);
      pdhg = model == null ? null : start(model);
      return model != null;
    }
    pdhg.advance(iterations);
    iterations = Math.min(MOST_ITERATIONS, iterations + iterations / 4);
    long reached = model.bound(pdhg.multipliers(), NO_BOUND);
    run.spend(2 * model.program.workOfPass());
    boolean progress = (double) bound - reached > PROGRESS * ((double) reached - run.value());
    idleSteps = progress ? 0 : idleSteps + 1;
    bound = Math.min(bound, reached);
    RelaxedSchedule fractional = model.suggestion(pdhg.values(), pdhg.multipliers());
    if ((double) bound - run.bound() <= 0.2 * ((double) run.bound() - run.value())) {
      workspace.guide = fractional;
    }
    workspace.rounding.round(fractional);
    return idleSteps < PATIENCE;
  }

  @Override
  public long bound() {
    return bound;
  }

  /** Until it stalls it is the best hope for a large program, however far behind it starts. */
  @Override
  public boolean isStarting() {
    return bound > run.bound();
  }

  private Pdhg start(ScheduleProgram of) {
    Pdhg method = new Pdhg(of.program, run);
    // The closures misjudge overlap and erratic earnings too much to be a good start there.
    if (workspace.problem.instance.isModular() && workspace.problem.statedEarnings == 0) {
      RelaxedSchedule guess = workspace.guide;
      ItemColumns columns = of.columns;
      for (int item = 0; item < guess.opening().length; item++) {
        for (int j = columns.start[item]; j < columns.start[item + 1]; j++) {
          method.values()[j] = columns.period[j] >= guess.opening()[item] ? 1 : 0;
        }
      }
      for (int t = 0; t < guess.multipliers().length; t++) {
        method.guessMultiplier(t, guess.multipliers()[t]);
      }
    }
    return method;
  }
}
