package org.incknap.engine.submodular.bound;

import java.util.Arrays;
import org.incknap.engine.function.MeteredOracle;
import org.incknap.engine.submodular.problem.SubmodularProblem;
import org.incknap.engine.submodular.problem.SubmodularWorkspace;

/**
 * Bounds each period by f(X) &le; f(S) + sum over i in X of gain(i | S), which holds for any S as f
 * is monotone and submodular (Nemhauser, Wolsey and Fisher, 1978). S runs over a few prefixes of a
 * greedy plan, at the cost of one gain for each item.
 */
public final class GainBound {
  private static final int PREFIXES = 6;

  private GainBound() {}

  /** With the empty set for S, which asks the function nothing. */
  public static void offerProfits(SubmodularWorkspace workspace) {
    SubmodularProblem problem = workspace.problem;
    workspace.periodBounds.offer(0, Arrays.stream(problem.profit).asDoubleStream().toArray());
  }

  public static void offerGains(SubmodularWorkspace workspace) {
    SubmodularProblem problem = workspace.problem;
    MeteredOracle oracle = workspace.oracle;
    if (workspace.run.shouldStop()) {
      return;
    }
    if (oracle.canValue(problem.useful.length)) {
      workspace.periodBounds.cap(oracle.value(problem.useful.clone()));
    }
    double[] gains = Arrays.stream(problem.profit).asDoubleStream().toArray();
    int[] order = workspace.greedyOrder;
    oracle.clear();
    long value = 0;
    int held = 0;
    for (int k = 1; k <= PREFIXES && !oracle.mustStop(); k++) {
      // Closer together at first, where gains fall fastest.
      long end = (long) order.length * k * (k + 1) / (PREFIXES * (PREFIXES + 1));
      if (end == held) {
        continue;
      }
      for (; held < end && !oracle.mustStop(); held++) {
        value += oracle.add(order[held]);
        gains[order[held]] = 0;
      }
      for (int item : problem.useful) {
        // If a limit cuts this short, the older gains are only larger.
        if (gains[item] > 0 && !oracle.mustStop()) {
          gains[item] = (double) oracle.gain(item);
        }
      }
      workspace.periodBounds.offer((double) value, gains);
    }
  }
}
