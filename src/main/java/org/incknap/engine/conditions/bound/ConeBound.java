package org.incknap.engine.conditions.bound;

import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.plan.TopologicalRounding;
import org.incknap.engine.conditions.problem.ScheduleWindows;

/**
 * Weighs every item together with all that it needs, closes the periods in which that does not fit,
 * and then solves the {@link CriticalMultipliers} again. Without this they take a thin slice of a
 * deep pit early, which no plan can. O(n pairs), in steps.
 */
public final class ConeBound {
  private static final long WORK_PER_STEP = 5_000_000;

  private final ConditionsWorkspace workspace;
  private final TopologicalRounding rounding;
  private final ScheduleWindows windows;
  private int next;

  public ConeBound(ConditionsWorkspace workspace, TopologicalRounding rounding) {
    this.workspace = workspace;
    this.rounding = rounding;
    windows = workspace.windows.copy();
  }

  /** False once it has offered its bound. */
  public boolean step() {
    next = windows.fitWithPrerequisites(next, WORK_PER_STEP, workspace.run);
    if (next < workspace.problem.size && !workspace.run.shouldStop()) {
      return true;
    }
    CriticalMultipliers.solve(workspace.problem, windows, workspace.run, workspace.run)
        .ifPresent(solved -> rounding.round(solved.plan()));
    return false;
  }
}
