package org.incknap.engine.conditions.prerequisites;

import java.util.Arrays;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.problem.ScheduleWindows;

/** Chooses a period's set by the first nodes of a {@link ClosurePass} that branches at random. */
final class ClosureDive implements RangeRebuild.SetSearch {
  // The mean number of nodes, and about the work of one for each item and pair.
  private static final double NODES = 100;
  private static final double NODE_WORK = 10;

  private final ConditionsWorkspace workspace;
  private final ClosurePass pass;
  private final boolean[] held;

  ClosureDive(ConditionsWorkspace workspace) {
    this.workspace = workspace;
    pass =
        new ClosurePass(
            workspace.problem, workspace.run, workspace.random::nextDouble, this::found);
    held = new boolean[workspace.problem.size];
  }

  @Override
  public boolean[] choose(ScheduleWindows windows, int period) {
    long profit = 0;
    for (int item = 0; item < held.length; item++) {
      held[item] = windows.due[item] <= period;
      profit += held[item] ? workspace.problem.instance.profit(item) : 0;
    }
    pass.start(windows, period, profit, profit);
    double nodes = NODES * (0.3 + workspace.random.nextExponential());
    for (int node = 0; node < nodes && !pass.isDone() && !workspace.run.spend(0); node++) {
      pass.step();
    }
    return held;
  }

  @Override
  public double work() {
    return NODES * NODE_WORK * (workspace.problem.size + workspace.problem.pairs);
  }

  private void found(int[] items, int count, long profit) {
    Arrays.fill(held, false);
    for (int k = 0; k < count; k++) {
      held[items[k]] = true;
    }
    workspace.run.spend(count);
  }
}
