package org.incknap.engine.submodular.heuristic;

import java.util.Arrays;
import org.incknap.engine.function.MeteredOracle;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.FastRandom;
import org.incknap.engine.submodular.bound.LagrangianRelaxation;
import org.incknap.engine.submodular.shared.SubmodularProblem;
import org.incknap.util.RadixOrder;

/**
 * Rounds a fractional plan by alpha-points, as in scheduling: an item is due in the first period
 * that holds a random share alpha of it. Some of the heaviest items are placed when they are due,
 * and the others in the order of how long they are held.
 */
final class LpRounding {
  private LpRounding() {}

  static Greedy round(
      LagrangianRelaxation lp, FastRandom random, MeteredOracle oracle, WorkMeter meter) {
    SubmodularProblem problem = lp.problem;
    int end = problem.periods - 1;
    double least = 0.1 + 0.4 * random.nextDouble();
    int[] chosen = Arrays.stream(lp.windows.alive).filter(i -> lp.held(i, end) > least).toArray();
    double[] holding = new double[problem.size];
    for (int item : chosen) {
      for (int t = 0; t <= end; t++) {
        holding[item] += lp.held(item, t);
      }
    }
    FirstFit fit = new FirstFit(problem);
    int[] heaviest = RadixOrder.sorted(chosen, item -> -problem.weight[item]);
    int reserved = random.nextInt(1 + Math.min(heaviest.length, 2 * problem.periods));
    for (int item : Arrays.copyOf(heaviest, reserved)) {
      double alpha = 0.25 + 0.5 * random.nextDouble();
      int due = 0;
      while (due <= end && lp.held(item, due) < alpha) {
        due++;
      }
      fit.place(item, due);
    }
    for (int item : RadixOrder.sorted(chosen, i -> -Double.doubleToLongBits(holding[i]))) {
      fit.place(item, 0);
    }
    meter.spend(2L * problem.size + (20L + problem.periods) * chosen.length);
    return fit.complete(oracle, meter);
  }
}
