package org.incknap.engine.submodular.bound;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.submodular.shared.RowIncidence;
import org.incknap.engine.submodular.shared.SubmodularProblem;

/**
 * Improves a relaxation's multipliers and fractional plan with the primal-dual method of Chambolle
 * and Pock (2011), diagonally scaled. A step costs O(T) per entry of the promising items, which
 * alone move. Nothing here bears on a bound's validity.
 */
public final class PrimalDual {
  private static final int STEPS = 8;
  // Lengthens the plan's steps and shortens those of the multipliers.
  private static final double BALANCE = 0.7;
  private static final double LEAST_ROW_SCALE = 0.1;

  private final LagrangianRelaxation lp;
  private final SubmodularProblem problem;
  private final RowIncidence cover;
  private final InsertionWindows windows;
  private final WorkMeter meter;
  private final int periods;
  private final IntArrayList moving = new IntArrayList();
  // By row: the first period in which it may be covered, and the first in which it must be.
  private final int[] rowFirst;
  private final int[] rowLast;
  private final double[] rowStep;
  private final double[] capacityStep;
  private final double[] stiffness;
  private final double[] supply;
  private final double[] load;
  private final double[] rowDualSum;
  private final double[] capacityDualSum;
  private final double[] heldSum;
  private final double[] target;
  private final IsotonicRegression isotonic;
  private long stepCost;

  public PrimalDual(LagrangianRelaxation lp, WorkMeter meter) {
    this.lp = lp;
    this.meter = meter;
    problem = lp.problem;
    cover = lp.structure.cover();
    windows = lp.windows;
    periods = problem.periods;
    rowFirst = new int[cover.rows];
    rowLast = new int[cover.rows];
    rowStep = new double[lp.rowDual.length];
    supply = new double[lp.rowDual.length];
    rowDualSum = new double[lp.rowDual.length];
    stiffness = new double[lp.held.length];
    heldSum = new double[lp.held.length];
    capacityStep = new double[periods];
    load = new double[periods];
    capacityDualSum = new double[periods];
    target = new double[periods];
    isotonic = new IsotonicRegression(periods);
  }

  /**
   * Takes a few steps. The relaxation must have been evaluated within the present windows.
   *
   * @param value about the optimum, to scale the steps by
   * @param averaged whether to go twice as long and end at the average, which damps oscillation
   */
  public void epoch(long value, boolean averaged) {
    int steps = averaged ? 2 * STEPS : STEPS;
    settleRows();
    scale(value);
    int done = 0;
    while (done < steps && !meter.spend(stepCost)) {
      for (int k = 0; k < moving.size(); k++) {
        stepItem(moving.getInt(k));
      }
      stepDuals();
      done++;
    }
    if (done > 0) {
      average(averaged ? 1.0 / done : 0);
    }
  }

  /** The best multiplier is 0 for a row that must be covered, and its worth for one that cannot. */
  private void settleRows() {
    Arrays.fill(rowFirst, periods);
    Arrays.fill(rowLast, periods);
    for (int item : windows.alive) {
      for (int k = cover.start[item]; k < cover.start[item + 1]; k++) {
        rowFirst[cover.row[k]] = Math.min(rowFirst[cover.row[k]], windows.first[item]);
        rowLast[cover.row[k]] = Math.min(rowLast[cover.row[k]], windows.last[item]);
      }
      meter.spend(cover.degree(item) / 2);
    }
    for (int row = 0; row < cover.rows; row++) {
      for (int t = 0; t < periods; t++) {
        int at = row * periods + t;
        boolean open = t >= rowFirst[row] && t < rowLast[row];
        if (!open) {
          lp.rowDual[at] = t < rowFirst[row] ? lp.worth(row, t) : 0;
        }
        // The multiplier's scale, until scale() makes it a step.
        rowStep[at] =
            open
                ? Math.min(lp.worth(row, t), lp.rowDual[at] + LEAST_ROW_SCALE * lp.worth(row, t))
                : 0;
      }
    }
    meter.spend(2L * rowStep.length);
  }

