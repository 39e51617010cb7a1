package org.incknap.engine.submodular.tree;

import java.util.List;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.submodular.bound.LagrangianRelaxation;
import org.incknap.engine.submodular.problem.SubmodularProblem;

/**
 * Chooses the decision on both sides of which the fractional plan must change most. A change is
 * measured in dual cost, and the product of both is multiplied by the weight, so heavy items come
 * first. A choice costs O(T) for each item that the fractional plan holds.
 */
final class Branching {
  // A variable's stake is its dual cost and this share of its profit, so that it is never 0.
  private static final double PROFIT_SHARE = 0.1;
  // Among integral variables, held ones come first: few of those fit.
  private static final double LEAST_CHANGE = 1e-6;

  private final LagrangianRelaxation lp;
  private final SubmodularProblem problem;
  private final WorkMeter meter;
  // For the item at hand, by period: the change if it must be held by then.
  private final double[] changeIn;
  private double[] duals = {};
  private double bestScore;
  private int bestItem;
  private int bestPeriod;

  Branching(LagrangianRelaxation lp, WorkMeter meter) {
    this.lp = lp;
    this.meter = meter;
    problem = lp.problem;
    changeIn = new double[problem.periods];
  }

  /** Both sides, first the one that the fractional plan leans to; none if all is decided. */
  List<BranchDecision> choose() {
    int[] open = lp.windows.undecided();
    meter.spend(lp.windows.alive.length);
    if (open.length == 0) {
      return List.of();
    }
    duals = lp.capacityDuals();
    bestScore = 0;
    bestItem = open[0];
    bestPeriod = lp.windows.first[bestItem];
    for (int item : open) {
      if (lp.held(item, lp.windows.last[item] - 1) > 0) {
        consider(item);
      }
    }
    var in = new BranchDecision(bestItem, bestPeriod, true);
    var out = new BranchDecision(bestItem, bestPeriod, false);
    return lp.held(bestItem, bestPeriod) >= 0.5 ? List.of(in, out) : List.of(out, in);
  }

  private void consider(int item) {
    int first = lp.windows.first[item];
    int last = lp.windows.last[item];
    double in = 0;
    for (int t = last - 1; t >= first; t--) {
      in += stake(item, t) * (1 - lp.held(item, t));
      changeIn[t] = in;
    }
    double out = 0;
    for (int t = first; t < last; t++) {
      out += stake(item, t) * lp.held(item, t);
      double score = out * (changeIn[t] + LEAST_CHANGE * out) * (double) problem.weight[item];
      if (score > bestScore) {
        bestScore = score;
        bestItem = item;
        bestPeriod = t;
      }
    }
    meter.spend(2L * (last - first));
  }

  private double stake(int item, int t) {
    return duals[t] * (double) problem.weight[item]
        + PROFIT_SHARE * (double) (problem.delta[t] * problem.profit[item]);
  }
}
