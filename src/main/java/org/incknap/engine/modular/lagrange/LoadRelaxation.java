package org.incknap.engine.modular.lagrange;

import java.util.Arrays;
import org.incknap.engine.modular.dp.ReducedCostFixing;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.RoundingError;
import org.jspecify.annotations.Nullable;

/**
 * A Lagrangian relaxation that lets an item be inserted in several periods, and charges a
 * multiplier u(i) each time. What is left is a longest path through the loads, in which each period
 * adds a set of whole items. So unlike the LP it sees the room that no set can fill. It is the
 * time-indexed relaxation of one-machine scheduling (Dyer and Wolsey, 1990), with load for time.
 *
 * <p>Let m(t) be the LP's multiplier on capacity t, M(t) the sum of those from t on, and gain(i, t)
 * = p(i) payout(t) - w(i) M(t) - u(i). With u(i) &gt;= 0 for items that may be left out, a schedule
 * s of the core has
 *
 * <pre>
 * value(s) &lt;= constant + sum of gain(i, s(i)) - sum of m(t) room(t) &lt;= constant + longest path
 * </pre>
 *
 * where the constant is the fixed items' value plus the sums of u(i) and of m(t) times the free
 * items' capacity. The first step loses just the u(i) of the items left out. Path lengths are whole
 * units, each term rounded up. It takes one step per cell of the {@link LoadGrid}, item and period
 * of its window; see {@link PeriodTable} and {@link LightItems}.
 */
final class LoadRelaxation implements Relaxation {
  // Fine enough for rounding not to matter, and leaves room for entries of 128 times the gap.
  private static final double UNITS_PER_GAP = 1 << 22;

  final ReducedCostFixing core;
  final LoadGrid grid;
  final long[] weight;
  final int periods;

  private final WorkMeter meter;
  private final double[] roomMultiplier;
  private final double[] roomMultiplierFrom;
  private final double unit;
  private final double perUnit;
  private final PeriodTable table;
  private final LightItems light;
  // The free items' weights, then those of a step of the light items and of their gain(0).
  private final long[] tableWeight;
  // For each period and cell, the longest path from the start of that period.
  private final int[][] longest;
  private final double[] multiplier;
  private double constant;

  /** The {@code gap} between the LP and the core's target sets the unit. */
  LoadRelaxation(ReducedCostFixing core, LoadGrid grid, double gap, WorkMeter meter) {
    this.core = core;
    this.grid = grid;
    this.meter = meter;
    periods = core.problem.periods;
    weight = Arrays.stream(core.items).mapToLong(item -> core.problem.weight[item]).toArray();
    roomMultiplier = new double[periods];
    roomMultiplierFrom = new double[periods + 1];
    longest = new int[periods][];
    int mostCells = 0;
    for (int t = periods - 1; t >= 0; t--) {
      roomMultiplier[t] = core.problem.delta[t] * core.problem.breakDensity(t);
      roomMultiplierFrom[t] = roomMultiplierFrom[t + 1] + roomMultiplier[t];
      longest[t] = new int[grid.cells(t)];
      mostCells = Math.max(mostCells, longest[t].length);
    }
    unit = gap / UNITS_PER_GAP;
    perUnit = 1 / unit;
    table = new PeriodTable(LightItems.LEAST_WHOLE_CELLS * weight.length + 1, mostCells);
    light = new LightItems(weight);
    tableWeight = Arrays.copyOf(weight, weight.length + 2);
    multiplier = new double[weight.length];
    meter.spend(core.problem.size + (long) (periods + weight.length) * mostCells / 16);
  }

  /** How many cells a period may have within this much memory. */
  static int mostCells(ReducedCostFixing core, long bytes) {
    long rows = (long) LightItems.LEAST_WHOLE_CELLS * core.items.length + core.problem.periods + 4;
    return (int) Math.min(1 << 22, bytes / Integer.BYTES / rows);
  }

  @Override
  public double scale(int k) {
    return weight[k];
  }

  @Override
  public double floor(int k) {
    return mayBeLeftOut(k) ? 0 : Double.NEGATIVE_INFINITY;
  }

  boolean mayBeLeftOut(int k) {
    return core.latest[k] == periods;
  }

  /** The k-th free item's multiplier in the LP, at which no gain is positive. */
  double lpMultiplier(int k) {
    double most = Double.NEGATIVE_INFINITY;
    for (int t = core.earliest[k]; t <= core.latest[k]; t++) {
      most = Math.max(most, netProfit(k, t));
    }
    return most;
  }

  /** Solves it for these multipliers. Returns the bound, or infinity if it had to give up. */
  @Override
  public double solve(double[] multipliers) {
    Arrays.setAll(multiplier, k -> mayBeLeftOut(k) ? Math.max(0, multipliers[k]) : multipliers[k]);
    constant = constant();
    if (!Double.isFinite(constant)) {
      return Double.POSITIVE_INFINITY;
    }
    for (int t = periods - 1; t >= 0; t--) {
      if (!fill(t, true)) {
        return Double.POSITIVE_INFINITY;
      }
      System.arraycopy(table.row(table.size), 0, longest[t], 0, longest[t].length);
    }
    return constant + unit * longest[0][0];
  }

