package org.incknap.engine.modular.beam;

import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.WorkMeter;
import org.jspecify.annotations.Nullable;

/** One narrow {@link BeamSearch} over the whole horizon. */
public final class BeamPass {
  private static final int WIDTH = 8;
  private static final double SHARES_OF_THE_GAP = 0.55;

  private final ModularProblem problem;
  private final Incumbent incumbent;
  private final WorkMeter meter;
  private final PricedProblem priced;

  public BeamPass(ModularProblem problem, Incumbent incumbent, WorkMeter meter) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.meter = meter;
    priced = new PricedProblem(problem);
  }

  /** Improves the incumbent, if it can. */
  public void run() {
    // Moves that cost much more than a period's share of the gap only crowd a narrow beam.
    double gap = priced.optimum + problem.offset - incumbent.value();
    Windows windows = new Windows(priced);
    windows.cheapestAroundLp(gap * Math.min(1, SHARES_OF_THE_GAP / problem.periods), meter);
    int[] old = incumbent.schedule();
    int[] found = search(windows, WIDTH);
    if (found != null) {
      // A narrow beam looks for a better schedule between the incumbent and the other of the two.
      int[] other = problem.value(found) == incumbent.value() ? old : found;
      windows.between(incumbent.schedule(), other, meter);
      search(windows, 2 * WIDTH);
    }
  }

  /** Returns the beam's schedule, from which the incumbent has taken what is better. */
  private int @Nullable [] search(Windows windows, int beamWidth) {
    if (meter.spend(8L * problem.size)) {
      return null;
    }
    int affordable = Math.min(beamWidth, BeamSearch.widest(problem, meter));
    int[] found = new BeamSearch(priced, windows, meter).run(affordable, 0);
    if (found != null) {
      incumbent.absorb(found);
    }
    return found;
  }
}
