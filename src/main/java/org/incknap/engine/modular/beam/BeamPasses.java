package org.incknap.engine.modular.beam;

import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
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
  private final PricedProblem priced;
  private final long widest;
  private int width;
  private double nextWork;

  public BeamPasses(ModularProblem problem, Incumbent incumbent, WorkMeter meter) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.meter = meter;
    priced = new PricedProblem(problem);
    long bytesPerState = 12L * problem.periods + 100;
    widest = Math.max(1, Math.min(1 << 24, meter.memoryBytes() / bytesPerState));
    width = (int) Math.min(FIRST_WIDTH, widest);
    nextWork = 1000.0 * problem.periods;
  }

  @Override
  public boolean step() {
    long start = meter.work();
    pass();
    nextWork = WIDENING * (meter.work() - start);
    boolean more = width < widest;
    width = (int) Math.min(widest, Math.round(WIDENING * width));
    return more;
  }

  @Override
  public double nextWork() {
    return nextWork;
  }

  private void pass() {
    // Moves that cost much more than a period's share of the gap only crowd a narrow beam.
    double shares = 0.36 * StrictMath.pow(width, 0.2);
    double gap = priced.optimum + problem.offset - incumbent.value();
    Windows windows = new Windows(priced);
    windows.cheapestAroundLp(gap * Math.min(1, shares / problem.periods), meter);
    int[] old = incumbent.schedule();
    int[] found = search(windows, width);
    if (found != null) {
      // A narrow beam looks for a better schedule between the incumbent and the other of the two.
      int[] other = problem.value(found) == incumbent.value() ? old : found;
      windows.between(incumbent.schedule(), other, meter);
      search(windows, (int) Math.min(widest, 16 + width / 8));
    }
  }

  /** Returns the beam's schedule, from which the incumbent has taken what is better. */
  private int @Nullable [] search(Windows windows, int beamWidth) {
    if (meter.spend(8L * problem.size)) {
      return null;
    }
    int[] found = new BeamSearch(priced, windows, meter).run(beamWidth, 0);
    if (found != null) {
      incumbent.absorb(found);
    }
    return found;
  }
}
