package org.incknap.engine.conditions.heuristic;

import java.util.Arrays;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.PeriodRange;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.conditions.tree.ScheduleTree;
import org.incknap.engine.search.FastRandom;
import org.incknap.engine.search.Method;
import org.incknap.util.RadixOrder;

/**
 * Large neighbourhood search: frees some items of a range of periods, and solves for them by a
 * {@link ScheduleTree}. The neighbourhoods grow while they are solved within their work, and shrink
 * while they are not.
 */
public final class TreeNeighbourhoods implements Method {
  private static final long LARGEST_PROGRAM = 30_000;
  private static final double LEAST_WORK = 1.2e6;
  private static final double PART_OF_WORK_BEFORE = 0.02;
  private static final int FIRST_FREED = 30;
  private static final int FEWEST_FREED = 5;
  private static final double GROWTH = 1.25;
  // A smaller difference from the relaxation, in periods, is its solver's inaccuracy.
  private static final double LEAST_DOUBT = 0.02;

  private final ConditionsWorkspace workspace;
  private final ConditionedProblem problem;
  private final FastRandom random;
  private final long bytes;
  private double freed = FIRST_FREED;
  private long spent;

  public TreeNeighbourhoods(ConditionsWorkspace workspace, long bytes) {
    this.workspace = workspace;
    random = workspace.random;
    this.bytes = bytes;
    problem = workspace.problem;
  }

  @Override
  public boolean step() {
    long start = workspace.run.work();
    PeriodRange range = PeriodRange.random(problem.periods, random);
    int[] schedule = workspace.incumbent();
    ScheduleWindows windows = workspace.windows.around(schedule, range);
    int[] order = byInterest(windows.freeItems(), schedule);
    int open = Math.min((int) freed, order.length);
    windows.fix(Arrays.copyOfRange(order, open, order.length), schedule);
    windows.fit();
    workspace.run.spend(2 * problem.workOfWindows() + 3 * problem.pairs);
    ScheduleTree tree = new ScheduleTree(workspace, windows, LARGEST_PROGRAM, bytes);
    double allowed = Math.max(LEAST_WORK, PART_OF_WORK_BEFORE * spent);
    boolean more = true;
    while (more && workspace.run.work() - start < allowed) {
      more = tree.step() && !workspace.run.spend(1);
    }
    boolean solved = tree.bound() == workspace.run.value();
    // A range with fewer items than may be freed says nothing about larger neighbourhoods.
    if (open < order.length || !solved) {
      freed = Math.max(FEWEST_FREED, open * (solved ? GROWTH : 1 / GROWTH));
    }
    spent += workspace.run.work() - start;
    return true;
  }

  @Override
  public double nextWork() {
    return workspace.run.hasPlan() ? 0 : Double.POSITIVE_INFINITY;
  }

  /** A random order. Half the time, items on which plan and relaxation differ tend to be first. */
  private int[] byInterest(int[] items, int[] schedule) {
    long[] rank = new long[problem.size];
    boolean guided = random.nextDouble() < 0.5;
    for (int item : items) {
      double doubt = Math.min(1, Math.abs(workspace.guide.expected()[item] - schedule[item]));
      double interest = random.nextDouble() + (guided && doubt > LEAST_DOUBT ? 0.5 + doubt : 0);
      rank[item] = (long) (-1e6 * interest);
    }
    return RadixOrder.sorted(items, item -> rank[item]);
  }
}
