package org.incknap.engine.conditions.prerequisites;

import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.PeriodRange;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.search.Method;

/**
 * Makes a search for one period serve any number. Each step rebuilds a range of the incumbent's
 * periods: the search chooses the set of one of them, and then in the same way those before within
 * that set, and those after around it.
 */
final class RangeRebuild implements Method {
  /** A search for the set that one period holds. */
  interface SetSearch {
    /** Marks a closed set that fits the period, and that the windows allow for it. */
    boolean[] choose(ScheduleWindows windows, int period);

    /** About the work of one choice among all items. */
    double work();
  }

  private final ConditionsWorkspace workspace;
  private final ConditionedProblem problem;
  private final SetSearch search;
  private PeriodRange range;

  RangeRebuild(ConditionsWorkspace workspace, SetSearch search) {
    this.workspace = workspace;
    this.search = search;
    problem = workspace.problem;
    range = PeriodRange.random(problem.periods, workspace.random);
  }

  @Override
  public boolean step() {
    ScheduleWindows windows = workspace.windows.around(workspace.incumbent(), range);
    workspace.run.spend(20L * problem.size + 2 * problem.pairs + problem.periods);
    if (rebuild(windows, range.from(), range.to())) {
      workspace.offer(windows.due);
    }
    range = PeriodRange.random(problem.periods, workspace.random);
    return true;
  }

  @Override
  public double nextWork() {
    double width = range.to() - range.from();
    return width * (search.work() / problem.periods + workOfPeriod());
  }

  private long workOfPeriod() {
    return 8L * problem.size + problem.pairs + problem.periods;
  }

  /** False if the windows no longer hold a plan. If the run ends, they are left partly open. */
  private boolean rebuild(ScheduleWindows windows, int from, int to) {
    if (from == to || workspace.run.spend(workOfPeriod())) {
      return true;
    }
    int period = from + workspace.random.nextInt(to - from);
    boolean[] held = search.choose(windows, period);
    for (int item = 0; item < problem.size; item++) {
      if (windows.first[item] <= period && period < windows.due[item]) {
        windows.due[item] = held[item] ? period : windows.due[item];
        windows.first[item] = held[item] ? windows.first[item] : period + 1;
      }
    }
    // What is required later may not fit beside the set.
    return windows.fit() && rebuild(windows, from, period) && rebuild(windows, period + 1, to);
  }
}
