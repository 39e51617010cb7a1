package org.incknap.engine.beam;

import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Improves a schedule a step at a time. Sweeps of a beam over the whole horizon, each wider than
 * the last, alternate with neighbourhood search, which gets more work the further they lag behind.
 */
public final class Planner {
  private static final int FIRST_WIDTH = 8;
  private static final double WIDENING = 2.5;
  private static final double LEAST_PATIENCE = 0.5;
  private static final double MOST_PATIENCE = 16;
  // Keeps a neighbourhood's beam about a tenth as wide as the sweeps.
  private static final long WORK_PER_WIDTH_AND_PERIOD = 4000;

  private final ModularProblem problem;
  private final Incumbent incumbent;
  private final Run search;
  private final Prices prices;
  private final Neighbourhoods neighbourhoods;
  private final long widest;
  private int width;
  private long sweepCost;
  private long sweepValue;
  private long spentSinceSweep;
  private long spent;

  public Planner(ModularProblem problem, Incumbent incumbent, Run search) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.search = search;
    prices = new Prices(problem);
    neighbourhoods = new Neighbourhoods(problem, prices, incumbent, search);
    widest = Math.max(1, Math.min(1 << 24, search.memoryBytes() / Beam.bytesPerState(problem)));
    width = (int) Math.min(FIRST_WIDTH, widest);
  }

  /** Runs one sweep, or tries one neighbourhood. */
  public void step() {
    long start = search.work();
    if (spentSinceSweep < patience() * sweepCost) {
      long affordable = spent / (WORK_PER_WIDTH_AND_PERIOD * problem.periods);
      neighbourhoods.step((int) Math.min(widest, affordable));
      spentSinceSweep += search.work() - start;
    } else {
      sweep();
      // Once the memory cap stops the widening, another sweep would find nothing new.
      sweepCost = width == widest ? Long.MAX_VALUE : search.work() - start;
      spentSinceSweep = 0;
      width = (int) Math.min(widest, Math.round(WIDENING * width));
    }
    spent += search.work() - start;
  }

  /** How much work the neighbourhoods get for each unit that the last sweep took. */
  private double patience() {
    double lag = (prices.optimum - sweepValue) / Math.max(1, prices.optimum - incumbent.value());
    return Math.min(MOST_PATIENCE, LEAST_PATIENCE * Math.max(1, lag * lag * lag * lag));
  }

  private void sweep() {
    // Moves that cost much more than a period's share of the gap only crowd a narrow beam.
    double shares = StrictMath.pow(width, 0.2) * 0.36;
    double maxRegret = (prices.optimum - incumbent.value()) * Math.min(1, shares / problem.periods);
    int[] found = beam(Windows.aroundLp(problem, prices, maxRegret, search), width);
    if (found != null) {
      sweepValue = problem.value(found);
      int[] old = incumbent.schedule();
      incumbent.absorb(found);
      recombine(sweepValue == incumbent.value() ? old : found);
    }
  }

  /** Looks for a better schedule between the incumbent and another. */
  private void recombine(int[] other) {
    Windows windows = Windows.between(incumbent.schedule(), other, problem.periods, search);
    int[] mixed = beam(windows, (int) Math.min(widest, 16 + width / 8));
    if (mixed != null) {
      incumbent.absorb(mixed);
    }
  }

  private int @Nullable [] beam(Windows windows, int beamWidth) {
    search.spend(6L * problem.size);
    return new Beam(problem, prices, windows, beamWidth, search).run(0);
  }
}
