package org.incknap.engine.submodular;

import java.util.Arrays;
import org.incknap.engine.run.Run;
import org.incknap.util.Ratios;
import org.jspecify.annotations.Nullable;

/**
 * The Lagrangian relaxation of "a row counts only if covered" and of the capacities.
 *
 * <p>In each period a row pays a fee to every held item that covers it and keeps the rest of its
 * worth, and weight has a price. Each item then picks its best insertion period on its own, and
 * under a matroid the best independent set of rows counts. Any nonnegative fees and prices give a
 * valid bound; {@link PrimalDual} looks for good ones. Tables are indexed by item or row, times the
 * number of periods, plus the period.
 */
final class Relaxation {
  // An item is promising if it misses its best by less than this share of its rent.
  private static final double NEAR = 0.05;

  final Problem problem;
  final Structure structure;
  final Windows windows;
  final double[] fee;
  final double[] price;

  /** The fractional plan: how much of the item is held in the period. */
  final double[] held;

  /** The first period in which the item is held or comes close to paying for its weight. */
  final int[] promising;

  final @Nullable MatroidDemand demand;

  private final Run search;
  private final int periods;
  // Every plan's value is a multiple of this.
  private final long grain;
  // What the item nets if inserted in the period, and the best of that within its window.
  private final double[] net;
  private final double[] bestNet;
  private double sum;
  private double magnitude;

  Relaxation(Problem problem, Structure structure, int[] schedule, double[] prices, Run search) {
    this.problem = problem;
    this.structure = structure;
    this.search = search;
    periods = problem.periods;
    windows = new Windows(problem);
    price = prices.clone();
    fee = new double[structure.cover.rows * periods];
    held = new double[problem.size * periods];
    net = new double[held.length];
    bestNet = new double[problem.size];
    promising = new int[problem.size];
    grain = Ratios.commonDivisor(problem.delta) * Ratios.commonDivisor(structure.value);
    for (int item : problem.useful) {
      Arrays.fill(held, item * periods + schedule[item], (item + 1) * periods, 1);
    }
    startFees();
    demand = structure.matroid == null ? null : new MatroidDemand(problem, structure, held, search);
  }

  /** About how much memory this takes together with its {@link PrimalDual}. */
  static long bytes(Structure structure, int items, int periods) {
    return 8L * (periods + 1) * (5L * structure.cover.rows + 6L * items);
  }

  /** What the row is worth in the period. */
  double worth(int row, int t) {
    return (double) (structure.value[row] * problem.delta[t]);
  }

  /** The bound on all schedules within the windows, at the present fees and prices. */
  long evaluate() {
    sum = 0;
    magnitude = 0;
    for (int t = 0; t < periods; t++) {
      sum += kept(t) + price[t] * (double) problem.capacity[t];
    }
    magnitude += sum;
    long steps = 0;
    for (int item : windows.alive) {
      sum += evaluate(item);
      steps += (structure.cover.degree(item) + 3L) * (periods - windows.first[item] + 2);
    }
    search.spend((steps + 2L * fee.length) / 4);
    return safe(sum);
  }

  /** The last bound before rounding, to judge progress by. */
  double estimate() {
    return sum;
  }

  /** After {@link #evaluate}: closes the periods in which an insertion cannot beat the value. */
  void narrow(long value) {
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
    search.spend(4L * windows.alive.length);
  }

  /** What the rows keep in the period after paying their fees. */
  double kept(int t) {
    if (demand != null) {
      magnitude += demand.totalWorth(t);
      return demand.best(t, fee);
    }
    double kept = 0;
    double worth = 0;
    for (int row = 0; row < structure.cover.rows; row++) {
      kept += Math.max(0, worth(row, t) - fee[row * periods + t]);
      worth += worth(row, t);
    }
    magnitude += worth;
    return kept;
  }

  /**
   * With one period of delta 1: offers the modular function that the fees put above the true one.
   */
  void offerTo(PeriodBounds bounds) {
    Incidence cover = structure.cover;
    double[] slopes = new double[problem.size];
    for (int item = 0; item < slopes.length; item++) {
      for (int k = cover.start[item]; k < cover.start[item + 1]; k++) {
        slopes[item] += fee[cover.row[k]];
      }
      slopes[item] = Rounding.above(slopes[item], slopes[item], cover.degree(item));
    }
    search.spend(cover.row.length + fee.length);
    magnitude = 0;
    double kept = kept(0);
    bounds.offer(Rounding.above(kept, magnitude, fee.length), slopes);
  }

  private double evaluate(int item) {
    int base = item * periods;
    int first = windows.first[item];
    Incidence cover = structure.cover;
    Arrays.fill(net, base + first, base + periods, 0);
    for (int k = cover.start[item]; k < cover.start[item + 1]; k++) {
      int row = cover.row[k] * periods;
      for (int t = first; t < periods; t++) {
        net[base + t] += fee[row + t];
      }
    }
    double best = windows.last[item] == periods ? 0 : Double.NEGATIVE_INFINITY;
    double total = 0;
    promising[item] = windows.last[item];
    for (int t = periods - 1; t >= first; t--) {
      double rent = price[t] * (double) problem.weight[item];
      magnitude += net[base + t] + rent;
      total += net[base + t] - rent;
      net[base + t] = total;
      if (t <= windows.last[item]) {
        best = Math.max(best, total);
        if (held[base + t] > 1e-6 || total >= best - NEAR * rent) {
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
    long whole = (long) Rounding.above(bound, magnitude, fee.length + held.length + 2L * periods);
    return Math.floorDiv(Math.max(-1, whole), grain) * grain;
  }

  /** Each row pays what its cheapest item asks for it, so that no item nets anything. */
  private void startFees() {
    Incidence cover = structure.cover;
    for (int row = 0; row < cover.rows; row++) {
      double weight = Double.MAX_VALUE;
      for (int k = cover.rowStart[row]; k < cover.rowStart[row + 1]; k++) {
        int item = cover.item[k];
        double share = (double) structure.value[row] / (double) problem.instance.profit(item);
        weight = Math.min(weight, share * (double) problem.weight[item]);
      }
      for (int t = 0; t < periods; t++) {
        fee[row * periods + t] = Math.min(worth(row, t), price[t] * weight);
      }
    }
    search.spend(2L * cover.row.length + fee.length);
  }
}
