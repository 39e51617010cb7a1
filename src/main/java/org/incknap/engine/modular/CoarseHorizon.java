package org.incknap.engine.modular;

import java.util.function.LongSupplier;
import org.incknap.engine.problem.DensityGreedy;
import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.problem.SearchMethod;
import org.incknap.engine.run.WorkMeter;
import org.jspecify.annotations.Nullable;

/**
 * For a large gap on a long horizon, where every other method is slow. Runs of periods become one,
 * with the last capacity of the run and the sum of its deltas. A plan holds no more in a period
 * than at the end of its run, so
 *
 * <pre>
 * optimum &lt;= optimum of the coarse problem
 * </pre>
 *
 * That goes to a {@link Portfolio} of its own, and the order of its plans is tried here too.
 */
final class CoarseHorizon implements SearchMethod {
  /** Tuned on heavy tails with 200 to 1,000 periods; the bound loses about 1 / PERIODS. */
  static final int PERIODS = 48;

  private final ModularProblem problem;
  private final Incumbent incumbent;
  private final LongSupplier leastBound;
  private final long seed;
  private final WorkMeter meter;
  private final long[] capacity;
  private final long[] delta;
  private long bound;
  // What the LP loses; the coarse optimum is about this much above the true one.
  private final long loss;
  private @Nullable Search search;

  private record Search(ModularProblem coarse, Incumbent best, Portfolio portfolio) {}

  CoarseHorizon(
      ModularProblem problem,
      int runs,
      Incumbent incumbent,
      LongSupplier leastBound,
      long seed,
      WorkMeter meter) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.leastBound = leastBound;
    this.seed = seed;
    this.meter = meter;
    // A run loses about its delta times its rise in profit, so runs get equal sums of the roots.
    double[] before = new double[problem.periods + 1];
    for (int t = 0; t < problem.periods; t++) {
      long rise =
          problem.fractionalOptimum(problem.capacity[t])
              - problem.fractionalOptimum(t == 0 ? 0 : problem.capacity[t - 1]);
      before[t + 1] = before[t] + Math.sqrt((double) problem.delta[t] * rise);
    }
    capacity = new long[runs];
    delta = new long[runs];
    for (int t = 0; t < problem.periods; t++) {
      int run = (int) Math.min(runs - 1, runs * before[t] / (before[problem.periods] + 1));
      capacity[run] = problem.capacity[t];
      delta[run] += problem.delta[t];
    }
    bound = problem.offset;
    for (int run = 0; run < runs; run++) {
      bound += delta[run] * problem.fractionalOptimum(capacity[run]);
    }
    loss = bound - problem.fractionalBound();
  }

  @Override
  public void step() {
    if (search == null) {
      ModularProblem coarse = ModularProblem.of(problem.profit, problem.weight, capacity, delta);
      Incumbent best = Incumbent.from(coarse, DensityGreedy.schedule(coarse));
      best.absorb(coarse.scheduleByRank(k -> incumbent.period(coarse.originalItem(k))));
      search =
          new Search(
              coarse, best, new Portfolio(coarse, best, Portfolio.Role.alone(true), seed, meter));
      meter.spend(40L * problem.size);
    }
    Incumbent best = search.best;
    long value = best.value();
    bound = problem.offset + search.portfolio.step(bound - problem.offset);
    if (best.value() > value) {
      // The same items fit the same last capacity, so both problems number them alike.
      incumbent.absorb(problem.scheduleByRank(best::period));
      meter.spend(16L * problem.size + problem.periods);
    }
  }

  @Override
  public double nextWork() {
    long reachable =
        search == null ? incumbent.value() + loss : problem.offset + search.best.value();
    boolean promising = leastBound.getAsLong() - reachable > loss / 4 && bound > reachable;
    return promising ? 40.0 * problem.size : Double.POSITIVE_INFINITY;
  }

  @Override
  public long bound() {
    return bound;
  }
}
