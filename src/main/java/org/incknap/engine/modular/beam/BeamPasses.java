package org.incknap.engine.modular.beam;

import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.Method;

/** Passes of a {@link BeamSearch} over the whole horizon, each wider than the last. */
public final class BeamPasses implements Method {
  private static final int FIRST_WIDTH = 8;
  private static final double WIDENING = 2.5;

  private final ModularProblem problem;
  private final Incumbent incumbent;
  private final WorkMeter meter;
  private final PricedProblem priced;
  private final long widest;
  private int width;
  private double nextWork;

  public BeamPasses(ModularProblem problem, Incumbent incumbent, WorkMeter meter) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.meter = meter;
    priced = new PricedProblem(problem);
    widest = BeamSearch.widest(problem, meter);
    width = (int) Math.min(FIRST_WIDTH, widest);
    nextWork = 1000.0 * problem.periods;
  }

  @Override
  public boolean step() {
    long start = meter.work();
    beamPass();
    nextWork = WIDENING * (meter.work() - start);
    boolean more = width < widest;
    width = (int) Math.min(widest, Math.round(WIDENING * width));
    return more;
  }

  @Override
  public double nextWork() {
    return nextWork;
  }

  private void beamPass() {
    // Moves that cost much more than a period's share of the gap only crowd a narrow beam.
    double shares = StrictMath.pow(width, 0.2) * 0.36;
    double gap = priced.optimum + problem.offset - incumbent.value();
    Windows windows = new Windows(priced);
    BeamSearch beam = new BeamSearch(priced, windows, meter);
    windows.cheapestAroundLp(gap * Math.min(1, shares / problem.periods), meter);
    int[] found = meter.spend(8L * problem.size) ? null : beam.run(width, 0);
    if (found != null) {
      int[] old = incumbent.schedule();
      incumbent.absorb(found);
      // A narrow pass looks for a better schedule between the incumbent and the other of the two.
      windows.between(
          incumbent.schedule(), problem.value(found) == incumbent.value() ? old : found, meter);
      int[] mixed =
          !meter.spend(8L * problem.size)
              ? beam.run((int) Math.min(widest, 16 + width / 8), 0)
              : null;
      if (mixed != null) {
        incumbent.absorb(mixed);
      }
    }
  }
}