  /**
   * How the bound grows with each multiplier: 1, less how often the longest path takes the item.
   */
  @Override
  public double[] subgradient() {
    double[] slope = new double[tableWeight.length];
    Arrays.fill(slope, 1);
    long load = 0;
    for (int t = 0; t < periods && fill(t, true); t++) {
      slope[weight.length] = 0;
      int cell = table.trace(grid.cell(t, load), tableWeight, grid.shift[t], slope);
      light.trace((int) -slope[weight.length], slope);
      load = Math.max(grid.least[t], grid.firstLoad(t, cell));
      for (long end = grid.lastLoad(t, load); lastAlike(t, load) < end; ) {
        if (onward(t, lastAlike(t, load)) >= table.row(0)[cell]) {
          break;
        }
        load = lastAlike(t, load) + 1;
      }
    }
    return Arrays.copyOf(slope, weight.length);
  }

  /** The period's table with every item whole, valid until the next call; null if it gave up. */
  @Nullable PeriodTable table(int period) {
    return fill(period, false) ? table : null;
  }

  /** For each cell, the longest path from the start of the period. */
  int[] longest(int period) {
    return longest[period];
  }

  boolean isInWindow(int k, int period) {
    return core.earliest[k] <= period && period <= core.latest[k];
  }

  /** gain(i, t) of the k-th free item, in units. */
  int gain(int k, int period) {
    return units(netProfit(k, period) - multiplier[k]);
  }

  /** The longest path from the end of a period at this load, the period's room included. */
  int onward(int period, long load) {
    int later = period + 1 < periods ? longest[period + 1][grid.cell(period + 1, load)] : 0;
    return Math.max(PeriodTable.FLOOR, roomCost(period, load) + later);
  }

  /** Minus m(t) room(t), in units. */
  int roomCost(int period, long load) {
    return units(-roomMultiplier[period] * (core.room[period] - load));
  }

  /** What leaving the k-th free item out adds to a path's length: minus u(i), in units. */
  int leftOutGain(int k) {
    return units(-multiplier[k]);
  }

  /** A bound on the value of a schedule whose path is no longer than this. */
  long value(long length) {
    return (long) Math.floor(constant + unit * length);
  }

  /** A schedule whose path is no longer than this is worth no more than the given value. */
  long length(long value) {
    return (long)
        Math.max(-0x1p60, Math.min(0x1p60, Math.ceil((value + 1.0 - constant) / unit) - 2));
  }

  private boolean fill(int t, boolean poolLightItems) {
    long work = setEnds(t, table.start(longest[t].length));
    addItems(t, poolLightItems);
    tableWeight[weight.length] = 1L << grid.shift[t];
    work += weight.length / 8 + light.addTo(table, weight.length);
    return !meter.spend(work + table.fill(tableWeight, grid.shift[t])) && table.isValid();
  }

  /** Gives each cell the longest path onward from any load in it, and returns the work. */
  private long setEnds(int t, int[] ends) {
    long steps = 0;
    for (long load = grid.least[t] - 1; load < grid.most[t]; steps++) {
      load = lastAlike(t, load + 1);
      int cell = grid.cell(t, load);
      ends[cell] = Math.max(ends[cell], onward(t, load));
    }
    return steps / 2;
  }

  private void addItems(int t, boolean poolLightItems) {
    light.start(grid.shift[t]);
    for (int k = 0; k < weight.length; k++) {
      if (isInWindow(k, t)) {
        int gain = gain(k, t);
        if (poolLightItems && light.isLight(k)) {
          light.add(k, gain);
        } else {
          table.addItem(k, gain);
        }
      }
    }
  }

  /** The greatest load that shares a cell with this one both in this period and in the next. */
  private long lastAlike(int t, long load) {
    long last = grid.lastLoad(t, load);
    return t + 1 < periods ? Math.min(last, grid.lastLoad(t + 1, load)) : last;
  }

  private double netProfit(int k, int t) {
    double profit = core.problem.profit[core.items[k]];
    return profit * core.problem.payout[t] - weight[k] * roomMultiplierFrom[t];
  }

  /** Rounded up. A value so great that it is cut makes the table invalid. */
  private int units(double value) {
    return PeriodTable.entry(value * perUnit);
  }

  /** With a margin for the rounding of every double above. */
  private double constant() {
    double sum = core.problem.offset;
    double magnitude = sum;
    for (int t = 0; t < periods; t++) {
      double term =
          roomMultiplier[t] * core.room[t] + (double) core.problem.delta[t] * core.fixedProfit[t];
      sum += term;
      magnitude += 2 * term;
    }
    for (int k = 0; k < weight.length; k++) {
      int first = core.earliest[k];
      sum += multiplier[k];
      magnitude += Math.abs(multiplier[k]) + weight[k] * roomMultiplierFrom[first];
      magnitude += (double) core.problem.profit[core.items[k]] * core.problem.payout[first];
    }
    return RoundingError.above(sum, magnitude, (long) weight.length + periods);
  }
}
