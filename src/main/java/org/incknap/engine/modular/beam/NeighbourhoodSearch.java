package org.incknap.engine.modular.beam;

import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.FastRandom;
import org.incknap.engine.search.Method;

/**
 * Large neighbourhood search (Shaw, 1998): tries random {@link Neighbourhood}s, with wider beams as
 * its work grows.
 */
public final class NeighbourhoodSearch implements Method {
  // Tuned on the generated families with weights up to 1,000, n from 100 to 10,000.
  private static final int FEWEST_ITEMS = 10;
  private static final int MOST_ITEMS = 32;
  private static final int LEAST_WIDTH = 10;
  // From this width on, a beam can make use of as many items as a state holds.
  private static final int WIDE = 100;

  // Keeps a neighbourhood's beam about a tenth as wide as the passes.
  private static final long WORK_PER_WIDTH_AND_PERIOD = 3000;
  private static final long WORK_PER_STEP = 100_000;

  private final ModularProblem problem;
  private final Neighbourhood neighbourhood;
  private final FastRandom random;
  private final WorkMeter meter;
  private final int widest;
  private long spent;

  public NeighbourhoodSearch(
      ModularProblem problem, Incumbent incumbent, long seed, WorkMeter meter) {
    this.problem = problem;
    this.meter = meter;
    random = new FastRandom(seed);
    neighbourhood = new Neighbourhood(problem, incumbent, random, meter);
    // The beam keeps its arrays between steps, so it gets a small part of the memory.
    widest = BeamSearch.widest(problem, meter) / 16;
  }

  @Override
  public boolean step() {
    long until = spent + Math.min(WORK_PER_STEP, spent / 4);
    do {
      tryOne();
    } while (spent < until && !meter.spend(1));
    return true;
  }

  /** Tries one random neighbourhood, with a beam of random width. */
  private void tryOne() {
    long start = meter.work();
    long affordable = spent / (WORK_PER_WIDTH_AND_PERIOD * problem.periods);
    int mostWidth = Math.max(5 * LEAST_WIDTH, (int) Math.min(widest, affordable));
    int width = random.nextLogUniform(LEAST_WIDTH, mostWidth);
    int mostItems = width > WIDE ? Long.SIZE : MOST_ITEMS;
    neighbourhood.tryOne(FEWEST_ITEMS + random.nextInt(mostItems - FEWEST_ITEMS + 1), width);
    spent += meter.work() - start;
  }
}
