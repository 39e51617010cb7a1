package org.incknap.engine.modular.heavy;

import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.Method;

/** Ever wider and deeper {@link HeaviestFirstPass}es over the whole problem. */
public final class HeaviestFirstSearch implements Method {
  // Tuned on lognormal, log-uniform, Pareto and round weights, n from 20 to 100,000.
  private static final int FIRST_WIDTH = 8;
  private static final int WIDENING = 3;
  private static final int FIRST_DEPTH = 40;
  private static final int GREATEST_DEPTH = 640;
  private static final int WORK_PER_STATE_AND_PERIOD = 50;

  private final ModularProblem problem;
  private final Incumbent incumbent;
  private final WorkMeter meter;
  private long width = FIRST_WIDTH;
  private int depth = FIRST_DEPTH;
  private double nextWork;
  private long bound;

  public HeaviestFirstSearch(ModularProblem problem, Incumbent incumbent, WorkMeter meter) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.meter = meter;
    bound = problem.fractionalBound();
    double states = (double) FIRST_WIDTH * Math.min(problem.size, FIRST_DEPTH);
    nextWork = WORK_PER_STATE_AND_PERIOD * states * problem.periods + 50.0 * problem.size;
  }

  @Override
  public boolean step() {
    long start = meter.work();
    HeaviestFirstPass pass = new HeaviestFirstPass(problem, incumbent, depth, meter);
    bound = Math.min(bound, pass.run(width));
    nextWork = WIDENING * (double) (meter.work() - start);
    boolean more = width < pass.widest();
    width *= WIDENING;
    depth = Math.min(GREATEST_DEPTH, 2 * depth);
    return more;
  }

  @Override
  public double nextWork() {
    return nextWork;
  }

  @Override
  public long bound() {
    return bound;
  }
}
