package org.incknap.engine.submodular.bound;

import java.util.Arrays;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.submodular.shared.RowIncidence;
import org.incknap.engine.submodular.shared.RowStructure;
import org.incknap.engine.submodular.shared.SubmodularProblem;
import org.incknap.util.Ratios;
import org.jspecify.annotations.Nullable;

/**
 * The Lagrangian relaxation (Geoffrion, 1974) of "a row counts only if covered", with multipliers
 * u(e,t) &ge; 0, and of the capacities, with multipliers lambda(t) &ge; 0. No schedule within the
 * windows is worth more than
 *
 * <pre>
 *   sum over t of  lambda(t) capacity(t) + sum over rows e of max(0, delta(t) value(e) - u(e,t))
 *   + sum over items i of the maximum of net(i,s) over the periods s in its window,
 *
 *   net(i,s) = sum over t &ge; s of (sum over rows e of i of u(e,t)) - lambda(t) weight(i).
 * </pre>
 *
 * Under a matroid the sum over rows takes only the best independent set. {@link PrimalDual} looks
 * for good multipliers; the best give the LP bound. An evaluation costs O(T) per entry of the
 * structure. Tables are indexed by item or row, times the number of periods, plus the period.
 */
public final class LagrangianRelaxation {
  // An item is promising if it misses its best by less than this share of its dual cost.
  private static final double NEAR = 0.05;

  public final SubmodularProblem problem;
  final RowStructure structure;
  public final InsertionWindows windows;
  final double[] rowDual;
  public final double[] capacityDual;

  /** The fractional plan: how much of the item is held in the period. */
  public final double[] held;

  /** The first period in which the item is held or comes close to paying for its weight. */
  public final int[] promising;

  final @Nullable MatroidSubproblem matroid;

  private final WorkMeter meter;
  private final int periods;
  // Every plan's value is a multiple of this.
  private final long gcd;
  // What the item nets if inserted in the period, and the best of that within its window.
  private final double[] net;
  private final double[] bestNet;
  private double sum;
  private double magnitude;

  public LagrangianRelaxation(
      SubmodularProblem problem,
      RowStructure structure,
      int[] schedule,
      double[] duals,
      WorkMeter meter) {
    this.problem = problem;
    this.structure = structure;
    this.meter = meter;
    periods = problem.periods;
    windows = new InsertionWindows(problem);
    capacityDual = duals.clone();
    rowDual = new double[structure.cover().rows * periods];
    held = new double[problem.size * periods];
    net = new double[held.length];
    bestNet = new double[problem.size];
    promising = new int[problem.size];
    gcd = Ratios.commonDivisor(problem.delta) * Ratios.commonDivisor(structure.value());
    for (int item : problem.useful) {
      Arrays.fill(held, item * periods + schedule[item], (item + 1) * periods, 1);
    }
    startRowDuals();
    matroid =
        structure.matroid() == null ? null : new MatroidSubproblem(problem, structure, held, meter);
  }

  /** About how much memory this takes together with its {@link PrimalDual}. */
  public static long bytes(RowStructure structure, int items, int periods) {
    return 8L * (periods + 1) * (5L * structure.cover().rows + 6L * items);
  }

  /** What the row is worth in the period. */
  double worth(int row, int t) {
    return (double) (structure.value()[row] * problem.delta[t]);
  }

  /** The bound on all schedules within the windows, at the present multipliers. */
  public long evaluate() {
    sum = 0;
    magnitude = 0;
    for (int t = 0; t < periods; t++) {
      sum += rowTerm(t) + capacityDual[t] * (double) problem.capacity[t];
    }
    magnitude += sum;
    long steps = 0;
    for (int item : windows.alive) {
      sum += evaluate(item);
      steps += (structure.cover().degree(item) + 3L) * (periods - windows.first[item] + 2);
    }
    meter.spend((steps + 2L * rowDual.length) / 4);
    return safe(sum);
  }

  /** The last bound before rounding, to judge progress by. */
  public double estimate() {
    return sum;
  }

