package org.incknap.engine.conditions.bound;

import java.util.Arrays;
import java.util.function.Consumer;
import org.incknap.engine.conditions.plan.BestSchedule;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.Domains;
import org.incknap.engine.conditions.problem.PeriodWindow;
import org.incknap.engine.conditions.problem.RelaxedSchedule;
import org.incknap.engine.search.FastRandom;
import org.incknap.util.RadixOrder;

/**
 * Large neighbourhood search: frees some items of a window of periods, and solves for them by a
 * {@link ScheduleTree}. The neighbourhoods grow while they are solved within their work, and shrink
 * while they are not. The constants were tuned on programmes, networks and sites of 150 to 1,000
 * items.
 */
public final class WindowTrees {
  private static final long LARGEST_PROGRAM = 30_000;
  private static final double LEAST_WORK = 3e6;
  private static final double PART_OF_WORK_BEFORE = 0.02;
  private static final double PLUNGE = 0.7;
  private static final double GUIDED = 0.5;
  private static final int FIRST_FREED = 30;

  private final BestSchedule best;
  private final ConditionedProblem problem;
  private final FastRandom random;
  private final Consumer<RelaxedSchedule> heuristic;
  private final long bytes;
  // How many items are freed, for windows of 1, 2 to 3, 4 to 7, ... steps.
  private final double[] freed = new double[Integer.SIZE];
  private long spent;

  public WindowTrees(
      BestSchedule best, FastRandom random, Consumer<RelaxedSchedule> heuristic, long bytes) {
    this.best = best;
    this.random = random;
    this.heuristic = heuristic;
    this.bytes = bytes;
    problem = best.problem;
    Arrays.fill(freed, FIRST_FREED);
  }

  /** Searches one neighbourhood, often of the items on which the relaxation and the plan differ. */
  public void step(RelaxedSchedule relaxation) {
    long start = best.run.work();
    PeriodWindow window = PeriodWindow.random(problem.periods, random);
    int kind = Integer.SIZE - Integer.numberOfLeadingZeros(window.to() - window.from());
    int[] schedule = best.schedule();
    Domains domains = best.domains.around(schedule, window);
    int[] order = byInterest(domains.freeItems(), schedule, relaxation);
    for (int k = (int) freed[kind]; k < order.length; k++) {
      domains.fix(order[k], schedule[order[k]]);
    }
    domains.fit();
    best.run.spend(30L * problem.size + 3 * problem.pairs);
    ScheduleTree tree = new ScheduleTree(best, domains, LARGEST_PROGRAM, bytes, PLUNGE, heuristic);
    double allowed = Math.max(LEAST_WORK, PART_OF_WORK_BEFORE * spent);
    for (boolean open = true; open && best.run.work() - start < allowed; ) {
      open = tree.step() && !best.run.spend(1);
    }
    boolean solved = tree.bound() == best.run.value();
    if (!solved || freed[kind] < order.length) {
      freed[kind] = Math.max(5, Math.min(freed[kind], order.length) * (solved ? 1.2 : 0.8));
    }
    spent += best.run.work() - start;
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
