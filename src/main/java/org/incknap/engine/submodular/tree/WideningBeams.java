package org.incknap.engine.submodular.tree;

import org.incknap.engine.run.Run;
import org.incknap.engine.search.Method;
import org.incknap.engine.submodular.problem.SubmodularProblem;
import org.incknap.engine.submodular.problem.SubmodularWorkspace;

/** Runs passes of the {@link HeaviestFirstBeam}, each wider than the last, a slice at a time. */
public final class WideningBeams implements Method {
  // With more items, asking for all their gains on each new set takes too long.
  private static final int MOST_ITEMS = 1000;
  // A state has a child for each period, and the bound of each takes a pass over the periods.
  private static final int MOST_PERIODS = 200;

  private static final int FIRST_WIDTH = 8;
  private static final int WIDENING = 3;
  private static final long SLICE = 20_000;

  private final HeldSet.Ranking items;
  private final long memory;
  private final SubmodularWorkspace workspace;
  private final Run run;
  private HeaviestFirstBeam pass;
  private int width = FIRST_WIDTH;
  private long bound = Long.MAX_VALUE;

  public WideningBeams(SubmodularWorkspace workspace, long memory) {
    this.workspace = workspace;
    this.memory = memory;
    run = workspace.run;
    items = new HeldSet.Ranking(workspace.problem);
    pass = new HeaviestFirstBeam(items, width, memory, workspace);
  }

  /** Whether a few heavy items make the gap, and a state is quick to expand. */
  public static boolean pays(SubmodularProblem problem) {
    return problem.useful.length <= MOST_ITEMS
        && problem.periods <= MOST_PERIODS
        && problem.hasSpreadWeights();
  }

  @Override
  public boolean step() {
    HeaviestFirstBeam beam = pass;
    boolean going = true;
    for (long end = run.work() + SLICE; going && run.work() < end && !run.spend(0); ) {
      going = beam.step();
    }
    bound = Math.min(bound, beam.bound());
    if (!going) {
      width *= WIDENING;
      pass = new HeaviestFirstBeam(items, width, memory, workspace);
    }
    return going || !beam.wasOutOfMemory();
  }

  @Override
  public long bound() {
    return bound;
  }
}
