package org.incknap.engine.conditions.ordinary;

import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.search.Method;

/** Keeps the items with conditions as the incumbent has them, and solves for all the others. */
public final class FixAndOptimise implements Method {
  private final ConditionsWorkspace workspace;
  private final long bytes;
  private final int[] entangled;
  private long work;

  public FixAndOptimise(ConditionsWorkspace workspace, long bytes) {
    this.workspace = workspace;
    this.bytes = bytes;
    entangled = CaseSearch.entangled(workspace);
    work = 2 * OrdinaryRest.leastWork(workspace.problem);
  }

  @Override
  public boolean step() {
    long before = workspace.value();
    int[] schedule = workspace.incumbent();
    ScheduleWindows windows = workspace.windows.copy();
    windows.fix(entangled, schedule);
    OrdinaryRest rest = OrdinaryRest.solve(workspace, windows, work, bytes);
    work *= rest.cutShort() ? CaseSearch.GROWTH : 1;
    return workspace.offer(rest.schedule()) > before || rest.cutShort();
  }

  @Override
  public double nextWork() {
    return work;
  }
}
