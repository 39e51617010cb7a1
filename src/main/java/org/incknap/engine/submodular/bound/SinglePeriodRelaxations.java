package org.incknap.engine.submodular.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.submodular.shared.MeteredOracle;
import org.incknap.engine.submodular.shared.RowStructure;
import org.incknap.engine.submodular.shared.SubmodularProblem;
import org.incknap.model.Plan;

/**
 * Relaxes one period at a time, for instances too large to relax whole: next the period with the
 * widest gap, and for twice as long as last time. Each relaxation bounds the nearby periods too.
 */
public final class SinglePeriodRelaxations {
  private static final int FIRST_EPOCHS = 3;

  private final SubmodularProblem problem;
  private final RowStructure structure;
  private final PeriodBounds bounds;
  private final WorkMeter meter;
  private final int[] schedule;
  private final long[] reached;
  private final int[] visits;

  public SinglePeriodRelaxations(
      SubmodularProblem problem,
      RowStructure structure,
      PeriodBounds bounds,
      Plan start,
      MeteredOracle oracle,
      WorkMeter meter) {
    this.problem = problem;
    this.structure = structure;
    this.bounds = bounds;
    this.meter = meter;
    schedule = problem.schedule(start);
    visits = new int[problem.periods];
    reached = new long[problem.periods];
    oracle.clear();
    for (int item : problem.order(schedule)) {
      reached[schedule[item]] += oracle.mustStop() ? 0 : oracle.add(item);
    }
    Arrays.setAll(reached, t -> reached[t] + (t > 0 ? reached[t - 1] : 0));
  }

  /** Relaxes the next period, starting from its entry in {@code duals}. */
  public void visit(double[] duals, long value) {
    int t = widest();
    int[] held = new int[schedule.length];
    Arrays.setAll(held, item -> schedule[item] <= t ? 0 : 1);
    double[] capacityDual = {duals[t] / (double) problem.delta[t]};
    var lp = new LagrangianRelaxation(problem.onlyPeriod(t), structure, held, capacityDual, meter);
    PrimalDual primalDual = new PrimalDual(lp, meter);
    long epochs = (long) FIRST_EPOCHS << Math.min(visits[t]++, 40);
    for (long epoch = 0; epoch < epochs && !meter.shouldStop(); epoch++) {
      lp.evaluate();
      primalDual.epoch(value, false);
    }
    lp.offerTo(bounds);
  }

  private int widest() {
    return IntStream.range(0, problem.periods).reduce(0, (a, b) -> urgency(b) > urgency(a) ? b : a);
  }

  private double urgency(int t) {
    return Math.scalb((double) (problem.delta[t] * (bounds.of(t) - reached[t])), -2 * visits[t]);
  }
}
