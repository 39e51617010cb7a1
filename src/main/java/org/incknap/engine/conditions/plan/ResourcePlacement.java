package org.incknap.engine.conditions.plan;

import java.util.Arrays;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.ResourceChange;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.run.WorkMeter;

/** A schedule in which items move one at a time, and only to where the resources admit them. */
public final class ResourcePlacement {
  private final ConditionedProblem problem;
  private final WorkMeter meter;
  private final ResourceChange change;
  private final long[] room;
  // The period for which each item is charged. A required item is not until it has had its turn.
  private final int[] charged;

  ResourcePlacement(ConditionedProblem problem, WorkMeter meter) {
    this.problem = problem;
    this.meter = meter;
    change = new ResourceChange(problem.resources);
    room = problem.resources.limit.clone();
    charged = new int[problem.size];
    Arrays.fill(charged, problem.periods);
  }

  /** Closes the first periods of each window in which the item alone breaks a limit. */
  public static void closeMisfits(ConditionsWorkspace workspace) {
    ScheduleWindows windows = workspace.windows;
    ResourcePlacement empty = new ResourcePlacement(workspace.problem, workspace.run);
    int[] first = windows.first.clone();
    for (int item = 0; item < first.length; item++) {
      while (first[item] < windows.due[item]
          && !workspace.run.spend(0)
          && !empty.admits(item, first[item])) {
        first[item]++;
      }
    }
    windows.notBefore(first);
  }

  /** Charges the item for the first period of the range that admits it, or else for the last. */
  int placeEarly(int item, int first, int last) {
    int period = first;
    while (period < last && (period > problem.latest[item] || !admits(item, period))) {
      period = period > problem.latest[item] || meter.spend(0) ? last : period + 1;
    }
    return place(item, period);
  }

  /** Moves the item to the period of the range that admits it and earns most, late ones first. */
  int placeBest(int item, int first, int last) {
    int best = charged[item];
    for (int t = last; t >= first && !meter.spend(1); t = Math.min(t - 1, problem.latest[item])) {
      best = problem.earning(item, t) > problem.earning(item, best) && admits(item, t) ? t : best;
    }
    return place(item, best);
  }

  private boolean admits(int item, int period) {
    change.clear();
    change.move(item, charged[item], period);
    meter.spend(4 + 2L * change.steps);
    return change.fits(room);
  }

  private int place(int item, int period) {
    if (period != charged[item]) {
      admits(item, period);
      change.takeFrom(room);
      charged[item] = period;
    }
    return period;
  }
}
