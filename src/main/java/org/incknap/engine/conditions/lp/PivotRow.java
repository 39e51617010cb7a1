package org.incknap.engine.conditions.lp;

import org.incknap.engine.run.WorkMeter;

/**
 * The leaving variable's row of the tableau, with a ratio test that flips bounds and has Harris's
 * tolerance.
 */
final class PivotRow {
  static final double TIE = 1e-11;
  private static final double SMALLEST_PIVOT = 1e-9;

  private final SimplexBasis basis;
  private final WorkMeter meter;
  private final double[] dense;
  // The entries, and where they are not zero.
  private final double[] alpha;
  private final int[] touched;
  private final int[] candidates;
  private int touchedCount;
  private int flips;

  PivotRow(SimplexBasis basis, WorkMeter meter) {
    this.basis = basis;
    this.meter = meter;
    dense = new double[basis.rows];
    alpha = new double[basis.x.length];
    touched = new int[alpha.length];
    candidates = new int[alpha.length];
  }

  double entry(int variable) {
    return alpha[variable];
  }

  /** The number of entries that are not zero. */
  int size() {
    return touchedCount;
  }

  void compute(int row) {
    for (int k = 0; k < touchedCount; k++) {
      alpha[touched[k]] = 0;
    }
    dense[row] = 1;
    basis.inverse.backward(dense);
    touchedCount = 0;
    for (int r = 0; r < basis.rows; r++) {
      if (Math.abs(dense[r]) > DualSimplex.ZERO) {
        basis.byRow.addTo(alpha, r, dense[r]);
        alpha[basis.columns + r] = dense[r];
        touched[touchedCount++] = basis.columns + r;
      }
      dense[r] = 0;
    }
    for (int j = 0; j < basis.columns; j++) {
      if (alpha[j] != 0) {
        touched[touchedCount++] = j;
      }
    }
  }

  /** The entering variable, or -1. The columns to flip are left at the start of the candidates. */
  int ratioTest(int sign, double infeasibility) {
    int count = 0;
    for (int k = 0; k < touchedCount; k++) {
      int j = touched[k];
      double push = basis.x[j] > 0.5 ? -sign * alpha[j] : sign * alpha[j];
      if (push > SMALLEST_PIVOT && !basis.basic[j] && basis.lower[j] < basis.upper[j]) {
        candidates[count++] = j;
      }
    }
    double slope = infeasibility;
    for (flips = 0; flips < count; ) {
      double step = Double.POSITIVE_INFINITY;
      for (int k = flips; k < count; k++) {
        double reach = slack(candidates[k]) + TIE;
        double size = Math.abs(alpha[candidates[k]]);
        step = reach < step * size ? reach / size : step;
      }
      int passed = flips;
      int best = -1;
      for (int k = flips; k < count; k++) {
        int j = candidates[k];
        if (slack(j) <= step * Math.abs(alpha[j])) {
          slope -= Math.abs(alpha[j]) * basis.upper[j];
          best = best < 0 || Math.abs(alpha[j]) > Math.abs(alpha[best]) ? j : best;
          candidates[k] = candidates[passed];
          candidates[passed++] = j;
        }
      }
      meter.spend(count - flips);
      if (slope <= DualSimplex.FEASIBLE || passed == count || best < 0) {
        return best;
      }
      flips = passed;
    }
    return -1;
  }

  /** How far a nonbasic variable's reduced cost is from changing its sign. */
  private double slack(int j) {
    double distance = basis.x[j] > 0.5 ? basis.reducedCost[j] : -basis.reducedCost[j];
    return distance > 0 ? distance : 0;
  }

  /** Moves the columns that the ratio test passed to their other bounds. */
  void flip() {
    if (flips == 0) {
      return;
    }
    for (int k = 0; k < flips; k++) {
      int j = candidates[k];
      double change = 1 - 2 * basis.x[j];
      basis.x[j] += change;
      basis.objective += change * basis.reducedCost[j];
      basis.addColumn(dense, j, change);
    }
    basis.inverse.forward(dense, 0);
    for (int r = 0; r < basis.rows; r++) {
      if (dense[r] != 0) {
        basis.x[basis.head[r]] -= dense[r];
        dense[r] = 0;
      }
    }
    meter.spend(basis.rows / 3);
  }

  void updateDuals(int leaving, int entering) {
    double theta = slack(entering) == 0 ? 0 : basis.reducedCost[entering] / alpha[entering];
    for (int k = 0; k < touchedCount; k++) {
      if (!basis.basic[touched[k]]) {
        basis.reducedCost[touched[k]] -= theta * alpha[touched[k]];
      }
    }
    basis.reducedCost[entering] = 0;
    basis.reducedCost[leaving] = -theta;
  }
}
