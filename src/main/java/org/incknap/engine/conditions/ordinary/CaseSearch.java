package org.incknap.engine.conditions.ordinary;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.search.Method;
import org.incknap.util.RadixOrder;
import org.jspecify.annotations.Nullable;

/**
 * For instances in which few items have conditions: branch and bound on the periods of those, with
 * the solver for ordinary instances on each case's {@link OrdinaryRest}. A case is split on an item
 * whose condition its plan breaks, and otherwise solved again with more work. Only profits that add
 * up are split, as fixing an item does not tighten the remainder of another function.
 */
public final class CaseSearch implements Method {
  static final int GROWTH = 4;
  private static final int MOST_CASES = 20_000;

  private final ConditionsWorkspace workspace;
  private final ConditionedProblem problem;

  private final long bytes;
  private final int[] entangled;
  private final long leastWork;
  private final PriorityQueue<Case> cases =
      new PriorityQueue<>(Comparator.comparingLong(Case::bound).reversed());

  /** An item's period, after earlier decisions. */
  private record Decision(int item, int period, @Nullable Decision before) {}

  /** Its next solve gets this work; 0 if none would help. */
  private record Case(@Nullable Decision last, long bound, long work) {}

  public CaseSearch(ConditionsWorkspace workspace, long bytes) {

    this.workspace = workspace;

    this.bytes = bytes;
    problem = workspace.problem;
    entangled = RadixOrder.sorted(entangled(workspace), item -> -problem.weight[item]);
    leastWork = OrdinaryRest.leastWork(problem);
    cases.add(new Case(null, workspace.run.bound(), leastWork));
  }

  /** The free items that have a condition. */
  public static int[] entangled(ConditionsWorkspace workspace) {
    ConditionedProblem problem = workspace.problem;
    return Arrays.stream(workspace.windows.freeItems())
        .filter(
            item ->
                problem.hasStatedEarning(item)
                    || problem.instance.conditions().earliest(item) > 0
                    || problem.latest[item] < problem.periods - 1
                    || workspace.windows.due[item] < problem.periods
                    || problem.rivals[item].length > 1
                    || problem.prerequisites[item].length + problem.dependants[item].length > 0)
        .toArray();
  }

  @Override
  public long bound() {
    return cases.isEmpty() ? workspace.value() : cases.peek().bound;
  }

  @Override
  public double nextWork() {
    return cases.isEmpty() ? 0 : cases.peek().work;
  }

  /** Works on the case with the largest bound. */
  @Override
  public boolean step() {
    Case top = cases.poll();
    if (top != null && top.bound > workspace.run.value()) {
      ScheduleWindows windows = workspace.windows.copy();
      boolean possible = true;
      for (Decision decision = top.last; decision != null; decision = decision.before) {
        possible = possible && windows.fix(decision.item, decision.period);
      }
      workspace.run.spend(5L * problem.size);
      if (possible && windows.fit()) {
        solve(top, windows);
      }
    }
    return !cases.isEmpty() && cases.peek().work > 0;
  }

  private void solve(Case top, ScheduleWindows windows) {
    OrdinaryRest remainder = OrdinaryRest.solve(workspace, windows, top.work, bytes);
    long most = Math.min(top.bound, remainder.bound());
    if (most <= workspace.run.value()) {
      return;
    }
    int[] schedule = remainder.schedule();
    int broken =
        Arrays.stream(entangled)
            .filter(item -> windows.isFree(item) && isBroken(item, schedule, windows))
            .findFirst()
            .orElse(-1);
    if (broken < 0) {
      workspace.offer(schedule);
    } else if (!workspace.run.spend(0)) {
      workspace.rounding.repair(schedule);
    }
    if (broken < 0 || !problem.instance.isModular() || cases.size() > MOST_CASES) {
      cases.add(new Case(top.last, most, remainder.cutShort() ? top.work * GROWTH : 0));
      return;
    }
    for (int t = windows.due[broken]; t >= windows.first[broken]; t--) {
      if (t <= problem.latest[broken] || t == problem.periods) {
        cases.add(new Case(new Decision(broken, t, top.last), most, leastWork));
      }
    }
  }

  /**
   * Whether the schedule breaks a condition of the item, or the remainder misjudges its earning.
   */
  private boolean isBroken(int item, int[] schedule, ScheduleWindows windows) {
    int t = schedule[item];
    boolean inserted = t < problem.periods;
    return problem.hasStatedEarning(item)
        || t < windows.first[item]
        || t > windows.due[item]
        || (inserted && (t > problem.latest[item] || problem.instance.profit(item) < 0))
        || Arrays.stream(problem.prerequisites[item]).anyMatch(needed -> schedule[needed] > t)
        || (inserted
            && Arrays.stream(problem.rivals[item])
                .anyMatch(rival -> rival != item && schedule[rival] < problem.periods));
  }
}
