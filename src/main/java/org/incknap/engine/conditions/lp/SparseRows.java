package org.incknap.engine.conditions.lp;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** A matrix in compressed rows: row r has the entries from {@code start[r]} to the next start. */
final class SparseRows {
  final int[] start;
  final int[] index;
  final double[] value;

  private SparseRows(int rows, int entries) {
    start = new int[rows + 1];
    index = new int[entries];
    value = new double[entries];
  }

  static SparseRows of(int rows, IntArrayList row, IntArrayList column, DoubleArrayList entries) {
    SparseRows matrix = new SparseRows(rows, row.size());
    for (int k = 0; k < row.size(); k++) {
      matrix.start[row.getInt(k)]++;
    }
    for (int r = 0; r < rows; r++) {
      matrix.start[r + 1] += matrix.start[r];
    }
    for (int k = row.size() - 1; k >= 0; k--) {
      int at = --matrix.start[row.getInt(k)];
      matrix.index[at] = column.getInt(k);
      matrix.value[at] = entries.getDouble(k);
    }
    return matrix;
  }

  double dot(int row, double[] vector) {
    double sum = 0;
    for (int k = start[row], end = start[row + 1]; k < end; k++) {
      sum += value[k] * vector[index[k]];
    }
    return sum;
  }

  /** Adds a multiple of the row to the vector. */
  void addTo(double[] vector, int row, double factor) {
    for (int k = start[row], end = start[row + 1]; k < end; k++) {
      vector[index[k]] += factor * value[k];
    }
  }

  int length(int row) {
    return start[row + 1] - start[row];
  }
}
