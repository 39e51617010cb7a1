package org.incknap.engine.conditions.lp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.incknap.engine.run.WorkMeter;

/**
 * The dual simplex method for boxed columns, with Devex pricing and the ratio test of {@link
 * PivotRow}. It restarts cheaply after bounds change. An iteration takes time linear in the
 * program. Its answers only steer: {@link DualBound} turns them into proofs.
 */
public final class DualSimplex {
  static final double FEASIBLE = 1e-8;
  static final double ZERO = 1e-13;
  private static final int UPDATES_BETWEEN_FACTORINGS = 60;

  private final SimplexBasis basis;
  private final WorkMeter meter;
  private final int programRows;
  private final double[] weight;
  private final double[] dense;
  private final PivotRow pivotRow;
  // If the last iteration found no variable to enter: -1 or 1, as the leaving one was too high or
  // low.
  private int stuck;
  private int factored;
  private boolean factorsStale = true;
  private boolean primalStale = true;

  public DualSimplex(ChainProgram program, WorkMeter meter) {
    this.meter = meter;
    basis = new SimplexBasis(program);
    programRows = program.rows;
    weight = new double[basis.x.length];
    Arrays.fill(weight, 1);
    dense = new double[basis.rows];
    pivotRow = new PivotRow(basis, meter);
    meter.spend(5 * program.size());
  }

  /** The bounds are 0 or 1. */
  public void setBounds(double[] lower, double[] upper) {
    System.arraycopy(lower, 0, basis.lower, 0, basis.columns);
    System.arraycopy(upper, 0, basis.upper, 0, basis.columns);
    primalStale = true;
  }

  /** The present solution, which is not a copy. The columns come first. */
  public double[] values() {
    return basis.x;
  }

  /** Its objective, which only falls as the method goes on. */
  public double objective() {
    return basis.objective * basis.costUnit;
  }

  /** The multipliers of the program's rows. */
  public double[] multipliers() {
    double[] multipliers = new double[programRows];
    for (int r = 0; r < programRows; r++) {
      multipliers[r] = -basis.reducedCost[basis.columns + r] * basis.costUnit;
    }
    return multipliers;
  }

  /** Right after {@link #solve}: multipliers that may show the program to be infeasible, if any. */
  public Optional<double[]> ray() {
    return stuck == 0
        ? Optional.empty()
        : Optional.of(
            IntStream.range(0, programRows)
                .mapToDouble(r -> stuck * pivotRow.entry(basis.columns + r))
                .toArray());
  }

  public BitSet saveBasis() {
    BitSet saved = new BitSet(basis.basic.length);
    for (int variable : basis.head) {
      saved.set(variable);
    }
    return saved;
  }

  public void loadBasis(BitSet saved) {
    for (int j = 0; j < basis.basic.length; j++) {
      basis.basic[j] = saved.get(j);
    }
    Arrays.fill(weight, 1);
    factorsStale = true;
  }

  /**
   * Iterates until the solution is feasible, or its objective is below the cutoff, or no pivot is
   * safe. False if the iterations or the run ended first.
   */
  public boolean solve(int iterations, double cutoff) {
    stuck = 0;
    for (int k = 0; k < iterations; k++) {
      if (factorsStale || basis.inverse.count() - factored >= UPDATES_BETWEEN_FACTORINGS) {
        meter.spend(basis.refactor());
        factored = basis.inverse.count();
        factorsStale = false;
        primalStale = true;
      }
      if (primalStale) {
        meter.spend(basis.solvePrimal());
        primalStale = false;
      }
      if (objective() < cutoff || !iterate()) {
        return true;
      }
      if (meter.spend(0)) {
        break;
      }
    }
    return false;
  }

  /** The objective after a few iterations with a column fixed; all is then put back. */
  public double probe(int column, double value, int iterations, double cutoff) {
    double[] x = basis.x.clone();
    double[] reducedCost = basis.reducedCost.clone();
    double[] weights = weight.clone();
    int[] head = basis.head.clone();
    boolean[] basic = basis.basic.clone();
    double objective = basis.objective;
    int etas = basis.inverse.count();
    basis.lower[column] = value;
    basis.upper[column] = value;
    for (int k = 0; k < iterations && objective() >= cutoff && !meter.spend(0) && iterate(); ) {
      k++;
    }
    double reached = objective();
    basis.lower[column] = 0;
    basis.upper[column] = 1;
    System.arraycopy(x, 0, basis.x, 0, x.length);
    System.arraycopy(reducedCost, 0, basis.reducedCost, 0, x.length);
    System.arraycopy(weights, 0, weight, 0, x.length);
    System.arraycopy(basic, 0, basis.basic, 0, x.length);
    System.arraycopy(head, 0, basis.head, 0, head.length);
    basis.objective = objective;
    basis.inverse.truncate(etas);
    meter.spend(x.length / 2);
    return reached;
  }

  private boolean iterate() {
    stuck = 0;
    int row = leavingRow();
    if (row < 0) {
      return false;
    }
    int leaving = basis.head[row];
    boolean above = basis.x[leaving] > basis.upper[leaving];
    double target = above ? basis.upper[leaving] : basis.lower[leaving];
    pivotRow.compute(row);
    int entering = pivotRow.ratioTest(above ? 1 : -1, Math.abs(basis.x[leaving] - target));
    if (entering >= 0) {
      pivotRow.flip();
      basis.inverse.reserve(1, basis.rows);
      pivotRow.updateDuals(leaving, entering);
      exchange(row, entering, target);
    } else {
      stuck = above ? -1 : 1;
    }
    meter.spend(
        50L + basis.rows / 2 + basis.columns / 6 + basis.inverse.size() / 2 + 2L * pivotRow.size());
    return entering >= 0;
  }

  private int leavingRow() {
    int best = -1;
    double most = 0;
    for (int r = 0; r < basis.rows; r++) {
      int j = basis.head[r];
      double x = basis.x[j];
      double excess = x < basis.lower[j] ? basis.lower[j] - x : x - basis.upper[j];
      if (excess > FEASIBLE && excess * excess > most * weight[j]) {
        most = excess * excess / weight[j];
        best = r;
      }
    }
    return best;
  }

  private void exchange(int row, int entering, double target) {
    int leaving = basis.head[row];
    basis.addColumn(dense, entering, 1);
    basis.inverse.forward(dense, 0);
    double pivot = pivotRow.entry(entering);
    // The row and the column disagree on the pivot only if the factors have lost precision.
    factorsStale |= Math.abs(dense[row] - pivot) > 1e-6 * Math.abs(pivot);
    double step = (basis.x[leaving] - target) / pivot;
    basis.objective -= basis.reducedCost[leaving] * (basis.x[leaving] - target);
    double reference = weight[leaving] / (pivot * pivot);
    spread(row, step, reference);
    basis.inverse.pivot(row, pivot);
    basis.x[leaving] = target;
    basis.x[entering] += step;
    weight[entering] = Math.max(1, reference);
    basis.basic[leaving] = false;
    basis.basic[entering] = true;
    basis.head[row] = entering;
    if (reference > 1e8) {
      Arrays.fill(weight, 1);
    }
  }

  /** Moves the other basic variables along the entering column, which goes into the inverse. */
  private void spread(int row, double step, double reference) {
    dense[row] = 0;
    for (int r = 0; r < basis.rows; r++) {
      double entry = dense[r];
      dense[r] = 0;
      if (Math.abs(entry) > ZERO) {
        int j = basis.head[r];
        basis.x[j] -= step * entry;
        weight[j] = Math.max(weight[j], entry * entry * reference);
        basis.inverse.add(r, entry);
      }
    }
  }
}
