package org.incknap.engine.submodular.bound;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.incknap.engine.function.MeteredOracle;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.FastRandom;
import org.incknap.engine.search.Method;
import org.incknap.engine.search.RoundingError;
import org.incknap.engine.submodular.problem.PeriodBounds;
import org.incknap.engine.submodular.problem.SubmodularProblem;
import org.incknap.engine.submodular.problem.SubmodularWorkspace;

/**
 * Tightens a black box's bound in a few periods, spread by delta. For sets S(k) and shares a(k)
 * that add up to 1,
 *
 * <pre>  f(X) &le; sum over k of a(k) (f(S(k)) + sum over i in X of gain(i | S(k))),</pre>
 *
 * since each term bounds f(X). The average is improved as in fictitious play: the knapsack picks
 * what the average overrates, and the next S is drawn from such picks.
 */
public final class AveragedGainBound implements Method {
  // Sets a little smaller than the picks give the lower bounds.
  private static final double THINNING = 0.75;
  // The periods that have an average of their own; each bounds its neighbours too.
  private static final int MOST_PERIODS = 7;

  private final SubmodularProblem problem;
  private final PeriodBounds bounds;
  private final MeteredOracle oracle;
  private final WorkMeter meter;
  private final FastRandom random;
  private final List<Average> averages;

  private long steps;

  /** It keeps as many averages as fit into so many bytes, but at least one. */
  public AveragedGainBound(SubmodularWorkspace workspace, long bytes) {
    problem = workspace.problem;
    bounds = workspace.periodBounds;
    oracle = workspace.oracle;
    meter = workspace.run;
    random = workspace.random;
    int[] schedule = workspace.incumbent();
    averages =
        IntStream.rangeClosed(
                1, (int) Math.max(1, Math.min(MOST_PERIODS, bytes / (16L * problem.size))))
            .map(problem::spreadPeriod)
            .distinct()
            .mapToObj(t -> new Average(t, schedule))
            .toList();
  }

  /** Mixes one more set into the next average, at the cost of about one call per item. */
  @Override
  public boolean step() {
    Average average = averages.get((int) (steps % averages.size()));
    double[] gains = new double[problem.size];
    boolean[] drawn = new boolean[problem.size];
    long value = 0;
    oracle.clear();
    for (int item : problem.useful) {
      drawn[item] = random.nextDouble() < THINNING * average.picked[item] && !oracle.mustStop();
      value += drawn[item] ? oracle.add(item) : 0;
    }
    for (int item : problem.useful) {
      if (oracle.mustStop()) {
        return true;
      }
      gains[item] = drawn[item] ? 0 : (double) oracle.gain(item);
    }
    long earlier = steps++ / averages.size();
    double share = 2.0 / (double) (2 + earlier);
    average.base = mix(average.base, (double) value, share);
    Arrays.setAll(average.slopes, item -> mix(average.slopes[item], gains[item], share));
    bounds.offer(average.base, average.slopes);
    pick(average, 0.4 * Math.sqrt(share));
    return true;
  }

  @Override
  public long bound() {
    return bounds.total();
  }

  private void pick(Average average, double share) {
    double[] picked = average.picked;
    long room = average.capacity;
    for (int item : PeriodBounds.densestFirst(problem, average.slopes)) {
      if (problem.weight[item] <= room) {
        room -= problem.weight[item];
        picked[item] += share / (1 - share);
      }
    }
    Arrays.setAll(picked, item -> picked[item] * (1 - share));
    meter.spend(15L * problem.size);
  }

  private static double mix(double old, double fresh, double share) {
    double mixed = (1 - share) * old + share * fresh;
    return RoundingError.above(mixed, mixed, 1);
  }

  /**
   * f(X) &le; base + slopes(X), and how much of each item one period's knapsack has picked lately.
   */
  private final class Average {
    final long capacity;
    final double[] slopes = new double[problem.size];
    final double[] picked;
    double base;

    Average(int period, int[] schedule) {
      capacity = problem.capacity[period];
      picked = Arrays.stream(schedule).mapToDouble(t -> t <= period ? 1 : 0).toArray();
    }
  }
}
