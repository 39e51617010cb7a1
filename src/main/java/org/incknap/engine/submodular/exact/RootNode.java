package org.incknap.engine.submodular.exact;

import org.incknap.engine.run.PlanSink;
import org.incknap.engine.submodular.bound.LagrangianRelaxation;

/**
 * Solves the relaxation of the whole problem, a sweep at a time: until the gap stops shrinking
 * noticeably, and then with new cuts for as long as those help.
 */
public final class RootNode {
  // Progress is what closes this share of the gap within a third of the sweeps so far.
  private static final double PROGRESS = 0.01;
  private static final int FIRST_CHECK = 6;
  private static final int MOST_CUT_ROUNDS = 12;

  private final LagrangianRelaxation lp;
  private final PlanSink plans;
  private long bound = Long.MAX_VALUE;
  private int sweeps;
  private int nextCheck = FIRST_CHECK;
  private int cutRounds;
  private double estimate = Double.MAX_VALUE;
  private double atLastCheck = Double.MAX_VALUE;
  private double beforeCuts = Double.MAX_VALUE;
  private boolean solved;

  public RootNode(LagrangianRelaxation lp, PlanSink plans) {
    this.lp = lp;
    this.plans = plans;
  }

  /** No plan is worth more than this or the incumbent. */
  public long bound() {
    return bound;
  }

  public boolean isSolved() {
    return solved;
  }

  /** Takes one sweep, and says whether the fractional plan is now worth another look. */
  public boolean step() {
    bound = Math.min(bound, lp.sweep(plans.value()));
    estimate = Math.min(estimate, lp.estimate());
    if (++sweeps < nextCheck) {
      return false;
    }
    double noticeable = PROGRESS * lp.gap(estimate, plans.value());
    if (lp.fixByReducedCost(plans.value()) && !lp.restrict()) {
      bound = plans.value();
      return false;
    }
    if (atLastCheck - estimate <= noticeable) {
      solved =
          beforeCuts - estimate <= 2 * noticeable
              || cutRounds++ == MOST_CUT_ROUNDS
              || !lp.renewCuts(plans.value());
      beforeCuts = estimate;
      sweeps = 0;
    }
    atLastCheck = sweeps == 0 ? Double.MAX_VALUE : estimate;
    nextCheck = Math.max(FIRST_CHECK, sweeps * 3 / 2);
    return true;
  }
}
