package org.incknap.engine.submodular.exact;

import java.util.List;
import org.incknap.engine.submodular.bound.LagrangianRelaxation;
import org.incknap.engine.submodular.shared.SubmodularProblem;

/**
 * Chooses the decision that should lower the bound most on both sides, by pseudo-costs (Benichou
 * and others, 1971): the fall per unit of change when the item was tried before, or else that of
 * all items. A change is measured in dual cost, and the product of both falls is multiplied by the
 * weight, so heavy items come first. A choice costs O(nT).
 */
final class PseudoCosts {
  // How many decisions the experience of all items counts for, beside the item's own.
  private static final double PRIOR = 0.5;

  private final LagrangianRelaxation lp;
  private final SubmodularProblem problem;
  // By item and side; the last pair is for all items.
  private final double[] fall;
  private final double[] change;
  private final double[] stake;

  PseudoCosts(LagrangianRelaxation lp) {
    this.lp = lp;
    problem = lp.problem;
    fall = new double[2 * problem.size + 2];
    change = new double[fall.length];
    stake = new double[problem.periods];
  }

  /** Both sides, first the one that the fractional plan leans to; none if all is decided. */
  List<BranchDecision> choose() {
    double[] duals = lp.capacityDuals();
    List<BranchDecision> best = List.of();
    double bestScore = -1;
    for (int item : lp.windows.alive) {
      int first = lp.windows.first[item];
      int last = lp.windows.last[item];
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
                : expected(item, 0, down)
                    * expected(item, 1, up + 1e-6 * down)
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
    return best;
  }

  /** Records by how much the bound fell after the decision. */
  void learn(BranchDecision decision, double fallen) {
    int side = decision.held() ? 1 : 0;
    for (int at : new int[] {2 * decision.item() + side, fall.length - 2 + side}) {
      fall[at] += Math.max(0, fallen);
      change[at] += decision.change();
    }
  }

  private double expected(int item, int side, double size) {
    int all = fall.length - 2 + side;
    int own = 2 * item + side;
    double usual = (fall[all] + 0.01 * size) / (change[all] + size);
    return size * (fall[own] + PRIOR * usual * size) / (change[own] + PRIOR * size);
  }
}
