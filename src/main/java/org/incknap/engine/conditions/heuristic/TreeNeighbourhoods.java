package org.incknap.engine.conditions.heuristic;

import java.util.Arrays;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.PeriodRange;
import org.incknap.engine.conditions.problem.RelaxedSchedule;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.conditions.tree.ScheduleTree;
import org.incknap.engine.search.FastRandom;
import org.incknap.engine.search.Method;
import org.incknap.util.RadixOrder;

/**
 * Large neighbourhood search: frees some items of a range of periods, and solves for them by a
 * {@link ScheduleTree}. The neighbourhoods grow while they are solved within their work, and shrink
 * while they are not. The constants were tuned on programmes, networks and sites of 150 to 1,000
 * items.
 */
public final class TreeNeighbourhoods implements Method {
  private static final long LARGEST_PROGRAM = 30_000;
  private static final double LEAST_WORK = 1.2e6;
  private static final double PART_OF_WORK_BEFORE = 0.02;
  private static final double PLUNGE = 0.7;
  private static final double GUIDED = 0.5;
  private static final int FIRST_FREED = 30;

  private final ConditionsWorkspace workspace;
  private final ConditionedProblem problem;
  private final FastRandom random;

  private final long bytes;
  // How many items are freed, for windows of 1, 2 to 3, 4 to 7, ... steps.
  private final double[] freed = new double[Integer.SIZE];
  private long spent;

  public TreeNeighbourhoods(ConditionsWorkspace workspace, long bytes) {

    this.workspace = workspace;
    random = workspace.random;

    this.bytes = bytes;
    problem = workspace.problem;
    Arrays.fill(freed, FIRST_FREED);
  }

  /** Searches one neighbourhood, often of the items on which the relaxation and the plan differ. */
  @Override
  public boolean step() {
    long start = workspace.run.work();
    PeriodRange range = PeriodRange.random(problem.periods, random);
    int kind = Integer.SIZE - Integer.numberOfLeadingZeros(range.to() - range.from());
    int[] schedule = workspace.incumbent();
    ScheduleWindows windows = workspace.windows.around(schedule, range);
    int[] order = byInterest(windows.freeItems(), schedule, workspace.guide);
    windows.fix(
        Arrays.copyOfRange(order, Math.min((int) freed[kind], order.length), order.length),
        schedule);
    windows.fit();
    workspace.run.spend(2 * problem.workOfWindows() + 3 * problem.pairs);
    ScheduleTree tree = new ScheduleTree(workspace, windows, LARGEST_PROGRAM, bytes, PLUNGE);
    double allowed = Math.max(LEAST_WORK, PART_OF_WORK_BEFORE * spent);
    for (boolean open = true; open && workspace.run.work() - start < allowed; ) {
      open = tree.step() && !workspace.run.spend(1);
    }
    boolean solved = tree.bound() == workspace.run.value();
    if (!solved || freed[kind] < order.length) {
      freed[kind] = Math.max(5, Math.min(freed[kind], order.length) * (solved ? 1.2 : 0.8));
    }
    spent += workspace.run.work() - start;
    return true;
  }

  @Override
  public double nextWork() {
    return workspace.run.hasPlan() ? 0 : Double.POSITIVE_INFINITY;
  }

  private int[] byInterest(int[] items, int[] schedule, RelaxedSchedule relaxation) {
    long[] rank = new long[problem.size];
    boolean guided = random.nextDouble() < GUIDED;
    for (int item : items) {
      double doubt = Math.min(1, Math.abs(relaxation.expected()[item] - schedule[item]));
      double interest = random.nextDouble() + (guided && doubt > 0.02 ? 0.5 + doubt : 0);
      rank[item] = (long) (-1e6 * interest);
    }
    return RadixOrder.sorted(items, item -> rank[item]);
  }
}
