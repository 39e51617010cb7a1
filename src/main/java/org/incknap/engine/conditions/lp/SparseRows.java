package org.incknap.engine.conditions.lp;

import java.util.Arrays;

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

  /** Collects entries in any order. */
  static final class Builder {
    private int[] row = new int[1024];
    private int[] column = new int[row.length];
    private double[] value = new double[row.length];
    private int entries;

    void add(int r, int j, double entry) {
      // One seldom taken branch: three growing lists make every caller slow to compile.
      if (entries == row.length) {
        grow();
      }
      row[entries] = r;
      column[entries] = j;
      value[entries++] = entry;
    }

    void addAll(SparseRows matrix) {
      for (int r = 0; r + 1 < matrix.start.length; r++) {
        for (int k = matrix.start[r]; k < matrix.start[r + 1]; k++) {
          add(r, matrix.index[k], matrix.value[k]);
        }
      }
    }

    int entries() {
      return entries;
    }

    SparseRows byRow(int rows) {
      return compress(rows, row, column);
    }

    SparseRows byColumn(int columns) {
      return compress(columns, column, row);
    }

    private void grow() {
      row = Arrays.copyOf(row, entries + entries / 2);
      column = Arrays.copyOf(column, row.length);
      value = Arrays.copyOf(value, row.length);
    }

    private SparseRows compress(int lines, int[] line, int[] across) {
      SparseRows matrix = new SparseRows(lines, entries);
      for (int k = 0; k < entries; k++) {
        matrix.start[line[k]]++;
      }
      for (int r = 0; r < lines; r++) {
        matrix.start[r + 1] += matrix.start[r];
      }
      for (int k = entries - 1; k >= 0; k--) {
        int at = --matrix.start[line[k]];
        matrix.index[at] = across[k];
        matrix.value[at] = value[k];
      }
      return matrix;
    }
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
