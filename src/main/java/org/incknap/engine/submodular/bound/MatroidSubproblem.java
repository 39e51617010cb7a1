package org.incknap.engine.submodular.bound;

import java.util.Arrays;
import java.util.Objects;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.submodular.shared.RowStructure;
import org.incknap.engine.submodular.shared.SubmodularProblem;
import org.incknap.oracle.MatroidFunction;
import org.incknap.util.RadixOrder;

/**
 * The rows' term of the relaxation under a matroid: the greatest sum of delta(t) profit(i) - u(i,t)
 * over an independent set. The greedy algorithm finds it (Edmonds, 1971), in one sort and one
 * basis.
 */
final class MatroidSubproblem {
  private static final int ROW_COST = 12;

  /** For each period, a mixture of independent sets; indexed as the relaxation's tables. */
  final double[] counted;

  private final SubmodularProblem problem;
  private final MatroidFunction matroid;
  private final WorkMeter meter;
  private final int[] component;
  private final double[] slope;
  private final double[] curvature;
  private final double[] keeps;
  private final double[] direction;
  private final int[] eager;
  private final double totalProfit;

  MatroidSubproblem(
      SubmodularProblem problem, RowStructure structure, double[] held, WorkMeter meter) {
    this.problem = problem;
    this.meter = meter;
    matroid = Objects.requireNonNull(structure.matroid());
    component = structure.conflicts().components();
    slope = new double[problem.size];
    curvature = new double[problem.size];
    keeps = new double[problem.size];
    direction = new double[problem.size];
    eager = new int[problem.size];
    totalProfit = (double) Arrays.stream(structure.value()).sum();
    counted = new double[held.length];
    for (int t = 0; t < problem.periods && !meter.shouldStop(); t++) {
      for (int item : problem.useful) {
        keeps[item] = held[item * problem.periods + t] * (double) matroid.profit(item);
      }
      for (int item : bestSet()) {
        counted[item * problem.periods + t] = 1;
      }
    }
  }

  double totalWorth(int t) {
    return totalProfit * (double) problem.delta[t];
  }

  /** The most that an independent set of rows keeps in the period. */
  double best(int t, double[] rowDual) {
    loadKeeps(t, rowDual);
    double total = 0;
    for (int item : bestSet()) {
      total += keeps[item];
    }
    return total;
  }

  /**
   * Moves the period's mixture towards the best set, in each block as far as a quadratic penalty
   * with the given stiffness allows, and takes the extrapolated demand off {@code supply}.
   */
  void step(int t, double[] rowDual, double[] stiffness, double[] supply) {
    int periods = problem.periods;
    loadKeeps(t, rowDual);
    for (int item : problem.useful) {
      direction[item] = -counted[item * periods + t];
      slope[component[item]] = 0;
      curvature[component[item]] = Double.MIN_NORMAL;
    }
    for (int item : bestSet()) {
      direction[item] += 1;
    }
    for (int item : problem.useful) {
      slope[component[item]] += keeps[item] * direction[item];
      curvature[component[item]] +=
          stiffness[item * periods + t] * direction[item] * direction[item];
    }
    for (int item : problem.useful) {
      double length = Math.max(0, Math.min(1, slope[component[item]] / curvature[component[item]]));
      int at = item * periods + t;
      supply[at] -= counted[at] + 2 * length * direction[item];
      double now = counted[at] + length * direction[item];
      // Arithmetic on numbers that decay towards zero would become very slow.
      counted[at] = now < 1e-12 ? 0 : now;
    }
    meter.spend(20 + 2L * problem.useful.length);
  }

  private void loadKeeps(int t, double[] rowDual) {
    for (int item : problem.useful) {
      keeps[item] =
          (double) (matroid.profit(item) * problem.delta[t]) - rowDual[item * problem.periods + t];
    }
  }

  private int[] bestSet() {
    int size = 0;
    for (int item : problem.useful) {
      eager[size] = item;
      size += keeps[item] > 0 ? 1 : 0;
    }
    meter.spend(problem.useful.length / 2 + (long) ROW_COST * size);
    return matroid.greedyBasis(
        RadixOrder.sorted(Arrays.copyOf(eager, size), i -> -Double.doubleToRawLongBits(keeps[i])));
  }
}
