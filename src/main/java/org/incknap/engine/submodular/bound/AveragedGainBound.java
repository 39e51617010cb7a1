package org.incknap.engine.submodular.bound;

import java.util.Arrays;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.submodular.shared.FastRandom;
import org.incknap.engine.submodular.shared.MeteredOracle;
import org.incknap.engine.submodular.shared.SubmodularProblem;
import org.incknap.model.Plan;

/**
 * Tightens a black box's bound for one period. For sets S(k) and shares a(k) that add up to 1,
 *
 * <pre>  f(X) &le; sum over k of a(k) (f(S(k)) + sum over i in X of gain(i | S(k))),</pre>
 *
 * since each term bounds f(X). The average is improved as in fictitious play: the knapsack picks
 * what the average overrates, and the next S is drawn from such picks.
 */
public final class AveragedGainBound {
  // Sets a little smaller than the picks give the lower bounds.
  private static final double THINNING = 0.75;

  private final SubmodularProblem problem;
  private final long capacity;
  private final MeteredOracle oracle;
  private final WorkMeter meter;
  private final FastRandom random;
  private final double[] slopes;
  // How much of each item the knapsack has picked lately.
  private final double[] picked;
  private double base;
  private int steps;

  public AveragedGainBound(
      SubmodularProblem problem,
      int period,
      Plan start,
      long seed,
      MeteredOracle oracle,
      WorkMeter meter) {
    this.problem = problem;
    this.oracle = oracle;
    this.meter = meter;
    capacity = problem.capacity[period];
    random = new FastRandom(seed + period);
    slopes = new double[problem.size];
    picked = new double[problem.size];
    int[] schedule = problem.schedule(start);
    Arrays.setAll(picked, item -> schedule[item] <= period ? 1 : 0);
  }

  /** Mixes in one more set, at the cost of about one call per item. */
  public void step(PeriodBounds bounds) {
    double[] gains = new double[problem.size];
    boolean[] drawn = new boolean[problem.size];
    long value = 0;
    oracle.clear();
    for (int item : problem.useful) {
      drawn[item] = random.nextDouble() < THINNING * picked[item] && !oracle.mustStop();
      value += drawn[item] ? oracle.add(item) : 0;
    }
    for (int item : problem.useful) {
      if (oracle.mustStop()) {
        return;
      }
      gains[item] = drawn[item] ? 0 : (double) oracle.gain(item);
    }
    double share = 2.0 / (2 + steps++);
    base = mix(base, (double) value, share);
    Arrays.setAll(slopes, item -> mix(slopes[item], gains[item], share));
    bounds.offer(base, slopes);
    pick(0.4 * Math.sqrt(share));
  }

  private void pick(double share) {
    long room = capacity;
    for (int item : PeriodBounds.densestFirst(problem, slopes)) {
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
}
