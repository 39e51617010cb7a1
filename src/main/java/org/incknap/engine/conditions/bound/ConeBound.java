package org.incknap.engine.conditions.bound;

import java.util.Arrays;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.search.Method;

/**
 * Weighs every item together with all that it needs, closes the periods in which that does not fit,
 * and then solves the {@link CriticalMultipliers} again. Without this they take a thin slice of a
 * deep pit early, which no plan can. O(n pairs), in steps.
 */
public final class ConeBound implements Method {
  private static final long WORK_PER_STEP = 5_000_000;

  private final ConditionsWorkspace workspace;

  private final ScheduleWindows windows;
  private int next;

  public ConeBound(ConditionsWorkspace workspace) {
    this.workspace = workspace;

    windows = workspace.windows.copy();
  }

  @Override
  public boolean step() {
    next = windows.fitWithPrerequisites(next, WORK_PER_STEP, workspace.run);
    if (next < workspace.problem.size && !workspace.run.shouldStop()) {
      return true;
    }
    if (!Arrays.equals(windows.first, workspace.windows.first)) {
      CriticalMultipliers.guide(workspace, windows);
    }
    return false;
  }

  @Override
  public boolean isStarting() {
    return true;
  }

  @Override
  public double nextWork() {
    return WORK_PER_STEP;
  }
}
