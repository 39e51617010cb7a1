package org.incknap.engine.submodular.exact;

import org.incknap.engine.submodular.bound.LagrangianRelaxation;
import org.incknap.engine.submodular.shared.SubmodularProblem;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the decision that should lower the bound most on both sides, by pseudo-costs (Benichou
 * and others, 1971): what a unit of change cost when it was last tried, or else what it costs in
 * that period for an item that size.
 */
final class PseudoCosts {
  // How much fractional change the period's experience counts for, beside the item's own.
  private static final double PRIOR = 0.2;

  private final LagrangianRelaxation lp;
  private final SubmodularProblem problem;
  // By entry of the relaxation's tables, then by side; and the same by period.
  private final float[] drop;
  private final float[] change;
  private final double[] periodDrop;
  private final double[] periodStake;

  PseudoCosts(LagrangianRelaxation lp) {
    this.lp = lp;
    problem = lp.problem;
    drop = new float[2 * lp.held.length];
    change = new float[drop.length];
    periodDrop = new double[2 * problem.periods];
    periodStake = new double[periodDrop.length];
  }

  /** The side that the fractional plan leans to, or null if everything is decided. */
  @Nullable BranchDecision choose() {
    BranchDecision best = null;
    double bestScore = 0;
    for (int item : lp.windows.alive) {
      for (int t = lp.windows.first[item]; t < lp.windows.last[item]; t++) {
        double held = lp.held[item * problem.periods + t];
        // Among integral entries, held ones come first: few of those fit.
        double score =
            held == 0 ? 0 : (held * (1 - held) + 1e-9) * cost(item, t, 0) * cost(item, t, 1);
        if (best == null || score > bestScore) {
          bestScore = score;
          best = new BranchDecision(item, t, held >= 0.5, held >= 0.5 ? 1 - held : held);
        }
      }
    }
    return best;
  }

  /** Records by how much the bound fell after the decision. */
  void learn(BranchDecision decision, double fall) {
    int side = decision.held() ? 1 : 0;
    int at = 2 * (decision.item() * problem.periods + decision.period()) + side;
    drop[at] += (float) Math.max(0, fall);
    change[at] += (float) decision.change();
    periodDrop[2 * decision.period() + side] += Math.max(0, fall);
    periodStake[2 * decision.period() + side] +=
        decision.change() * stake(decision.item(), decision.period());
  }

  private double cost(int item, int t, int side) {
    double stake = stake(item, t);
    double usual = (periodDrop[2 * t + side] + 0.1 * stake) / (periodStake[2 * t + side] + stake);
    int at = 2 * (item * problem.periods + t) + side;
    return (drop[at] + PRIOR * usual * stake) / (change[at] + PRIOR);
  }

  private double stake(int item, int t) {
    return lp.capacityDual[t] * (double) problem.weight[item]
        + 0.1 * (double) (problem.delta[t] * problem.instance.profit(item));
  }
}
