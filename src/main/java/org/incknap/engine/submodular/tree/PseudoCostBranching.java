package org.incknap.engine.submodular.tree;

import java.util.Arrays;
import java.util.List;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.submodular.bound.LagrangianRelaxation;
import org.incknap.engine.submodular.problem.SubmodularProblem;
import org.incknap.engine.tree.PseudoCosts;

/**
 * Chooses the decision that should lower the bound most on both sides, by {@link PseudoCosts}. A
 * change is measured in dual cost, and the product of both falls is multiplied by the weight, so
 * heavy items come first. A choice costs O(T) for each item that the fractional plan holds.
 */
final class PseudoCostBranching {
  // How many decisions the experience of all items counts for, beside the item's own.
  private static final double PRIOR = 0.5;
  // A variable's stake is its dual cost and this share of its profit, so that it is never 0.
  private static final double PROFIT_SHARE = 0.1;

  private final LagrangianRelaxation lp;
  private final SubmodularProblem problem;
  private final WorkMeter meter;
  private final PseudoCosts pseudoCosts;
  // For the item at hand, by period: the change if it must be held by then, and if it must not.
  private final double[] changeIn;
  private final double[] changeOut;
  private double[] duals = {};
  private double bestScore;
  private int bestItem;
  private int bestPeriod;

  PseudoCostBranching(LagrangianRelaxation lp, WorkMeter meter) {
    this.lp = lp;
    this.meter = meter;
    problem = lp.problem;
    pseudoCosts = new PseudoCosts(problem.size, PRIOR);
    changeIn = new double[problem.periods];
    changeOut = new double[problem.periods];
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
    for (int item : held(open)) {
      measureChanges(item);
      considerPeriods(item);
    }
    measureChanges(bestItem);
    var in = new BranchDecision(bestItem, bestPeriod, true, changeIn[bestPeriod]);
    var out = new BranchDecision(bestItem, bestPeriod, false, changeOut[bestPeriod]);
    return lp.held(bestItem, bestPeriod) >= 0.5 ? List.of(in, out) : List.of(out, in);
  }

  /** Records by how much the bound fell after the decision. */
  void learn(BranchDecision decision, double fallen) {
    pseudoCosts.observe(decision.item(), decision.held(), decision.change(), fallen);
  }

  /** Those that the fractional plan holds at all while they are undecided. */
  private int[] held(int[] open) {
    int[] held = new int[open.length];
    int size = 0;
    for (int item : open) {
      held[size] = item;
      size += lp.held(item, lp.windows.last[item] - 1) > 0 ? 1 : 0;
    }
    meter.spend(2L * size * problem.periods);
    return Arrays.copyOf(held, size);
  }

  private void measureChanges(int item) {
    int first = lp.windows.first[item];
    int last = lp.windows.last[item];
    double out = 0;
    double in = 0;
    for (int up = first, down = last - 1; up < last; up++, down--) {
      out += stake(item, up) * lp.held(item, up);
      changeOut[up] = out;
      in += stake(item, down) * (1 - lp.held(item, down));
      changeIn[down] = in;
    }
  }

  private double stake(int item, int t) {
    return duals[t] * (double) problem.weight[item]
        + PROFIT_SHARE * (double) (problem.delta[t] * problem.profit[item]);
  }

  private void considerPeriods(int item) {
    for (int t = lp.windows.first[item]; t < lp.windows.last[item]; t++) {
      // Among integral variables, held ones come first: few of those fit.
      double score =
          pseudoCosts.expectedFall(item, false, changeOut[t])
              * pseudoCosts.expectedFall(item, true, changeIn[t] + 1e-6 * changeOut[t])
              * (double) problem.weight[item];
      if (score > bestScore) {
        bestScore = score;
        bestItem = item;
        bestPeriod = t;
      }
    }
  }
}
