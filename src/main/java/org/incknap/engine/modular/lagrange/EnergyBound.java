package org.incknap.engine.modular.lagrange;

import java.util.Arrays;
import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.Method;

/** Lowers the bound of the {@link EnergyRelaxation}, one iteration of a bundle method at a time. */
public final class EnergyBound implements Method {
  private final ModularProblem problem;
  private final Incumbent incumbent;
  private final EnergyRelaxation relaxation;
  private final BundleMethod bundle;
  private long bound;

  public EnergyBound(ModularProblem problem, Incumbent incumbent, WorkMeter meter) {
    this.problem = problem;
    this.incumbent = incumbent;
    relaxation = new EnergyRelaxation(problem, meter);
    double[] factors = new double[relaxation.runs];
    Arrays.fill(factors, 1);
    bundle = new BundleMethod(factors, meter);
    bound = problem.fractionalBound();
  }

  @Override
  public boolean step() {
    bound = Math.min(bound, (long) bundle.iterate(relaxation, incumbent.value()));
    return !bundle.hasConverged();
  }

  @Override
  public double nextWork() {
    return 10.0 * (problem.size + problem.periods);
  }

  @Override
  public long bound() {
    return bound;
  }
}
