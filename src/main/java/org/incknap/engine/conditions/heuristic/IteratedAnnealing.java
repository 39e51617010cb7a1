package org.incknap.engine.conditions.heuristic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.PeriodRange;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.search.FastRandom;
import org.incknap.engine.search.Method;

/**
 * Anneals windows of periods again and again, and recombines the results by {@link ChainCrossover}.
 * Weights may span orders of magnitude, so each run takes its temperatures from a few random items,
 * and its length at random too. The constants were tuned on programmes, networks, sites and mines.
 */
public final class IteratedAnnealing implements Method {
  private static final int SAMPLED_ITEMS = 6;
  // The first temperature, in parts of the most that a sampled item has at stake.
  private static final double LEAST_HOT = 0.03;
  private static final double MOST_HOT = 0.3;
  // The last, in parts of the least.
  private static final double LEAST_COLD = 0.01;
  private static final double MOST_COLD = 0.3;
  private static final double LEAST_SOFTNESS = 3;
  private static final double MOST_SOFTNESS = 30;
  private static final double LEAST_WORK_PER_ITEM = 1200;
  // The longest run takes this part of all the work before it.
  private static final double LONGEST_RUN = 0.125;
  private static final double SHORTEST_RUN = 0.000125;

  private final ConditionsWorkspace workspace;
  private final ConditionedProblem problem;
  private final FastRandom random;
  private final ScheduleAnnealing annealing;
  private final ChainCrossover crossover;
  private final int[] candidates;
  private long spent;

  /** The pool takes no more than these bytes, if they hold two schedules. */
  public IteratedAnnealing(ConditionsWorkspace workspace, long bytes) {
    this.workspace = workspace;
    random = workspace.random;
    problem = workspace.problem;
    candidates = workspace.windows.freeItems();
    annealing = new ScheduleAnnealing(workspace);
    crossover = new ChainCrossover(workspace, bytes);
  }

  /** Anneals a random range of the best schedule. */
  @Override
  public boolean step() {
    double[] multipliers = workspace.guide.multipliers();
    long before = workspace.run.work();
    PeriodRange range =
        workspace.run.hasPlan()
            ? PeriodRange.random(problem.periods, random)
            : new PeriodRange(0, problem.periods);
    int[] start = workspace.incumbent();
    int[] inside = IntStream.of(candidates).filter(item -> range.contains(start[item])).toArray();
    workspace.run.spend(2L * candidates.length);
    if (inside.length > 0) {
      improve(start, cooling(start, inside, range, multipliers), multipliers);
    }
    spent += workspace.run.work() - before;
    return candidates.length > 0;
  }

  /** Anneals a feasible schedule, and offers the best that can be made with the result. */
  void improve(int[] start, Cooling cooling, double[] multipliers) {
    ScheduleWindows windows = workspace.windows.around(start, cooling.range());
    if (!workspace.run.hasPlan()) {
      // Optional items can only be in the way of a first plan.
      windows.fix(
          IntStream.of(candidates).filter(i -> start[i] == problem.periods).toArray(), start);
    }
    workspace.run.spend(problem.workOfWindows() + 2 * problem.pairs);
    int[] result = annealing.run(start, windows, cooling, multipliers);
    remember(result);
  }

  /** Adds a feasible schedule to the pool, and offers the best that can be made with it. */
  void remember(int[] schedule) {
    // Sets that keep to the resources in different schedules need not do so in one.
    if (workspace.run.shouldStop() || problem.instance.hasResources()) {
      workspace.offer(schedule);
    } else if (!Arrays.equals(schedule, workspace.incumbent())) {
      crossover.add(workspace.incumbent());
      crossover.add(schedule);
      workspace.offer(crossover.combine());
    }
  }

  private Cooling cooling(int[] start, int[] free, PeriodRange range, double[] multipliers) {
    double earned = 1;
    double weight = 1;
    double most = 1;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < SAMPLED_ITEMS; k++) {
      int item = free[random.nextInt(free.length)];
      int t = Math.min(start[item], range.to() - 1);
      double step = Math.abs((double) (problem.earning(item, t) - problem.earning(item, t + 1)));
      double rent = multipliers[t] * problem.weight[item];
      double stake = rent > 0 && !problem.instance.hasResources() ? rent : Math.max(1, step);
      earned += step;
      weight += (double) problem.weight[item];
      most = Math.max(most, stake);
      least = Math.min(least, stake);
    }
    double meanMultiplier =
        Arrays.stream(multipliers, range.from(), range.to()).average().orElseThrow();
    double hot = most * Cooling.logUniform(random, LEAST_HOT, MOST_HOT);
    double shortest = Math.max(LEAST_WORK_PER_ITEM * (free.length + 20), SHORTEST_RUN * spent);
    return new Cooling(
        range,
        hot,
        Math.min(hot / 5, least * Cooling.logUniform(random, LEAST_COLD, MOST_COLD)),
        Cooling.logUniform(random, LEAST_SOFTNESS, MOST_SOFTNESS),
        meanMultiplier > 0 ? meanMultiplier / 2 : earned / weight,
        Cooling.logUniform(random, shortest, Math.max(shortest, LONGEST_RUN * spent)));
  }
}
