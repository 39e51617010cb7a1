package org.incknap.engine.submodular.bound;

import java.util.Arrays;
import org.incknap.engine.function.CoverageRows;
import org.incknap.engine.function.RowIncidence;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.submodular.problem.SubmodularProblem;

/**
 * For coverage, with any u(e) from 0 to value(e):
 *
 * <pre>  f(S) &le; sum over rows e of (value(e) - u(e)) + sum over i in S of u(rows of i),</pre>
 *
 * since a covered row's multiplier is counted at least once. The multipliers are improved one at a
 * time, as in dual coordinate descent for the hinge loss (Hsieh, Chang, Lin, Keerthi and
 * Sundararajan, 2008). Most rows are plainly covered or plainly not, and cost one comparison per
 * step. The entries are read only of the other rows, and of the items that have moved.
 *
 * <p>Values and multipliers are multiples of one power of two, so small that all their sums are
 * exact in doubles. Slopes can therefore be updated for ever without an error building up.
 */
final class CoverageMultipliers implements RowMultipliers {
  // Entries to read between two balances, for each active item. Tuned on elections and wild costs.
  private static final int ENTRIES_PER_BALANCE = 2;
  // With fewer items, a node does better to go on from the multipliers of the last one solved.
  private static final int LEAST_ITEMS_TO_SAVE = 1500;

  private final ProximalPlan plan;
  private final KnapsackRows knapsack;
  private final RowIncidence cover;
  private final WorkMeter meter;
  private final int size;
  // Adding and subtracting this rounds a number to the common multiple.
  private final double grid;
  private final double[] value;
  private final double[] term;
  private final double[][] multiplier;
  // By period: how much of each item was held when last looked at, and so how much each row lacks.
  private final double[][] seen;
  private final double[][] lack;
  private final int[] violated;
  // How far a row may be from complementary slackness, and still be skipped.
  private double perRow;

  CoverageMultipliers(
      ProximalPlan plan, KnapsackRows knapsack, CoverageRows structure, WorkMeter meter) {
    this.plan = plan;
    this.knapsack = knapsack;
    this.meter = meter;
    cover = structure.cover;
    size = plan.problem.size;
    int periods = plan.problem.periods;
    grid = 4.0 * (double) Long.highestOneBit(Arrays.stream(structure.value).sum() | 1);
    long unit = Math.max(1, (long) Math.ulp(grid));
    value = new double[cover.rows];
    Arrays.setAll(value, row -> (double) -Math.floorDiv(-structure.value[row], unit) * unit);
    term = new double[periods];
    multiplier = new double[periods][cover.rows];
    seen = new double[periods][size];
    lack = new double[periods][cover.rows];
    violated = new int[cover.rows];
    start();
  }

  /** Charges each row its share of the dual cost of its cheapest item, so that none nets much. */
  private void start() {
    SubmodularProblem problem = plan.problem;
    double[] cost = new double[size];
    Arrays.setAll(cost, item -> (double) problem.weight[item] / problem.instance.profit(item));
    double[] cheapest = new double[cover.rows];
    double total = 0;
    for (int row = 0; row < cover.rows; row++) {
      cheapest[row] = Double.MAX_VALUE;
      for (int k = cover.rowStart[row]; k < cover.rowStart[row + 1]; k++) {
        cheapest[row] = Math.min(cheapest[row], cost[cover.item[k]]);
      }
      total += value[row];
    }
    for (int t = 0; t < term.length; t++) {
      term[t] = total;
      Arrays.fill(lack[t], 1);
      double dual = knapsack.term(t) / Math.max(1, (double) problem.capacity[t]);
      for (int row = 0; row < cover.rows; row++) {
        set(t, row, value[row] * dual * cheapest[row]);
      }
      meter.spend(cover.row.length / 2 + 2L * cover.rows);
    }
  }

