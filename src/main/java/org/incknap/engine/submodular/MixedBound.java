package org.incknap.engine.submodular;

import java.util.Arrays;
import org.incknap.engine.run.Run;

/**
 * Tightens a black box's bound for one period. Every set S gives a modular function above the true
 * one, f(S) plus the gains at S, and so does any average of those. The average is improved as in a
 * game: the knapsack picks what the average overrates, and the next S is drawn from such picks.
 */
final class MixedBound {
  // Sets a little smaller than the picks give the lower bounds.
  private static final double THINNING = 0.75;

  private final Problem problem;
  private final long capacity;
  private final Oracle oracle;
  private final Run search;
  private final Draws random;
  private final double[] slopes;
  // How much of each item the knapsack has picked lately.
  private final double[] picked;
  private double base;
  private int steps;

  MixedBound(Problem problem, int period, Oracle oracle, Run search) {
    this.problem = problem;
    this.oracle = oracle;
    this.search = search;
    capacity = problem.capacity[period];
    random = new Draws(search.settings().seed() + period);
    slopes = new double[problem.size];
    picked = new double[problem.size];
    int[] schedule = problem.schedule(search.plan());
    Arrays.setAll(picked, item -> schedule[item] <= period ? 1 : 0);
  }

  /** Mixes in one more set, at the cost of about one call per item. */
  void step(PeriodBounds bounds) {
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
    search.spend(15L * problem.size);
  }

  private static double mix(double old, double fresh, double share) {
    double mixed = (1 - share) * old + share * fresh;
    return Rounding.above(mixed, mixed, 1);
  }
}
