package org.incknap.engine.submodular.bound;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.incknap.engine.submodular.problem.SubmodularProblem;
import org.incknap.util.IsotonicRegression;

/**
 * The LP's variables x(i,t), "how much of item i is held in period t", as the proximal method of
 * multipliers (Rockafellar, 1976) sees them: each is its last value, moved by a step in the
 * direction of its reduced profit and cut to [0, 1]. So a change of one multiplier changes x at
 * once, and the next multiplier sees that. Most variables are far from earning their dual cost, and
 * rest at 0 until they come close; only the others are active. Nothing here but {@link #slope} and
 * {@link #dualCost} bears on a bound.
 *
 * <p>Tables are indexed by period times the number of items, plus the item. Amounts are per unit of
 * the period's delta.
 */
final class ProximalPlan {
  // The share of its profit that an item must net to go from 0 to 1 in one step. Tuned on the
  // number of sweeps for elections, random coverage and matroids with spread weights.
  private static final double STIFFNESS = 0.15;
  private static final double RESTING = -1;

  final SubmodularProblem problem;
  final InsertionWindows windows;

  /** The sum of the multipliers of the item's rows. */
  final double[] slope;

  /** What the multipliers of the period's {@link KnapsackRows} charge the item. */
  final double[] dualCost;

  /** The variable before it is cut to [0, 1]. */
  final double[] level;

  /** How far the level moves per unit of reduced profit; 0 unless the variable is active. */
  final double[] step;

  /** By period, the items of positive step. */
  final IntArrayList[] active;

  // By item: its variables are active from the one period to before the other, and 1 from then on.
  private final int[] activeFrom;
  private final int[] activeTo;
  // By item: the period from which it is to be active, if its window allows.
  private final int[] wantedFrom;
  private final double[] center;
  private final double[] delta;
  private final double[] target;
  private final IsotonicRegression isotonic;
  private long activeCount;

  ProximalPlan(SubmodularProblem problem, InsertionWindows windows, int[] schedule) {
    this.problem = problem;
    this.windows = windows;
    slope = new double[problem.size * problem.periods];
    dualCost = new double[slope.length];
    level = new double[slope.length];
    step = new double[slope.length];
    center = new double[slope.length];
    Arrays.fill(level, RESTING);
    activeFrom = problem.horizon.emptySchedule(problem.size);
    activeTo = problem.horizon.emptySchedule(problem.size);
    wantedFrom = new int[problem.size];
    active = new IntArrayList[problem.periods];
    Arrays.setAll(active, t -> new IntArrayList());
    delta = Arrays.stream(problem.delta).asDoubleStream().toArray();
    target = new double[problem.periods];
    isotonic = new IsotonicRegression(problem.periods);
    restrict();
    for (int item : windows.alive) {
      for (int t = schedule[item]; t < problem.periods; t++) {
        center[t * problem.size + item] = 1;
      }
    }
  }

  static double clip(double level) {
    return level <= 0 ? 0 : level >= 1 ? 1 : level;
  }

  /** The number of active variables. */
  long activeCount() {
    return activeCount;
  }

  /** Fixes the variables that the windows decide. */
  void restrict() {
    activateWanted(problem.useful);
  }

  /**
   * Makes each item's variables active from its given period on. If they may, the earlier ones rest
   * unless they are positive.
   */
  void focus(int[] periods, boolean mayRest) {
    for (int item : windows.alive) {
      int from = Math.min(activeFrom[item], periods[item]);
      while (mayRest && from < periods[item] && center[from * problem.size + item] == 0) {
        from++;
      }
      wantedFrom[item] = from;
    }
    activateWanted(windows.alive);
  }

  private void activateWanted(int[] items) {
    for (int item : items) {
      int last = windows.last[item];
      int from = Math.min(last, Math.max(windows.first[item], wantedFrom[item]));
      if (from != activeFrom[item] || last != activeTo[item]) {
        activate(item, from, last);
      }
    }
    relist();
  }

  private void relist() {
    for (IntArrayList items : active) {
      items.clear();
    }
    activeCount = 0;
    for (int item : windows.alive) {
      for (int t = activeFrom[item]; t < activeTo[item]; t++) {
        active[t].add(item);
      }
      activeCount += activeTo[item] - activeFrom[item];
    }
  }

  private void activate(int item, int from, int to) {

    double fullStep = 1 / (STIFFNESS * (double) problem.profit[item]);
    for (int t = Math.min(from, activeFrom[item]); t < Math.max(to, activeTo[item]); t++) {
      int at = t * problem.size + item;
      if (t < from || t >= to) {
        step[at] = 0;
        center[at] = t < from ? 0 : 1;
        level[at] = t < from ? RESTING : 1;
      } else if (step[at] == 0) {
        step[at] = fullStep;
        level[at] = center[at] + fullStep * (slope[at] - dualCost[at]);
      }
    }
    activeFrom[item] = from;
    activeTo[item] = to;
  }

  /**
   * Sets the levels from the multipliers, as close as x(i,t) &le; x(i,t+1) allows.
   *
   * @param advance whether the result becomes the point from which the next step starts
   */
  void project(boolean advance) {
    for (int item : windows.alive) {
      if (activeFrom[item] < activeTo[item]) {
        project(item, advance);
      }
    }
  }

  private void project(int item, boolean advance) {
    int size = problem.size;
    int from = activeFrom[item];
    int to = activeTo[item];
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

  /** The variable as of the last step. */
  double held(int item, int t) {
    if (t < windows.first[item]) {
      return 0;
    }
    return t >= windows.last[item] ? 1 : center[t * problem.size + item];
  }

  /** Saves or restores which variables are active, and their values. */
  void transfer(WarmStart.Tape tape) {
    for (int item : windows.alive) {
      wantedFrom[item] = tape.transfer(wantedFrom[item]);
    }
    activateWanted(windows.alive);
    for (int t = 0; t < problem.periods; t++) {
      tape.transfer(center, t * problem.size, active[t]);
    }
  }
}
