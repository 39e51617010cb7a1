package org.incknap.engine.submodular;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.incknap.engine.run.Run;

/**
 * Improves a relaxation's fees, prices and fractional plan with Chambolle and Pock's primal-dual
 * method, diagonally scaled. An epoch moves only the promising items. Nothing here bears on a
 * bound's validity.
 */
final class PrimalDual {
  private static final int STEPS = 8;
  // Lengthens the plan's steps and shortens those of the fees and prices.
  private static final double BALANCE = 0.7;
  private static final double LEAST_FEE_SCALE = 0.1;

  private final Relaxation state;
  private final Problem problem;
  private final Incidence cover;
  private final Windows windows;
  private final Run search;
  private final int periods;
  private final IntArrayList moving = new IntArrayList();
  // By row: the first period in which it may be covered, and the first in which it must be.
  private final int[] rowFirst;
  private final int[] rowLast;
  private final double[] feeStep;
  private final double[] priceStep;
  private final double[] stiffness;
  private final double[] supply;
  private final double[] load;
  private final double[] feeSum;
  private final double[] priceSum;
  private final double[] heldSum;
  private final double[] target;
  private final Isotonic isotonic;
  private long stepCost;

  PrimalDual(Relaxation state, Run search) {
    this.state = state;
    this.search = search;
    problem = state.problem;
    cover = state.structure.cover;
    windows = state.windows;
    periods = problem.periods;
    rowFirst = new int[cover.rows];
    rowLast = new int[cover.rows];
    feeStep = new double[state.fee.length];
    supply = new double[state.fee.length];
    feeSum = new double[state.fee.length];
    stiffness = new double[state.held.length];
    heldSum = new double[state.held.length];
    priceStep = new double[periods];
    load = new double[periods];
    priceSum = new double[periods];
    target = new double[periods];
    isotonic = new Isotonic(periods);
  }

  /** Takes a few steps. The relaxation must have been evaluated within the present windows. */
  void epoch() {
    epoch(STEPS, false);
  }

  /** As {@link #epoch()}, but longer and ending at the steps' average, which damps oscillation. */
  void averagedEpoch() {
    epoch(2 * STEPS, true);
  }