  /** Sets the step sizes by Pock and Chambolle's rule, counting only the items that will move. */
  private void scale(long value) {
    for (int t = 0; t < periods; t++) {
      double average = (double) value / (double) problem.payout[0] / (problem.capacity[t] + 1.0);
      capacityStep[t] = lp.capacityDual[t] + 0.01 * (double) problem.delta[t] * average;
    }
    moving.clear();
    stepCost = 20L + lp.rowDual.length / 2 + periods;
    for (int item : windows.alive) {
      int base = item * periods;
      int to = windows.last[item];
      int from = Math.min(to, Math.max(windows.first[item], lp.promising[item]));
      lp.promising[item] = from;
      Arrays.fill(lp.held, base, base + from, 0);
      Arrays.fill(lp.held, base + to, base + periods, 1);
      if (from < to) {
        moving.add(item);
        enlist(item, from, to);
      }
    }
    for (int at = 0; at < rowStep.length; at++) {
      if (lp.matroid != null) {
        stiffness[at] = Math.max(stiffness[at], rowStep[at] / BALANCE);
      }
      rowStep[at] /= BALANCE * (lp.matroid != null ? 2 : Math.max(1, supply[at]));
      supply[at] = 0;
    }
    for (int t = 0; t < periods; t++) {
      capacityStep[t] /= BALANCE * Math.max(load[t], 1 + 0.1 * (double) windows.room[t]);
      load[t] = 0;
    }
    meter.spend(2 * stepCost + 2L * windows.alive.length);
  }

  private void enlist(int item, int from, int to) {
    int base = item * periods;
    for (int t = from; t < to; t++) {
      load[t] += (double) problem.weight[item];
      stiffness[base + t] = (capacityStep[t] * (double) problem.weight[item] + 1e-9) / BALANCE;
    }
    for (int k = cover.start[item]; k < cover.start[item + 1]; k++) {
      for (int t = from, row = cover.row[k] * periods; t < to; t++) {
        stiffness[base + t] += rowStep[row + t] / BALANCE;
        supply[row + t]++;
      }
    }
    stepCost += (cover.degree(item) + 5L) * (to - from + 2) / 2;
  }

  private void stepItem(int item) {
    int base = item * periods;
    int from = lp.promising[item];
    int to = windows.last[item];
    int start = cover.start[item];
    int end = cover.start[item + 1];
    double weight = (double) problem.weight[item];
    for (int t = from; t < to; t++) {
      double net = -lp.capacityDual[t] * weight;
      for (int k = start; k < end; k++) {
        net += lp.rowDual[cover.row[k] * periods + t];
      }
      target[t] = lp.held[base + t] + net / stiffness[base + t];
    }
    isotonic.fit(target, from, to, stiffness, base);
    for (int t = from; t < to; t++) {
      double now = target[t] < 0 ? 0 : target[t] > 1 ? 1 : target[t];
      double ahead = 2 * now - lp.held[base + t];
      lp.held[base + t] = now;
      heldSum[base + t] += now;
      load[t] += ahead * weight;
      for (int k = start; ahead != 0 && k < end; k++) {
        supply[cover.row[k] * periods + t] += ahead;
      }
    }
  }

  private void stepDuals() {
    MatroidSubproblem matroid = lp.matroid;
    for (int t = 0; matroid != null && t < periods && !meter.spend(0); t++) {
      matroid.step(t, lp.rowDual, stiffness, supply);
    }
    double wanted = matroid == null ? 1 : 0;
    for (int row = 0; row < cover.rows; row++) {
      for (int t = rowFirst[row]; t < rowLast[row]; t++) {
        int at = row * periods + t;
        double rowDual = lp.rowDual[at] + rowStep[at] * (wanted - supply[at]);
        double worth = lp.worth(row, t);
        lp.rowDual[at] = rowDual < 0 ? 0 : rowDual > worth ? worth : rowDual;
        rowDualSum[at] += lp.rowDual[at];
      }
    }
    Arrays.fill(supply, 0);
    for (int t = 0; t < periods; t++) {
      double excess = load[t] - (double) windows.room[t];
      lp.capacityDual[t] = Math.max(0, lp.capacityDual[t] + capacityStep[t] * excess);
      capacityDualSum[t] += lp.capacityDual[t];
      load[t] = 0;
    }
  }

  /** Empties the sums; with a positive share, that share of them becomes the state. */
  private void average(double share) {
    for (int row = 0; row < cover.rows; row++) {
      drain(
          rowDualSum,
          share,
          lp.rowDual,
          row * periods + rowFirst[row],
          row * periods + rowLast[row]);
    }
    drain(capacityDualSum, share, lp.capacityDual, 0, periods);
    for (int k = 0; k < moving.size(); k++) {
      int item = moving.getInt(k);
      int base = item * periods;
      drain(heldSum, share, lp.held, base + lp.promising[item], base + windows.last[item]);
    }
  }

  private static void drain(double[] sums, double share, double[] into, int from, int to) {
    for (int at = from; at < to; at++) {
      into[at] = share > 0 ? sums[at] * share : into[at];
      sums[at] = 0;
    }
  }
}
