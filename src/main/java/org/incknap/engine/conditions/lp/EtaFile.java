package org.incknap.engine.conditions.lp;

import java.util.Arrays;

/**
 * The inverse of a basis as a product of matrices that each differ from the identity in a column.
 */
final class EtaFile {
  private int[] pivotRow = new int[64];
  private double[] reciprocal = new double[64];
  private int[] start = new int[65];
  private int[] index = new int[256];
  private double[] value = new double[256];
  private int count;
  private int entries;

  int count() {
    return count;
  }

  /** The work of a pass. */
  int size() {
    return count + entries;
  }

  /** Keeps the first matrices only. */
  void truncate(int kept) {
    count = kept;
    entries = start[kept];
  }

  /** An entry beside the pivot of the next matrix's column. */
  void add(int row, double entry) {
    if (entries == index.length) {
      index = Arrays.copyOf(index, 2 * entries);
      value = Arrays.copyOf(value, 2 * entries);
    }
    index[entries] = row;
    value[entries++] = entry;
  }

  /** Ends the column. */
  void pivot(int row, double pivot) {
    if (pivot == 1 && entries == start[count]) {
      return;
    }
    if (count == pivotRow.length) {
      pivotRow = Arrays.copyOf(pivotRow, 2 * count);
      reciprocal = Arrays.copyOf(reciprocal, 2 * count);
      start = Arrays.copyOf(start, 2 * count + 1);
    }
    pivotRow[count] = row;
    reciprocal[count++] = 1 / pivot;
    start[count] = entries;
  }

  /** Appends another file's matrices, last first. */
  void appendReversed(EtaFile other) {
    for (int e = other.count - 1; e >= 0; e--) {
      for (int k = other.start[e]; k < other.start[e + 1]; k++) {
        add(other.index[k], other.value[k]);
      }
      pivot(other.pivotRow[e], 1 / other.reciprocal[e]);
    }
  }

  /** Multiplies a column by the matrices from {@code first} on. */
  void forward(double[] vector, int first) {
    for (int e = first; e < count; e++) {
      double x = vector[pivotRow[e]];
      if (x != 0) {
        x *= reciprocal[e];
        vector[pivotRow[e]] = x;
        for (int k = start[e], end = start[e + 1]; k < end; k++) {
          vector[index[k]] -= x * value[k];
        }
      }
    }
  }

  /** Multiplies a row by the inverse. */
  void backward(double[] vector) {
    for (int e = count - 1; e >= 0; e--) {
      double x = vector[pivotRow[e]];
      for (int k = start[e], end = start[e + 1]; k < end; k++) {
        x -= vector[index[k]] * value[k];
      }
      vector[pivotRow[e]] = x * reciprocal[e];
    }
  }
}
