package org.incknap.solve.beam;

import org.incknap.solve.Search;
import org.incknap.solve.modular.Incumbent;
import org.incknap.solve.modular.ModularProblem;

/**
 * Improves a schedule a step at a time. Sweeps of a beam over the whole horizon, each wider than
 * the last, alternate with neighbourhood search, which gets more work the further they lag behind.
 */
public final class Planner {
  private static final int FIRST_WIDTH = 8;
  private static final int WIDENING = 3;
  private static final int FIRST_SLOTS = 44;
  private static final double LEAST_PATIENCE = 0.6;
  private static final double MOST_PATIENCE = 16;
  // Keeps a neighbourhood's beam about a sixteenth as wide as the sweeps.
  private static final long WORK_PER_WIDTH_AND_PERIOD = 4000;
  private static final int MORE_SLOTS = 10;

  private final ModularProblem problem;
  private final Incumbent incumbent;
  private final Search search;
  private final Prices prices;
  private final Neighbourhoods neighbourhoods;
  private final long widest;
  private int width;
  private int slots = FIRST_SLOTS;
  private long sweepCost;
  private long sweepValue;
  private long spentSinceSweep;
  private long spent;

  public Planner(ModularProblem problem, Incumbent incumbent, Search search) {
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
      boolean last = width == widest;
      sweep();
      // A sweep no wider than the last would find the same schedule.
      sweepCost = last ? Long.MAX_VALUE : search.work() - start;
      spentSinceSweep = 0;
    }
    spent += search.work() - start;
  }

  /** How much work the neighbourhoods get for each unit that the last sweep took. */
  private double patience() {
    double lag = (prices.optimum - sweepValue) / Math.max(1, prices.optimum - incumbent.value());
    return Math.min(MOST_PATIENCE, LEAST_PATIENCE * Math.max(1, lag * lag * lag * lag));
  }

  private void sweep() {
    double gap = prices.optimum - incumbent.value();
    Windows windows = new Windows(problem, prices, slots, gap, search);
    int[] found = new Beam(problem, prices, windows, width, search).run(0);
    search.spend(4L * problem.size);
    if (found == null && slots < Long.SIZE) {
      // Every state ran into an item that had to enter and did not fit: let items wait longer.
      slots = Math.min(Long.SIZE, slots + MORE_SLOTS);
      return;
    }
    if (found != null) {
      sweepValue = problem.value(found);
      incumbent.absorb(found);
    }
    width = (int) Math.min(widest, (long) WIDENING * width);
  }
}
