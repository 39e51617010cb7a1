package org.incknap.engine.conditions.lp;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/**
 * A {@link ChainProgram} with its chains written as rows, and a dual feasible basis of it. Row r's
 * slack is variable {@code columns + r}. As every column is boxed, a basis stays dual feasible
 * under any bounds: each nonbasic column sits at the bound that its reduced cost favours.
 */
final class SimplexBasis {
  // Breaks ties between reduced costs, on which the dual simplex method would stall.
  private static final double PERTURBATION = 1e-8;

  final int columns;
  final int rows;
  final SparseRows byRow;
  final SparseRows byColumn;
  final double[] lower;
  final double[] upper;
  final boolean[] basic;

  /** The basic variable of each row. */
  final int[] head;

  final double[] x;
  final double[] reducedCost;
  final EtaFile inverse = new EtaFile();

  /** The costs here are the program's divided by this. */
  final double costUnit;

  double objective;
  private final double[] cost;
  private final double[] rhs;
  private final double[] dense;
  private final BasisFactoring factoring;

  SimplexBasis(ChainProgram program) {
    columns = program.columns;
    rows = program.rows + columns - (program.chainStart.length - 1);
    SparseRows.Builder matrix = withChainRows(program);
    byRow = matrix.byRow(rows);
    byColumn = matrix.byColumn(columns);
    rhs = Arrays.copyOf(program.rhs, rows);
    costUnit = Math.max(1, Arrays.stream(program.cost).map(Math::abs).max().orElse(0));
    cost = new double[columns + rows];
    Arrays.setAll(cost, j -> j < columns ? perturbed(program.cost[j] / costUnit, j) : 0);
    lower = new double[columns + rows];
    upper = new double[columns + rows];
    Arrays.fill(upper, 0, columns, 1);
    Arrays.fill(upper, columns, columns + rows, Double.POSITIVE_INFINITY);
    basic = new boolean[columns + rows];
    Arrays.fill(basic, columns, columns + rows, true);
    head = new int[rows];
    x = new double[columns + rows];
    reducedCost = new double[columns + rows];
    dense = new double[rows];
    factoring = new BasisFactoring(byRow, byColumn);
  }

  /** Factors the basis, or the slack basis if it is singular, and prices it. Returns the work. */
  long refactor() {
    while (!factoring.factor(basic, inverse, head)) {
      Arrays.fill(basic, 0, columns, false);
      Arrays.fill(basic, columns, columns + rows, true);
    }
    for (int r = 0; r < rows; r++) {
      dense[r] = cost[head[r]];
    }
    inverse.backward(dense);
    for (int j = 0; j < columns; j++) {
      reducedCost[j] = basic[j] ? 0 : cost[j] - byColumn.dot(j, dense);
    }
    for (int r = 0; r < rows; r++) {
      reducedCost[columns + r] = basic[columns + r] ? 0 : Math.min(0, -dense[r]);
    }
    return (factoring.work() + inverse.size() + byRow.value.length) / 2;
  }

  /** Puts the nonbasic variables at their bounds, and solves for the others. Returns the work. */
  long solvePrimal() {
    System.arraycopy(rhs, 0, dense, 0, rows);
    for (int j = 0; j < columns; j++) {
      if (!basic[j]) {
        boolean high = Math.abs(reducedCost[j]) > PivotRow.TIE ? reducedCost[j] > 0 : x[j] > 0.5;
        x[j] = high ? upper[j] : lower[j];
        if (x[j] != 0) {
          byColumn.addTo(dense, j, -1);
        }
      }
    }
    inverse.forward(dense, 0);
    Arrays.fill(x, columns, columns + rows, 0);
    for (int r = 0; r < rows; r++) {
      x[head[r]] = dense[r];
    }
    objective = 0;
    for (int j = 0; j < columns; j++) {
      objective += cost[j] * x[j];
    }
    return (2L * (columns + rows) + inverse.size()) / 3;
  }

  /** Adds a multiple of a variable's column to the vector. */
  void addColumn(double[] vector, int variable, double factor) {
    if (variable < columns) {
      byColumn.addTo(vector, variable, factor);
    } else {
      vector[variable - columns] += factor;
    }
  }

  /** After the program's rows, x(j - 1) - x(j) <= 0 along each chain. */
  private static SparseRows.Builder withChainRows(ChainProgram program) {
    SparseRows.Builder matrix = new SparseRows.Builder();
    matrix.addAll(program.byRow);
    int row = program.rows;
    for (int chain = 0; chain + 1 < program.chainStart.length; chain++) {
      for (int j = program.chainStart[chain] + 1; j < program.chainStart[chain + 1]; j++) {
        matrix.add(row, j - 1, 1);
        matrix.add(row++, j, -1);
      }
    }
    return matrix;
  }

  private static double perturbed(double cost, int column) {
    double noise = 1 + (HashCommon.murmurHash3(column + 1) >>> 1) * 0x1p-31;
    return cost + PERTURBATION * noise * (Math.abs(cost) + 0.01);
  }
}
