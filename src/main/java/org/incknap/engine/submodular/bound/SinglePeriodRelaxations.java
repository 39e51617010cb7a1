package org.incknap.engine.submodular.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.engine.function.FunctionStructure;
import org.incknap.engine.function.MeteredOracle;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.Method;
import org.incknap.engine.submodular.problem.PeriodBounds;
import org.incknap.engine.submodular.problem.SubmodularProblem;
import org.incknap.engine.submodular.problem.SubmodularWorkspace;
import org.jspecify.annotations.Nullable;

/**
 * Relaxes one period at a time, for instances too large to relax whole: next the period with the
 * widest gap, and for twice as long as last time. Each relaxation bounds the nearby periods too.
 */
public final class SinglePeriodRelaxations implements Method {
  private static final int FIRST_SWEEPS = 6;

  private final SubmodularProblem problem;
  private final FunctionStructure structure;
  private final PeriodBounds bounds;
  private final WorkMeter meter;
  private final int[] schedule;
  private final long[] reached;
  private final int[] visits;
  private final double[] duals;
  private @Nullable LagrangianRelaxation lp;
  private int period;
  private long sweepsLeft;

  public SinglePeriodRelaxations(SubmodularWorkspace workspace) {
    problem = workspace.problem;
    structure = workspace.structure();
    bounds = workspace.periodBounds;
    meter = workspace.run;
    duals = workspace.advice.duals();
    schedule = workspace.incumbent();
    MeteredOracle oracle = workspace.oracle;
    visits = new int[problem.periods];
    reached = new long[problem.periods];
    oracle.clear();
    for (int item : problem.order(schedule)) {
      reached[schedule[item]] += oracle.mustStop() ? 0 : oracle.add(item);
    }
    Arrays.setAll(reached, t -> reached[t] + (t > 0 ? reached[t - 1] : 0));
  }

  @Override
  public boolean step() {
    LagrangianRelaxation present = lp != null ? lp : start(widest());
    present.sweep(reached[period]);
    lp = --sweepsLeft > 0 ? present : null;
    if (lp == null || meter.shouldStop()) {
      present.offerTo(bounds);
    }
    return true;
  }

  @Override
  public long bound() {
    return bounds.total();
  }

  private LagrangianRelaxation start(int t) {
    period = t;
    meter.spend(4L * (problem.periods + problem.size));
    sweepsLeft = (long) FIRST_SWEEPS << Math.min(visits[t]++, 40);
    int[] held = Arrays.stream(schedule).map(inserted -> inserted <= t ? 0 : 1).toArray();
    double[] dual = {duals[t] / (double) problem.delta[t]};
    return new LagrangianRelaxation(problem.onlyPeriod(t), structure, held, dual, meter);
  }

  private int widest() {
    return IntStream.range(0, problem.periods).reduce(0, (a, b) -> urgency(b) > urgency(a) ? b : a);
  }

  private double urgency(int t) {
    return Math.scalb((double) (problem.delta[t] * (bounds.of(t) - reached[t])), -2 * visits[t]);
  }
}
