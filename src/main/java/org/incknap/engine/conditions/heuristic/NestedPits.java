package org.incknap.engine.conditions.heuristic;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.incknap.engine.conditions.bound.CriticalMultipliers;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.PeriodRange;
import org.incknap.engine.conditions.problem.RelaxedSchedule;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.search.FastRandom;
import org.incknap.engine.search.Method;

/**
 * Plans for dense prerequisites, as in mines. There the relaxation often spreads one large lump
 * evenly over several periods without saying which part comes first, and small moves cannot change
 * a wrong guess. Closures on distorted profits break the lump up: costs are inflated at random, as
 * in the nested pits of mine planning, or items are pulled towards their last periods. Annealing
 * then fills the capacities. The work goes to the periods that fall furthest short of the
 * relaxation.
 */
public final class NestedPits implements Method {
  // Tuned on a real mine. The first two are shares of the steps.
  private static final double INFLATED = 0.15;
  private static final double PULLED = 0.35;
  private static final double MOST_INFLATION = 0.8;
  private static final double PULL = 0.03;
  // The chance that a range grows by another period.
  private static final double WIDENING = 0.3;
  private static final double INFLATED_WIDENING = 0.8;
  // In parts of the mean that a step gains or loses at the multipliers.
  private static final double LEAST_HOT = 0.8;
  private static final double MOST_HOT = 2.6;
  private static final double COLD = 0.06;
  private static final double SOFTNESS = 20;
  private static final double LEAST_WORK_PER_ITEM = 5000;
  private static final double LONGEST_RUN = 0.04;
  // A period is drawn in proportion to this power of its shortfall.
  private static final double POWER = 0.75;

  private final ConditionsWorkspace workspace;
  private final ConditionedProblem problem;

  private final IteratedAnnealing annealing;
  private final FastRandom random;
  private long spent;

  public NestedPits(ConditionsWorkspace workspace, long bytes) {
    this.workspace = workspace;
    problem = workspace.problem;
    random = workspace.random;
    annealing = new IteratedAnnealing(workspace, bytes);
  }

  @Override
  public boolean step() {
    long before = workspace.run.work();
    int[] start = workspace.incumbent();
    double kind = spent == 0 ? 0 : random.nextDouble();
    boolean inflates = kind < INFLATED;
    boolean pulls = kind < INFLATED + PULLED;
    PeriodRange range = range(start, inflates ? INFLATED_WIDENING : WIDENING);
    ScheduleWindows windows = workspace.windows.around(start, range);
    workspace.run.spend(problem.workOfWindows() + 2 * problem.pairs);
    if (inflates) {
      start = rounded(windows, MOST_INFLATION * random.nextDouble(), item -> 0);
    }
    if (pulls) {
      int[] last = start;
      double half = (range.to() - range.from()) / 2.0;
      double pull = Math.min(PULL * (0.3 + random.nextDouble()), 1 / half);
      start =
          rounded(
              windows,
              0,
              item -> pull * Math.max(-half, Math.min(half, range.from() + half - last[item])));
      annealing.remember(start);
    }
    int[] free = windows.freeItems();
    if (free.length > 0 && !workspace.run.shouldStop()) {
      annealing.improve(
          start, cooling(start, free, range, pulls && !inflates), workspace.guide.multipliers());
    }
    spent += workspace.run.work() - before;
    return true;
  }

  /** A range around a period that is drawn by its shortfall. */
  private PeriodRange range(int[] schedule, double widening) {
    long[] held = problem.worthByPeriod(schedule);
    long[] due = problem.worthByPeriod(workspace.windows.due);
    workspace.run.spend(4L * problem.size + 2 * problem.statedEarnings + 30L * problem.periods);
    double[] shortfall = new double[problem.periods];
    Arrays.setAll(
        shortfall,
        t -> StrictMath.pow(Math.max(1e-9, workspace.periodBounds[t] - held[t] + due[t]), POWER));
    double drawn = random.nextDouble() * Arrays.stream(shortfall).sum();
    int from = 0;
    for (; from + 1 < problem.periods && drawn >= shortfall[from]; from++) {
      drawn -= shortfall[from];
    }
    int to = from + 1;
    while (random.nextDouble() < widening && to - from < problem.periods) {
      double earlier = from > 0 ? shortfall[from - 1] : 0;
      if (to == problem.periods || random.nextDouble() * (earlier + shortfall[to]) < earlier) {
        from--;
      } else {
        to++;
      }
    }
    return new PeriodRange(from, to);
  }

  private int[] rounded(ScheduleWindows windows, double inflation, IntToDoubleFunction bias) {
    RelaxedSchedule fractional =
        CriticalMultipliers.distorted(problem, windows, inflation, bias, workspace.run)
            .orElse(null);
    return fractional == null ? workspace.incumbent() : workspace.rounding.round(fractional);
  }

  private Cooling cooling(int[] start, int[] free, PeriodRange range, boolean gently) {
    double stake = 1;
    double earned = 1;
    double weight = 1;
    for (int item : free) {
      int t = Math.max(range.from(), Math.min(start[item], range.to() - 1));
      double step = (double) (problem.earning(item, t) - problem.earning(item, t + 1));
      stake +=
          Math.abs(step - workspace.guide.multipliers()[t] * problem.weight[item]) / free.length;
      earned += Math.abs(step);
      weight += (double) problem.weight[item];
    }
    double hot =
        stake * (gently ? LEAST_HOT : LEAST_HOT + (MOST_HOT - LEAST_HOT) * random.nextDouble());
    double work =
        Math.max(LEAST_WORK_PER_ITEM * free.length, LONGEST_RUN * spent * random.nextDouble());
    return new Cooling(range, hot, stake * COLD, SOFTNESS, earned / weight / 2, work);
  }
}
