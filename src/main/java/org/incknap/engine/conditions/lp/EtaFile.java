package org.incknap.engine.conditions.lp;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;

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

  /** Makes room for so many more matrices and entries. It keeps growth out of the inner loops. */
  void reserve(int matrices, int moreEntries) {
    index = IntArrays.grow(index, entries + moreEntries);
    value = DoubleArrays.grow(value, entries + moreEntries);
    pivotRow = IntArrays.grow(pivotRow, count + matrices);
    reciprocal = DoubleArrays.grow(reciprocal, count + matrices);
    start = IntArrays.grow(start, count + matrices + 1);
  }

  /** An entry beside the pivot of the next matrix's column. */
  void add(int row, double entry) {
    index[entries] = row;
    value[entries++] = entry;
  }

  /** Ends the column. */
  void pivot(int row, double pivot) {
    if (pivot == 1 && entries == start[count]) {
      return;
    }
    pivotRow[count] = row;
    reciprocal[count++] = 1 / pivot;
    start[count] = entries;
  }

  /** Appends another file's matrices, last first. */
  void appendReversed(EtaFile other) {
    reserve(other.count, other.entries);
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
