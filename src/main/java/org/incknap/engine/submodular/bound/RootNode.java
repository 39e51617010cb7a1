package org.incknap.engine.submodular.bound;

import org.incknap.engine.submodular.problem.Advice;
import org.incknap.engine.submodular.problem.SubmodularWorkspace;

/**
 * Solves the relaxation of the whole problem, a sweep at a time: until the gap stops shrinking
 * noticeably, and then with new cuts for as long as those help.
 */
public final class RootNode {
  // Progress is what closes this share of the gap within a third of the sweeps so far.
  private static final double PROGRESS = 0.01;
  private static final int FIRST_CHECK = 6;
  private static final int MOST_CUT_ROUNDS = 12;

  public final LagrangianRelaxation lp;
  private final SubmodularWorkspace workspace;
  private long bound = Long.MAX_VALUE;
  private int sweeps;
  private int nextCheck = FIRST_CHECK;
  private int cutRounds;
  private double estimate = Double.MAX_VALUE;
  private double atLastCheck = Double.MAX_VALUE;
  private double beforeCuts = Double.MAX_VALUE;
  private boolean solved;

  public RootNode(SubmodularWorkspace workspace) {
    this.workspace = workspace;
    workspace.hasRelaxation = true;
    workspace.awaitsAdvice = true;
    lp =
        new LagrangianRelaxation(
            workspace.problem,
            workspace.structure(),
            workspace.incumbent(),
            workspace.advice.duals(),
            workspace.run);
  }

  /** No plan is worth more than this or the incumbent. */
  public long bound() {
    return bound;
  }

  public boolean isSolved() {
    return solved;
  }

  /** Takes one sweep. Now and then it passes the fractional plan on to the heuristics. */
  public void step() {
    bound = Math.min(bound, lp.sweep(workspace.value()));
    estimate = Math.min(estimate, lp.estimate());
    if (++sweeps < nextCheck) {
      return;
    }
    double noticeable = PROGRESS * lp.gap(estimate, workspace.value());
    if (lp.fixByReducedCost(workspace.value()) && !lp.restrict()) {
      bound = workspace.value();
      solved = true;
      workspace.awaitsAdvice = false;
      workspace.fractional = null;
      return;
    }
    boolean stalled = atLastCheck - estimate <= noticeable;
    atLastCheck = estimate;
    if (stalled) {
      endRound(noticeable);
    }
    nextCheck = Math.max(FIRST_CHECK, sweeps * 3 / 2);
    workspace.advice = new Advice(lp.promising(), lp.capacityDuals());
    workspace.fractional = lp;
  }

  /** Starts another round with new cuts, if the last ones helped and there are any. */
  private void endRound(double noticeable) {
    boolean cutsHelped = beforeCuts - estimate > 2 * noticeable;
    solved = !cutsHelped || cutRounds++ == MOST_CUT_ROUNDS || !lp.renewCuts(workspace.value());
    beforeCuts = estimate;
    atLastCheck = Double.MAX_VALUE;
    sweeps = 0;
    workspace.awaitsAdvice = false;
  }
}
