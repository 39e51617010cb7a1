package org.incknap.engine.modular.beam;

import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.problem.WorkBudget;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.Method;
import org.jspecify.annotations.Nullable;

/** Passes of a {@link BeamSearch} over the whole horizon, each wider than the last. */
public final class BeamPasses implements Method {
  private static final int FIRST_WIDTH = 8;
  private static final double WIDENING = 2.5;

  private final ModularProblem problem;
  private final Incumbent incumbent;
  private final WorkMeter meter;
  private final Multipliers multipliers;
  private final long widest;
  private int width;
  private long passWork;
  private long passValue;

  public BeamPasses(ModularProblem problem, Incumbent incumbent, WorkMeter meter) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.meter = meter;
    multipliers = new Multipliers(problem);
    widest = BeamSearch.widest(problem, meter);
    width = (int) Math.min(FIRST_WIDTH, widest);
  }

  /**
   * Improves a part of a problem until it reaches the bound, or for about this much work, in which
   * passes take turns with the {@link NeighbourhoodSearch}.
   */
  public static void improve(
      ModularProblem part, Incumbent incumbent, long bound, long seed, WorkMeter meter, long work) {
    WorkBudget budget = WorkBudget.of(meter, work);
    BeamPasses passes = new BeamPasses(part, incumbent, meter);
    NeighbourhoodSearch neighbourhoods =
        new NeighbourhoodSearch(part, incumbent, seed + meter.work(), meter);
    long nextPass = 0;
    while (incumbent.value() < bound && !budget.spend(1)) {
      if (meter.work() >= nextPass) {
        nextPass = passes.step() ? meter.work() + (long) passes.nextWork() : Long.MAX_VALUE;
      } else {
        neighbourhoods.tryOne();
      }
    }
  }

  @Override
  public boolean step() {
    long start = meter.work();
    beamPass();
    passWork = meter.work() - start;
    boolean more = width < widest;
    width = (int) Math.min(widest, Math.round(WIDENING * width));
    return more;
  }

  @Override
  public double nextWork() {
    return WIDENING * passWork;
  }

  private void beamPass() {
    // Moves that cost much more than a period's share of the gap only crowd a narrow beam.
    double shares = StrictMath.pow(width, 0.2) * 0.36;
    double maxReducedCost =
        (multipliers.optimum - incumbent.value()) * Math.min(1, shares / problem.periods);
    int[] found = beam(Windows.aroundLp(problem, multipliers, maxReducedCost, meter), width);
    if (found != null) {
      passValue = problem.value(found);
      int[] old = incumbent.schedule();
      incumbent.absorb(found);
      recombine(passValue == incumbent.value() ? old : found);
    }
  }

  /** Looks for a better schedule between the incumbent and another. */
  private void recombine(int[] other) {
    Windows windows = Windows.between(incumbent.schedule(), other, problem.periods, meter);
    int[] mixed = beam(windows, (int) Math.min(widest, 16 + width / 8));
    if (mixed != null) {
      incumbent.absorb(mixed);
    }
  }

  private int @Nullable [] beam(Windows windows, int beamWidth) {
    meter.spend(6L * problem.size);
    return new BeamSearch(problem, multipliers, windows, beamWidth, meter).run(0);
  }
}
