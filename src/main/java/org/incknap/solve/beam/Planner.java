package org.incknap.solve.beam;

import org.incknap.solve.Search;
import org.incknap.solve.modular.Incumbent;
import org.incknap.solve.modular.ModularProblem;

/**
 * Improves a schedule a step at a time. Beams over the whole horizon, each wider than the last,
 * alternate with large neighbourhood search.
 */
public final class Planner {
  static final int W0 = Integer.getInteger("w0", 8),
      GROW = Integer.getInteger("grow", 4),
      LNS = Integer.getInteger("lns", 200),
      SLOTS = Integer.getInteger("slots", 48);
  private final ModularProblem problem;
  private final Incumbent incumbent;
  private final Search search;
  private final Prices prices;
  private final Neighbourhoods neighbourhoods;
  private int width = W0;
  private long neighbourhoodCredit;

  public Planner(ModularProblem problem, Incumbent incumbent, Search search) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.search = search;
    prices = new Prices(problem);
    neighbourhoods = new Neighbourhoods(problem, prices, incumbent, search);
  }

  public long value() {
    return incumbent.value();
  }

  public void step() {
    long start = search.work();
    if (neighbourhoodCredit > 0) {
      neighbourhoods.step();
      neighbourhoodCredit -= search.work() - start;
    } else {
      sweep();
      neighbourhoodCredit = (search.work() - start) * LNS / 100;
    }
  }

  private void sweep() {
    Windows windows =
        new Windows(problem, prices, SLOTS, prices.optimum - incumbent.value(), search);
    int[] found = new Beam(problem, prices, windows, width, search).run(0);
    if (found != null) {
      incumbent.absorb(found);
    }
    width *= GROW;
  }
}
