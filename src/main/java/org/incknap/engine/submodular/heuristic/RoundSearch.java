package org.incknap.engine.submodular.heuristic;

import org.incknap.engine.run.Run;
import org.incknap.engine.search.FastRandom;
import org.incknap.engine.search.Method;
import org.incknap.engine.submodular.problem.SubmodularProblem;
import org.incknap.engine.submodular.problem.SubmodularWorkspace;

/**
 * A local search that walks from schedule to schedule in rounds. A round can be left and taken up
 * again after any move. One that finds nothing is followed by the next setting of the parameters.
 */
abstract class RoundSearch implements Method {
  private static final int FAILURES_TO_GIVE_UP = 18;
  private static final long SLICE = 20_000;

  final SubmodularWorkspace workspace;
  final SubmodularProblem problem;
  final Run run;
  final FastRandom random;

  private final double growth;
  private double length;
  private long workLeft;
  private int setting;
  private int failures;
  private boolean improved;

  /**
   * Starts no round yet.
   *
   * @param stretch the length of the first round, in units of a few moves for each item
   * @param growth how much longer each round is than the one before
   */
  RoundSearch(SubmodularWorkspace workspace, double stretch, double growth) {
    this.workspace = workspace;
    this.growth = growth;
    problem = workspace.problem;
    run = workspace.run;
    random = workspace.random;
    length =
        stretch * (SLICE + 100.0 * problem.useful.length + 2.0 * workspace.structure().entries());
  }

  /** Starts a round. */
  abstract void restart(int setting);

  /** Makes a move, or tries a few dozen, with that share of the round still to come. */
  abstract void move(double left);

  @Override
  public final boolean step() {
    if (workLeft <= 0) {
      restart(setting);
      workLeft = (long) length;
    }
    long before = workspace.value();
    long now = run.work();
    long end = now + workLeft;
    for (long pause = Math.min(end, now + SLICE); now < pause && !workspace.oracle.mustStop(); ) {
      move((double) (end - now) / length);
      now = run.work();
    }
    workLeft = end - now;
    improved |= workspace.value() > before;
    if (workLeft <= 0) {
      failures = improved ? 0 : failures + 1;
      setting += improved ? 0 : 1;
      length *= growth;
      improved = false;
    }
    return !workspace.givesUp || failures < FAILURES_TO_GIVE_UP;
  }
}
