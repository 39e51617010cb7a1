package org.incknap.engine.modular.lagrange;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.problem.Remainder;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.Method;

/**
 * Lowers the bound of the {@link EnergyRelaxation} by a bundle method, and rounds its solutions to
 * schedules. The items are ordered by where the middle of each has lain on average, as by mean busy
 * times in scheduling. Those that must be saved up for keep the periods which that order gives
 * them, and the others fill the room that is left.
 */
public final class EnergyBound implements Method {
  private static final int ITERATIONS_PER_STEP = 4;
  // It closes at least this share of the LP's gap at once, unless no item needs much saving.
  private static final double WORTH_GOING_ON = 0.05;

  private final ModularProblem problem;
  private final Incumbent incumbent;
  private final WorkMeter meter;
  private final EnergyRelaxation relaxation;
  private final BundleMethod bundle;
  private final double[] meanMiddle;
  private final long lpBound;
  private long bound;

  public EnergyBound(ModularProblem problem, Incumbent incumbent, WorkMeter meter) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.meter = meter;
    relaxation = new EnergyRelaxation(problem, meter);
    double[] factors = new double[relaxation.runs];
    Arrays.fill(factors, 1);
    bundle = new BundleMethod(relaxation, factors, meter);
    meanMiddle = new double[problem.size];
    lpBound = problem.fractionalBound();
    bound = lpBound;
  }

  @Override
  public boolean step() {
    for (int k = 0; k < ITERATIONS_PER_STEP; k++) {
      bound = Math.min(bound, (long) bundle.iterate(relaxation, incumbent.value()));
      boolean isFutile = lpBound - bound < WORTH_GOING_ON * (lpBound - incumbent.value());
      if (meter.spend(problem.size) || isFutile) {
        return false;
      }
      // Later solutions count for more.
      average(Math.min(1, 3.0 / (bundle.iterations() + 1)));
    }
    round();
    return !bundle.hasConverged();
  }

  @Override
  public double nextWork() {
    return 20.0 * ITERATIONS_PER_STEP * (problem.size + problem.periods);
  }

  @Override
  public long bound() {
    return bound;
  }

  private void average(double share) {
    for (int item = 0; item < problem.size; item++) {
      meanMiddle[item] += share * (relaxation.middle(item) - meanMiddle[item]);
    }
  }

  private void round() {
    int[] schedule = problem.scheduleByRank(item -> (long) meanMiddle[item]);
    IntPredicate isLight =
        k ->
            schedule[k] == problem.periods
                || problem.weight[k] <= problem.addedCapacity(schedule[k]);
    int[] light = IntStream.range(0, problem.size).filter(isLight).toArray();
    Remainder remainder = Remainder.of(problem, light, schedule);
    remainder.insertInto(schedule, Incumbent.greedy(remainder.rest()));
    incumbent.absorb(schedule);
    meter.spend(60L * problem.size + 20L * problem.periods);
  }
}