  private void epoch(int steps, boolean averaged) {
    settleRows();
    scale();
    int done = 0;
    while (done < steps && !search.spend(stepCost)) {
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

  /** A row that must be covered pays nothing, and one that cannot be pays all it is worth. */
  private void settleRows() {
    Arrays.fill(rowFirst, periods);
    Arrays.fill(rowLast, periods);
    for (int item : windows.alive) {
      for (int k = cover.start[item]; k < cover.start[item + 1]; k++) {
        rowFirst[cover.row[k]] = Math.min(rowFirst[cover.row[k]], windows.first[item]);
        rowLast[cover.row[k]] = Math.min(rowLast[cover.row[k]], windows.last[item]);
      }
      search.spend(cover.degree(item) / 2);
    }
    for (int row = 0; row < cover.rows; row++) {
      for (int t = 0; t < periods; t++) {
        int at = row * periods + t;
        boolean open = t >= rowFirst[row] && t < rowLast[row];
        if (!open) {
          state.fee[at] = t < rowFirst[row] ? state.worth(row, t) : 0;
        }
        // The fee's scale, until scale() makes it a step.
        feeStep[at] =
            open
                ? Math.min(
                    state.worth(row, t), state.fee[at] + LEAST_FEE_SCALE * state.worth(row, t))
                : 0;
      }
    }
    search.spend(2L * feeStep.length);
  }

  /** Sets the step sizes by Pock and Chambolle's rule, counting only the items that will move. */
  private void scale() {
    for (int t = 0; t < periods; t++) {
      double average =
          (double) search.value() / (double) problem.payout[0] / (problem.capacity[t] + 1.0);
      priceStep[t] = state.price[t] + 0.01 * (double) problem.delta[t] * average;
    }
    moving.clear();
    stepCost = 20L + state.fee.length / 2 + periods;
    for (int item : windows.alive) {
      int base = item * periods;
      int to = windows.last[item];
      int from = Math.min(to, Math.max(windows.first[item], state.promising[item]));
      state.promising[item] = from;
      Arrays.fill(state.held, base, base + from, 0);
      Arrays.fill(state.held, base + to, base + periods, 1);
      if (from < to) {
        moving.add(item);
        enlist(item, from, to);
      }
    }
    for (int at = 0; at < feeStep.length; at++) {
      if (state.demand != null) {
        stiffness[at] = Math.max(stiffness[at], feeStep[at] / BALANCE);
      }
      feeStep[at] /= BALANCE * (state.demand != null ? 2 : Math.max(1, supply[at]));
      supply[at] = 0;
    }
    for (int t = 0; t < periods; t++) {
      priceStep[t] /= BALANCE * Math.max(load[t], 1 + 0.1 * (double) windows.room[t]);
      load[t] = 0;
    }
    search.spend(2 * stepCost + 2L * windows.alive.length);
  }

  private void enlist(int item, int from, int to) {
    int base = item * periods;
    for (int t = from; t < to; t++) {
      load[t] += (double) problem.weight[item];
      stiffness[base + t] = (priceStep[t] * (double) problem.weight[item] + 1e-9) / BALANCE;
    }
    for (int k = cover.start[item]; k < cover.start[item + 1]; k++) {
      for (int t = from, row = cover.row[k] * periods; t < to; t++) {
        stiffness[base + t] += feeStep[row + t] / BALANCE;
        supply[row + t]++;
      }
    }
    stepCost += (cover.degree(item) + 5L) * (to - from + 2) / 2;
  }

  private void stepItem(int item) {
    int base = item * periods;
    int from = state.promising[item];
    int to = windows.last[item];
    int start = cover.start[item];
    int end = cover.start[item + 1];
    double weight = (double) problem.weight[item];
    for (int t = from; t < to; t++) {
      double net = -state.price[t] * weight;
      for (int k = start; k < end; k++) {
        net += state.fee[cover.row[k] * periods + t];
      }
      target[t] = state.held[base + t] + net / stiffness[base + t];
    }
    isotonic.fit(target, from, to, stiffness, base);
    for (int t = from; t < to; t++) {
      double now = target[t] < 0 ? 0 : target[t] > 1 ? 1 : target[t];
      double ahead = 2 * now - state.held[base + t];
      state.held[base + t] = now;
      heldSum[base + t] += now;
      load[t] += ahead * weight;
      for (int k = start; ahead != 0 && k < end; k++) {
        supply[cover.row[k] * periods + t] += ahead;
      }
    }
  }

  private void stepDuals() {
    MatroidDemand demand = state.demand;
    for (int t = 0; demand != null && t < periods && !search.spend(0); t++) {
      demand.step(t, state.fee, stiffness, supply);
    }
    double wanted = demand == null ? 1 : 0;
    for (int row = 0; row < cover.rows; row++) {
      for (int t = rowFirst[row]; t < rowLast[row]; t++) {
        int at = row * periods + t;
        double fee = state.fee[at] + feeStep[at] * (wanted - supply[at]);
        double worth = state.worth(row, t);
        state.fee[at] = fee < 0 ? 0 : fee > worth ? worth : fee;
        feeSum[at] += state.fee[at];
      }
    }
    Arrays.fill(supply, 0);
    for (int t = 0; t < periods; t++) {
      double excess = load[t] - (double) windows.room[t];
      state.price[t] = Math.max(0, state.price[t] + priceStep[t] * excess);
      priceSum[t] += state.price[t];
      load[t] = 0;
    }
  }

  /** Empties the sums; with a positive share, that share of them becomes the state. */
  private void average(double share) {
    for (int row = 0; row < cover.rows; row++) {
      drain(feeSum, share, state.fee, row * periods + rowFirst[row], row * periods + rowLast[row]);
    }
    drain(priceSum, share, state.price, 0, periods);
    for (int k = 0; k < moving.size(); k++) {
      int item = moving.getInt(k);
      int base = item * periods;
      drain(heldSum, share, state.held, base + state.promising[item], base + windows.last[item]);
    }
  }

  private static void drain(double[] sums, double share, double[] into, int from, int to) {
    for (int at = from; at < to; at++) {
      into[at] = share > 0 ? sums[at] * share : into[at];
      sums[at] = 0;
    }
  }
}