  /**
   * Reduced-cost fixing, after {@link #evaluate}. A schedule that inserts i in s is worth at most
   * bound - max net(i, .) + net(i, s); ends of windows at which that cannot beat the value are cut.
   */
  public void fixByReducedCost(long value) {
    for (int item : windows.alive) {
      double others = sum - bestNet[item];
      while (windows.first[item] < windows.last[item]
          && safe(others + net(item, windows.first[item])) <= value) {
        windows.first[item]++;
      }
      while (windows.first[item] < windows.last[item]
          && safe(others + net(item, windows.last[item])) <= value) {
        windows.last[item]--;
      }
    }
    meter.spend(4L * windows.alive.length);
  }

  /** The rows' term of the bound for the period. */
  private double rowTerm(int t) {
    if (matroid != null) {
      magnitude += matroid.totalWorth(t);
      return matroid.best(t, rowDual);
    }
    double rowTerm = 0;
    double worth = 0;
    for (int row = 0; row < structure.cover().rows; row++) {
      rowTerm += Math.max(0, worth(row, t) - rowDual[row * periods + t]);
      worth += worth(row, t);
    }
    magnitude += worth;
    return rowTerm;
  }

  /**
   * With one period of delta 1: offers f(X) &le; the rows' term + sum over i in X of u(rows of i).
   */
  void offerTo(PeriodBounds bounds) {
    RowIncidence cover = structure.cover();
    double[] slopes = new double[problem.size];
    for (int item = 0; item < slopes.length; item++) {
      for (int k = cover.start[item]; k < cover.start[item + 1]; k++) {
        slopes[item] += rowDual[cover.row[k]];
      }
      slopes[item] = RoundingError.above(slopes[item], slopes[item], cover.degree(item));
    }
    meter.spend(cover.row.length + rowDual.length);
    magnitude = 0;
    double rowTerm = rowTerm(0);
    bounds.offer(RoundingError.above(rowTerm, magnitude, rowDual.length), slopes);
  }

  private double evaluate(int item) {
    int base = item * periods;
    int first = windows.first[item];
    RowIncidence cover = structure.cover();
    Arrays.fill(net, base + first, base + periods, 0);
    for (int k = cover.start[item]; k < cover.start[item + 1]; k++) {
      int row = cover.row[k] * periods;
      for (int t = first; t < periods; t++) {
        net[base + t] += rowDual[row + t];
      }
    }
    double best = windows.last[item] == periods ? 0 : Double.NEGATIVE_INFINITY;
    double total = 0;
    promising[item] = windows.last[item];
    for (int t = periods - 1; t >= first; t--) {
      double dualCost = capacityDual[t] * (double) problem.weight[item];
      magnitude += net[base + t] + dualCost;
      total += net[base + t] - dualCost;
      net[base + t] = total;
      if (t <= windows.last[item]) {
        best = Math.max(best, total);
        if (held[base + t] > 1e-6 || total >= best - NEAR * dualCost) {
          promising[item] = t;
        }
      }
    }
    bestNet[item] = best;
    return best;
  }

  private double net(int item, int t) {
    return t == periods ? 0 : net[item * periods + t];
  }

  private long safe(double bound) {
    long whole =
        (long) RoundingError.above(bound, magnitude, rowDual.length + held.length + 2L * periods);
    return Math.floorDiv(Math.max(-1, whole), gcd) * gcd;
  }

  /**
   * Charges each row its share of the dual cost of its cheapest item, so that no net is positive.
   */
  private void startRowDuals() {
    RowIncidence cover = structure.cover();
    for (int row = 0; row < cover.rows; row++) {
      double weight = Double.MAX_VALUE;
      for (int k = cover.rowStart[row]; k < cover.rowStart[row + 1]; k++) {
        int item = cover.item[k];
        double share = (double) structure.value()[row] / (double) problem.instance.profit(item);
        weight = Math.min(weight, share * (double) problem.weight[item]);
      }
      for (int t = 0; t < periods; t++) {
        rowDual[row * periods + t] = Math.min(worth(row, t), capacityDual[t] * weight);
      }
    }
    meter.spend(2L * cover.row.length + rowDual.length);
  }
}
