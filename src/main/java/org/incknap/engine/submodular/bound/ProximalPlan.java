package org.incknap.engine.submodular.bound;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.incknap.engine.submodular.problem.SubmodularProblem;

/**
 * The LP's variables x(i,t), "how much of item i is held in period t", as the proximal method of
 * multipliers (Rockafellar, 1976) sees them: each is its last value, moved by a step in the
 * direction of its reduced profit and cut to [0, 1]. So a change of one multiplier changes x at
 * once, and the next multiplier sees that. Nothing here but {@link #slope} and {@link #dualCost}
 * bears on a bound.
 *
 * <p>Tables are indexed by period times the number of items, plus the item. Amounts are per unit of
 * the period's delta.
 */
final class ProximalPlan {
  // The share of its profit that an item must net to go from 0 to 1 in one step. Tuned on the
  // number of sweeps for elections, random coverage and matroids with spread weights.
  private static final double STIFFNESS = 0.15;

  final SubmodularProblem problem;
  final InsertionWindows windows;

  /** The sum of the multipliers of the item's rows. */
  final double[] slope;

  /** What the multipliers of the period's {@link KnapsackRows} charge the item. */
  final double[] dualCost;

  /** The variable before it is cut to [0, 1]. */
  final double[] level;

  /** How far the level moves per unit of reduced profit; 0 outside the item's window. */
  final double[] step;

  /** By period, the items of positive step. */
  final IntArrayList[] free;

  private final double[] center;
  private final double[] delta;
  private final double[] target;
  private final IsotonicRegression isotonic;
  private int[] listed = {};

  ProximalPlan(SubmodularProblem problem, InsertionWindows windows, int[] schedule) {
    this.problem = problem;
    this.windows = windows;
    slope = new double[problem.size * problem.periods];
    dualCost = new double[slope.length];
    level = new double[slope.length];
    step = new double[slope.length];
    center = new double[slope.length];
    Arrays.setAll(center, at -> schedule[at % problem.size] <= at / problem.size ? 1 : 0);
    free = new IntArrayList[problem.periods];
    Arrays.setAll(free, t -> new IntArrayList());
    delta = Arrays.stream(problem.delta).asDoubleStream().toArray();
    target = new double[problem.periods];
    isotonic = new IsotonicRegression(problem.periods);
  }

  static double clip(double level) {
    return level <= 0 ? 0 : level >= 1 ? 1 : level;
  }

  /** Fixes the variables that the windows decide, and frees the others. */
  void restrict() {
    int size = problem.size;
    for (int t = 0; t < problem.periods; t++) {
      int base = t * size;
      for (int item : listed) {
        level[base + item] = 0;
        step[base + item] = 0;
      }
      free[t].clear();
      for (int item : windows.alive) {
        if (t >= windows.last[item]) {
          level[base + item] = 1;
        } else if (t >= windows.first[item]) {
          step[base + item] = 1 / (STIFFNESS * (double) problem.instance.profit(item));
          free[t].add(item);
        }
      }
    }
    listed = windows.alive;
  }

  /**
   * Sets the levels from the multipliers, as close as x(i,t) &le; x(i,t+1) allows.
   *
   * @param advance whether the result becomes the point from which the next step starts
   */
  void project(boolean advance) {
    int size = problem.size;
    for (int item : windows.alive) {
      int from = windows.first[item];
      int to = windows.last[item];
      boolean rising = true;
      for (int t = from, at = from * size + item; t < to; t++, at += size) {
        target[t] = center[at] + step[at] * (slope[at] - dualCost[at]);
        rising &= t == from || target[t] >= target[t - 1];
      }
      if (!rising) {
        isotonic.fit(target, from, to, delta, 0);
      }
      for (int t = from, at = from * size + item; t < to; t++, at += size) {
        double now = advance ? clip(target[t]) : center[at];
        level[at] = target[t] + now - center[at];
        center[at] = now;
      }
    }
  }

  /** The variable as of the last step. */
  double held(int item, int t) {
    if (t < windows.first[item]) {
      return 0;
    }
    return t >= windows.last[item] ? 1 : center[t * problem.size + item];
  }

  /** Saves or restores the variables within the windows. */
  void transfer(WarmStart.Tape tape) {
    for (int item : windows.alive) {
      for (int t = windows.first[item]; t < windows.last[item]; t++) {
        tape.transfer(center, t * problem.size + item);
      }
    }
  }
}