  @Override
  public void step(int t, double tolerance) {
    perRow = tolerance / cover.rows;
    knapsack.balance(t);
    follow(t, plan.active[t].elements(), plan.active[t].size());
    int count = screen(t);
    // The capacity's multiplier must keep pace, or all rows would answer the same overload.
    long between = ENTRIES_PER_BALANCE * (plan.active[t].size() + 16L);
    long entries = 0;
    for (int k = 0; k < count; k++) {
      entries += improve(t, violated[k]);
      if (entries > between || k == count - 1) {
        meter.spend(entries);
        entries = 0;
        knapsack.balance(t);
      }
    }
  }

  @Override
  public void restrict() {
    for (int t = 0; t < term.length; t++) {
      follow(t, plan.problem.useful, plan.problem.useful.length);
    }
  }

  /** Brings what the rows lack up to date with those of the items that have moved noticeably. */
  private void follow(int t, int[] items, int count) {
    double[] held = seen[t];
    double[] lacking = lack[t];
    int[] rows = cover.row;
    long entries = 0;
    for (int j = 0; j < count; j++) {
      int item = items[j];
      double now = ProximalPlan.clip(plan.level[t * size + item]);
      double change = now - held[item];
      if (change != 0
          && Math.abs(change) * (double) plan.problem.profit[item]
              > 0.5 * perRow * cover.degree(item)) {
        held[item] = now;
        for (int k = cover.start[item], end = cover.start[item + 1]; k < end; k++) {
          lacking[rows[k]] -= change;
        }
        entries += 8 + cover.degree(item);
      }
    }
    meter.spend(count / 2 + entries / 4);
  }

  /** Lists the rows that break complementary slackness, and counts them. */
  private int screen(int t) {
    double[] u = multiplier[t];
    double[] lacking = lack[t];
    int count = 0;
    for (int row = 0; row < u.length; row++) {
      if (lacking[row] * (value[row] - u[row]) > perRow || lacking[row] * u[row] < -perRow) {
        violated[count++] = row;
      }
    }
    meter.spend(u.length / 4 + 2L * count);
    return count;
  }

  /** One Newton step on the row's multiplier. Returns the work done. */
  private int improve(int t, int row) {
    int base = t * size;
    int[] items = cover.item;
    double[] level = plan.level;
    int from = cover.rowStart[row];
    int to = cover.rowStart[row + 1];
    double lacking = 1;
    for (int k = from; k < to; k++) {
      lacking -= ProximalPlan.clip(level[base + items[k]]);
    }
    double u = multiplier[t][row];
    if (lacking > 0 ? u == value[row] : lacking == 0 || u == 0) {
      return 3 + (to - from) / 3;
    }
    // Only the items that are fractional, or about to be, answer a change of the multiplier.
    double low = Math.min(0, -lacking);
    double high = Math.max(1, 1 - lacking);
    double near = 0;
    double all = Double.MIN_NORMAL;
    for (int k = from; k < to; k++) {
      int at = base + items[k];
      all += plan.step[at];
      near += level[at] > low && level[at] < high ? plan.step[at] : 0;
    }
    set(t, row, u + lacking / (near > 0 ? near : all));
    return 8 + (to - from);
  }

  private void set(int t, int row, double wanted) {
    double u = wanted >= value[row] ? value[row] : wanted > 0 ? (wanted + grid) - grid : 0;
    double change = u - multiplier[t][row];
    multiplier[t][row] = u;
    term[t] -= change;
    int base = t * size;
    for (int k = cover.rowStart[row], end = cover.rowStart[row + 1]; k < end; k++) {
      int at = base + cover.item[k];
      plan.slope[at] += change;
      plan.level[at] += change * plan.step[at];
    }
  }

  @Override
  public double term(int t) {
    return term[t];
  }

  @Override
  public void transfer(WarmStart.Tape tape) {
    if (size < LEAST_ITEMS_TO_SAVE) {
      return;
    }
    for (int t = 0; t < term.length; t++) {
      long entries = 0;
      for (int row = 0; row < cover.rows; row++) {
        double saved = tape.transfer(multiplier[t][row]);
        if ((float) saved != (float) multiplier[t][row]) {
          set(t, row, saved);
          entries += 8 + cover.length(row);
        }
      }
      meter.spend((cover.rows + entries) / 2);
    }
  }
}
