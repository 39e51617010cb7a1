package org.incknap.engine.submodular.tree;

import java.util.List;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.submodular.bound.LagrangianRelaxation;
import org.incknap.engine.submodular.problem.SubmodularProblem;
import org.incknap.engine.tree.PseudoCosts;

/**
 * Chooses the decision that should lower the bound most on both sides, by {@link PseudoCosts}. A
 * change is measured in dual cost, and the product of both falls is multiplied by the weight, so
 * heavy items come first. A choice costs O(nT).
 */
final class PseudoCostBranching {
  // How many decisions the experience of all items counts for, beside the item's own.
  private static final double PRIOR = 0.5;

  private final LagrangianRelaxation lp;
  private final SubmodularProblem problem;
  private final WorkMeter meter;
  private final PseudoCosts pseudoCosts;
  private final double[] stake;

  PseudoCostBranching(LagrangianRelaxation lp, WorkMeter meter) {
    this.meter = meter;
    this.lp = lp;
    problem = lp.problem;
    pseudoCosts = new PseudoCosts(problem.size, PRIOR);
    stake = new double[problem.periods];
  }

  /** Both sides, first the one that the fractional plan leans to; none if all is decided. */
  List<BranchDecision> choose() {
    double[] duals = lp.capacityDuals();
    List<BranchDecision> best = List.of();
    double bestScore = -1;
    long work = lp.windows.alive.length;
    for (int item : lp.windows.alive) {
      int first = lp.windows.first[item];
      int last = lp.windows.last[item];
      if (first == last || (!best.isEmpty() && lp.held(item, last - 1) == 0)) {
        continue;
      }
      work += 2L * (last - first);
      double up = 0;
      for (int t = first; t < last; t++) {
        stake[t] =
            duals[t] * (double) problem.weight[item]
                + 0.1 * (double) (problem.delta[t] * problem.instance.profit(item));
        up += stake[t] * (1 - lp.held(item, t));
      }
      double down = 0;
      for (int t = first; t < last; t++) {
        double held = lp.held(item, t);
        down += stake[t] * held;
        // Among integral variables, held ones come first: few of those fit.
        double score =
            held == 0
                ? 0
                : pseudoCosts.expectedFall(item, false, down)
                    * pseudoCosts.expectedFall(item, true, up + 1e-6 * down)
                    * (double) problem.weight[item];
        // An empty answer closes the node, so even an undefined score must give a decision.
        if (score > bestScore || best.isEmpty()) {
          bestScore = score;
          var in = new BranchDecision(item, t, true, up);
          var out = new BranchDecision(item, t, false, down);
          best = held >= 0.5 ? List.of(in, out) : List.of(out, in);
        }
        up = Math.max(0, up - stake[t] * (1 - held));
      }
    }
    meter.spend(work);
    return best;
  }

  /** Records by how much the bound fell after the decision. */
  void learn(BranchDecision decision, double fallen) {
    pseudoCosts.observe(decision.item(), decision.held(), decision.change(), fallen);
  }
}
