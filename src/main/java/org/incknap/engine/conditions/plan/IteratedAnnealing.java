package org.incknap.engine.conditions.plan;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.Domains;
import org.incknap.engine.conditions.problem.PeriodWindow;
import org.incknap.engine.search.FastRandom;

/**
 * Anneals windows of periods again and again, and recombines the results by {@link ChainCrossover}.
 * Weights may span orders of magnitude, so each run takes its temperatures from a few random items,
 * and its length at random too. The constants were tuned on programmes, networks, sites and mines.
 */
public final class IteratedAnnealing {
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
  private static final int POOL = 32;

  private final BestSchedule best;
  private final ConditionedProblem problem;
  private final FastRandom random;
  private final ScheduleAnnealing annealing;
  private final ChainCrossover crossover;
  private final int[] candidates;
  private long spent;

  /** The pool takes no more than these bytes, if they hold two schedules. */
  public IteratedAnnealing(BestSchedule best, FastRandom random, long bytes) {
    this.best = best;
    this.random = random;
    problem = best.problem;
    candidates = best.domains.freeItems();
    annealing = new ScheduleAnnealing(best, random);
    long member = mostBytes(problem) / POOL;
    crossover = new ChainCrossover(best, (int) Math.max(2, Math.min(POOL, bytes / member)));
  }

  /** What a full pool takes. */
  public static long mostBytes(ConditionedProblem problem) {
    return POOL * (4L * problem.size + 20L * problem.periods + 2000);
  }

  /** Anneals a random window of the best schedule. */
  public void step(double[] prices) {
    long before = best.run.work();
    PeriodWindow window = PeriodWindow.random(problem.periods, random);
    int[] start = best.schedule();
    int[] inside = IntStream.of(candidates).filter(item -> window.contains(start[item])).toArray();
    best.run.spend(2L * candidates.length);
    if (inside.length > 0) {
      improve(start, cooling(start, inside, window, prices), prices);
    }
    spent += best.run.work() - before;
  }

  /** Anneals a feasible schedule, and offers the best that can be made with the result. */
  public void improve(int[] start, Cooling cooling, double[] prices) {
    Domains domains = best.domains.around(start, cooling.window());
    best.run.spend(20L * problem.size + 2 * problem.pairs);
    int[] result = annealing.run(start, domains, cooling, prices);
    remember(result);
  }

  /** Adds a feasible schedule to the pool, and offers the best that can be made with it. */
  public void remember(int[] schedule) {
    if (best.run.shouldStop()) {
      best.offer(schedule);
    } else if (!Arrays.equals(schedule, best.schedule())) {
      crossover.add(best.schedule());
      crossover.add(schedule);
      best.offer(crossover.combine());
    }
  }

  private Cooling cooling(int[] start, int[] free, PeriodWindow window, double[] prices) {
    double earned = 1;
    double weight = 1;
    double most = 1;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < SAMPLED_ITEMS; k++) {
      int item = free[random.nextInt(free.length)];
      int t = Math.min(start[item], window.to() - 1);
      double step = Math.abs((double) (problem.earning(item, t) - problem.earning(item, t + 1)));
      double rent = prices[t] * problem.weight[item];
      double stake = rent > 0 ? rent : Math.max(1, step);
      earned += step;
      weight += (double) problem.weight[item];
      most = Math.max(most, stake);
      least = Math.min(least, stake);
    }
    double meanPrice = Arrays.stream(prices, window.from(), window.to()).average().orElseThrow();
    double hot = most * logUniform(LEAST_HOT, MOST_HOT);
    double shortest = Math.max(LEAST_WORK_PER_ITEM * (free.length + 20), SHORTEST_RUN * spent);
    return new Cooling(
        window,
        hot,
        Math.min(hot / 5, least * logUniform(LEAST_COLD, MOST_COLD)),
        logUniform(LEAST_SOFTNESS, MOST_SOFTNESS),
        meanPrice > 0 ? meanPrice / 2 : earned / weight,
        logUniform(shortest, Math.max(shortest, LONGEST_RUN * spent)));
  }

  private double logUniform(double low, double high) {
    return low * StrictMath.pow(high / low, random.nextDouble());
  }
}
