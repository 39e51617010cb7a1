package org.incknap.engine.modular.lagrange;

import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.RoundingError;

/**
 * The LP, but an item that is heavier than a period's new capacity must be saved up for. If it is
 * inserted in period s, an earlier period t has to leave room for the part of it that the capacity
 * added since then cannot hold. Scheduling knows this as energetic reasoning. Lay a plan's items
 * end to end in their order. Item i ends by W(s), so at least use(i, s, t) of it lies below W(t):
 *
 * <pre>
 * sum over i of use(i, s(i), t) &lt;= W(t),  use(i, s, t) = w(i) - (W(s) - W(t)), cut to [0, w(i)]
 * </pre>
 *
 * With a multiplier m(t) &gt;= 0 on each, every item chooses its period alone:
 *
 * <pre>
 * optimum &lt;= sum of m(t) W(t) + sum over i of max(0, greatest net profit(i, s)),
 * net profit(i, s) = p(i) payout(s) - sum over t of m(t) use(i, s, t)
 * </pre>
 *
 * The multipliers are the LP's, times one factor for each run of periods. It takes O(T) steps, and
 * for each item one per period near its best.
 */
final class EnergyRelaxation implements Relaxation {
  private static final int MOST_RUNS = 128;

  /** How many factors there are. */
  final int runs;

  private final ModularProblem problem;
  private final WorkMeter meter;
  private final int[] run;
  private final double[] lpDensity;
  private final double[] runMultiplier;

  // The least m(t) / delta(t) before each period, and the greatest from it on.
  private final double[] leastBefore;
  private final double[] greatestFrom;
  // The sums from each period on of m(t), and of m(t) W(t).
  private final double[] multiplierFrom;
  private final double[] worthFrom;

  private final int[] choice;
  // The greatest so far of the item in hand.
  private double netProfit;

  EnergyRelaxation(ModularProblem problem, WorkMeter meter) {
    this.problem = problem;
    this.meter = meter;
    int periods = problem.periods;
    runs = Math.min(periods, MOST_RUNS);
    run = new int[periods];
    lpDensity = new double[periods];
    runMultiplier = new double[runs];
    for (int t = 0; t < periods; t++) {
      int breaking = Math.min(problem.size - 1, problem.breakItem(problem.capacity[t]));
      run[t] = (int) ((long) t * runs / periods);
      lpDensity[t] = (double) problem.profit[breaking] / problem.weight[breaking];
      runMultiplier[run[t]] += problem.delta[t] * lpDensity[t];
    }
    leastBefore = new double[periods + 1];
    greatestFrom = new double[periods + 1];
    multiplierFrom = new double[periods + 1];
    worthFrom = new double[periods + 1];
    choice = new int[problem.size];
    meter.spend(10L * periods);
  }

  @Override
  public double solve(double[] factors) {
    setMultipliers(factors);
    double sum = problem.offset + RoundingError.above(worthFrom[0], worthFrom[0], problem.periods);
    for (int item = 0, start = 0; item < problem.size; item++) {
      double density = (double) problem.profit[item] / problem.weight[item];
      while (start < problem.periods && density < leastBefore[start + 1]) {
        start++;
      }
      if (meter.spend(choose(item, density, start))) {
        return Double.POSITIVE_INFINITY;
      }
      double magnitude =
          (double) problem.profit[item] * problem.payout[0]
              + problem.weight[item] * multiplierFrom[0]
              + 2 * worthFrom[0];
      sum += RoundingError.above(netProfit, magnitude, 2L * problem.periods);
    }
    return RoundingError.above(sum, sum, problem.size);
  }

  @Override
  public double[] subgradient() {
    // How much more is used in each period than in the one before.
    double[] rise = new double[problem.periods + 1];
    for (int item = 0; item < problem.size; item++) {
      long left = problem.weight[item];
      for (int t = choice[item]; t < problem.periods && left > 0 && !meter.spend(1); t--) {
        long part = Math.min(left, problem.addedCapacity(t));
        rise[t] += (double) part;
        left -= part;
      }
    }
    double[] slope = new double[runs];
    double used = 0;
    for (int t = 0; t < problem.periods; t++) {
      used += rise[t];
      slope[run[t]] += problem.delta[t] * lpDensity[t] * (problem.capacity[t] - used);
    }
    return slope;
  }

  @Override
  public double scale(int k) {
    return 1 / runMultiplier[k];
  }

  @Override
  public double floor(int k) {
    return 0;
  }

  /** The load at the middle of the item, or of its period if that is longer, as last solved. */
  double middle(int item) {
    int period = choice[item];
    long weight = problem.weight[item];
    return period == problem.periods
        ? problem.capacity[period - 1] + weight / 2.0
        : problem.capacity[period] - Math.max(weight, problem.addedCapacity(period)) / 2.0;
  }

  private void setMultipliers(double[] factors) {
    leastBefore[0] = Double.POSITIVE_INFINITY;
    for (int t = 0; t < problem.periods; t++) {
      leastBefore[t + 1] = Math.min(leastBefore[t], density(factors, t));
    }
    for (int t = problem.periods - 1; t >= 0; t--) {
      double multiplier = problem.delta[t] * density(factors, t);
      greatestFrom[t] = Math.max(greatestFrom[t + 1], density(factors, t));
      multiplierFrom[t] = multiplierFrom[t + 1] + multiplier;
      worthFrom[t] = worthFrom[t + 1] + multiplier * problem.capacity[t];
    }
    meter.spend(2L * problem.periods);
  }

  private double density(double[] factors, int period) {
    return lpDensity[period] * Math.max(0, factors[run[period]]);
  }

  /**
   * Finds the item's best period, and returns the work. The net profit is at most the one without
   * saving, which rises up to {@code start}, and falls once no later period is dearer than the item
   * is dense.
   */
  private long choose(int item, double density, int start) {
    netProfit = 0;
    choice[item] = problem.periods;
    int late = start;
    while (late < problem.periods && (density < greatestFrom[late] || mayImprove(item, late))) {
      consider(item, late++);
    }
    int early = start - 1;
    while (early >= 0 && mayImprove(item, early)) {
      consider(item, early--);
    }
    return 3L * (late - early) + 2;
  }

  private boolean mayImprove(int item, int period) {
    return netWithoutSaving(item, period) > netProfit;
  }

  private double netWithoutSaving(int item, int period) {
    return (double) problem.profit[item] * problem.payout[period]
        - problem.weight[item] * multiplierFrom[period];
  }

  private void consider(int item, int period) {
    long loadBefore = problem.capacity[period] - problem.weight[item];
    if (loadBefore >= 0 && mayImprove(item, period)) {
      int saving =
          problem.weight[item] <= problem.addedCapacity(period)
              ? period
              : problem.firstPeriodHolding(loadBefore + 1);
      // The sum of m(t) (W(t) - loadBefore) over the periods that save.
      double saved =
          (worthFrom[saving] - worthFrom[period])
              - loadBefore * (multiplierFrom[saving] - multiplierFrom[period]);
      double net = netWithoutSaving(item, period) - saved;
      if (net > netProfit) {
        netProfit = net;
        choice[item] = period;
      }
    }
  }
}
