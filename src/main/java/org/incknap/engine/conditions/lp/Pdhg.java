package org.incknap.engine.conditions.lp;

import java.util.Arrays;
import org.incknap.engine.run.WorkMeter;
import org.incknap.util.IsotonicRegression;

/**
 * The primal-dual hybrid gradient method (Chambolle and Pock, 2011), for programs too large for the
 * simplex method. It projects on the chains, and takes reflected steps that are pulled back towards
 * the last restart (Halpern, 1967). An iteration is one pass over the program.
 *
 * <p>For any scales s(r) > 0 it converges with the steps 1 / sum of |a(r, j)| s(r) for column j and
 * s(r) / sum of |a(r, j)| for row r. A row's scale is a guess at the size of its multiplier, which
 * keeps the method quick when weights span orders of magnitude.
 */
public final class Pdhg {
  // How far a restart takes a scale towards the distance that its multiplier moved.
  private static final double ADAPTATION = 0.3;

  private final ChainProgram program;
  private final WorkMeter meter;
  private final SparseRows matrix;
  private final IsotonicRegression isotonic;
  private final double[] x;
  private final double[] y;
  private final double[] next;
  // The point from which the next step is taken.
  private final double[] fromX;
  private final double[] fromY;
  private final double[] scale;
  private final double[] rowStep;
  // The reciprocal of each column's step.
  private final double[] inertia;

  public Pdhg(ChainProgram program, WorkMeter meter) {
    this.program = program;
    this.meter = meter;
    matrix = program.byRow;
    int longest = 0;
    for (int chain = 0; chain + 1 < program.chainStart.length; chain++) {
      longest = Math.max(longest, program.chainStart[chain + 1] - program.chainStart[chain]);
    }
    isotonic = new IsotonicRegression(longest);
    x = new double[program.columns];
    next = new double[program.columns];
    fromX = new double[program.columns];
    inertia = new double[program.columns];
    y = new double[program.rows];
    fromY = new double[program.rows];
    scale = new double[program.rows];
    rowStep = new double[program.rows];
    guessScales();
  }

  /**
   * Goes on from a guess at a row's multiplier, per unit of its right-hand side as it was given.
   */
  public void guessMultiplier(int row, double multiplier) {
    y[row] = multiplier / program.rowScale[row];
  }

  /** The present solution, which is not a copy and may break rows a little. */
  public double[] values() {
    return x;
  }

  /** The present multipliers, which are not a copy. */
  public double[] multipliers() {
    return y;
  }

  /** Iterates from the present solution, which is the anchor until the next call. */
  public void advance(int iterations) {
    setSteps();
    double[] anchorX = x.clone();
    double[] anchorY = y.clone();
    System.arraycopy(x, 0, fromX, 0, x.length);
    System.arraycopy(y, 0, fromY, 0, y.length);
    int done = 0;
    do {
      stepColumns();
      stepRows();
      double pull = 1.0 / (done + 2);
      reflect(fromX, x, anchorX, pull);
      reflect(fromY, y, anchorY, pull);
    } while (!meter.spend(program.workOfPass() + program.columns * 2L / 3) && ++done < iterations);
    for (int r = 0; r < y.length; r++) {
      double moved = 2 * Math.abs(y[r] - anchorY[r]);
      scale[r] += ADAPTATION * (Math.max(ADAPTATION * scale[r], moved) - scale[r]);
    }
  }

  private static void reflect(double[] from, double[] stepped, double[] anchor, double pull) {
    for (int k = 0; k < from.length; k++) {
      from[k] = (1 - pull) * (2 * stepped[k] - from[k]) + pull * anchor[k];
    }
  }

  private void stepColumns() {
    System.arraycopy(program.cost, 0, next, 0, next.length);
    for (int r = 0; r < y.length; r++) {
      if (fromY[r] != 0) {
        matrix.addTo(next, r, -fromY[r]);
      }
    }
    for (int j = 0; j < x.length; j++) {
      next[j] = fromX[j] + next[j] / inertia[j];
    }
    for (int chain = 0; chain + 1 < program.chainStart.length; chain++) {
      if (program.chainStart[chain + 1] - program.chainStart[chain] > 1) {
        isotonic.fit(next, program.chainStart[chain], program.chainStart[chain + 1], inertia, 0);
      }
    }
    for (int j = 0; j < x.length; j++) {
      double value = next[j] < 0 ? 0 : next[j] > 1 ? 1 : next[j];
      next[j] = 2 * value - fromX[j];
      x[j] = value;
    }
  }

  private void stepRows() {
    for (int r = 0; r < y.length; r++) {
      double value = fromY[r] + rowStep[r] * (matrix.dot(r, next) - program.rhs[r]);
      y[r] = value > 0 ? value : 0;
    }
  }

  /** A multiplier is guessed to offset its columns' costs, or else what other rows charge them. */
  private void guessScales() {
    double[] size = Arrays.stream(program.cost).map(Math::abs).toArray();
    double least = 1e-6 * Math.max(1, Arrays.stream(size).average().orElse(0));
    for (int pass = 0; pass < 2; pass++) {
      for (int r = 0; r < y.length; r++) {
        double total = least;
        for (int k = matrix.start[r]; k < matrix.start[r + 1]; k++) {
          total += size[matrix.index[k]];
        }
        scale[r] = total / rowMass(r);
      }
      for (int r = 0; r < y.length; r++) {
        for (int k = matrix.start[r]; k < matrix.start[r + 1]; k++) {
          int j = matrix.index[k];
          size[j] = Math.max(size[j], scale[r] * Math.abs(matrix.value[k]));
        }
      }
    }
    meter.spend(6 * program.workOfPass());
  }

  private void setSteps() {
    Arrays.setAll(inertia, j -> 1e-6 * (1 + Math.abs(program.cost[j])));
    for (int r = 0; r < y.length; r++) {
      rowStep[r] = scale[r] / rowMass(r);
      for (int k = matrix.start[r]; k < matrix.start[r + 1]; k++) {
        inertia[matrix.index[k]] += scale[r] * Math.abs(matrix.value[k]);
      }
    }
    meter.spend(3 * program.workOfPass());
  }

  private double rowMass(int row) {
    double mass = 0;
    for (int k = matrix.start[row]; k < matrix.start[row + 1]; k++) {
      mass += Math.abs(matrix.value[k]);
    }
    return Math.max(1, mass);
  }
}
