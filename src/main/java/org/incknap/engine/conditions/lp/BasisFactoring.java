package org.incknap.engine.conditions.lp;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Factors a basis. Singleton rows and columns, which are most of it here, are pivoted without fill;
 * the rest gets an LU factorisation with threshold pivoting, column by column.
 */
final class BasisFactoring {
  private static final double THRESHOLD = 0.1;
  private static final double SINGULAR = 1e-11;

  private final SparseRows byRow;
  private final SparseRows byColumn;
  private final int rows;
  private final int columns;
  // The entries of each open row in open columns, and the reverse; negative once pivoted.
  private final int[] rowCount;
  private final int[] columnCount;
  private final double[] dense;
  private final boolean[] inNucleus;
  private final EtaFile upper = new EtaFile();
  private final IntArrayList pending = new IntArrayList();
  private final IntArrayList nucleusRows = new IntArrayList();
  private long work;

  BasisFactoring(SparseRows byRow, SparseRows byColumn) {
    this.byRow = byRow;
    this.byColumn = byColumn;
    rows = byRow.start.length - 1;
    columns = byColumn.start.length - 1;
    rowCount = new int[rows];
    columnCount = new int[columns];
    dense = new double[rows];
    inNucleus = new boolean[rows];
  }

  /** The work of the last call. */
  long work() {
    return work;
  }

  /**
   * Writes the inverse, and the variable that each row stands for; row r's slack is variable {@code
   * columns + r}. False if the basis is singular.
   */
  boolean factor(boolean[] basic, EtaFile inverse, int[] head) {
    inverse.truncate(0);
    upper.truncate(0);
    work = 3L * (rows + columns) + 2L * byRow.value.length;
    for (int r = 0; r < rows; r++) {
      head[r] = columns + r;
      rowCount[r] = basic[columns + r] ? -1 : 0;
    }
    for (int j = 0; j < columns; j++) {
      columnCount[j] = basic[j] ? 0 : -1;
      for (int k = byColumn.start[j]; basic[j] && k < byColumn.start[j + 1]; k++) {
        if (rowCount[byColumn.index[k]] >= 0) {
          rowCount[byColumn.index[k]]++;
          columnCount[j]++;
        }
      }
    }
    peel(true, inverse, head);
    peel(false, upper, head);
    boolean regular = factorNucleus(inverse, head);
    inverse.appendReversed(upper);
    return regular;
  }

  /** Pivots on singleton rows, or on singleton columns, until there are none. */
  private void peel(boolean byRows, EtaFile file, int[] head) {
    int[] count = byRows ? rowCount : columnCount;
    int[] crossCount = byRows ? columnCount : rowCount;
    SparseRows lines = byRows ? byRow : byColumn;
    SparseRows crossLines = byRows ? byColumn : byRow;
    for (int line = 0; line < count.length; line++) {
      if (count[line] == 1) {
        pending.add(line);
      }
    }
    while (!pending.isEmpty()) {
      int line = pending.popInt();
      if (count[line] != 1) {
        continue;
      }
      int at = lines.start[line];
      while (crossCount[lines.index[at]] < 0) {
        at++;
      }
      int cross = lines.index[at];
      count[line] = -1;
      crossCount[cross] = -1;
      for (int k = crossLines.start[cross]; k < crossLines.start[cross + 1]; k++) {
        if (count[crossLines.index[k]] > 0 && --count[crossLines.index[k]] == 1) {
          pending.add(crossLines.index[k]);
        }
      }
      int row = byRows ? line : cross;
      int column = byRows ? cross : line;
      for (int k = byColumn.start[column]; k < byColumn.start[column + 1]; k++) {
        if (byColumn.index[k] != row) {
          file.add(byColumn.index[k], byColumn.value[k]);
        }
      }
      file.pivot(row, lines.value[at]);
      head[row] = column;
    }
  }

  private boolean factorNucleus(EtaFile lower, int[] head) {
    nucleusRows.clear();
    Arrays.fill(inNucleus, false);
    for (int r = 0; r < rows; r++) {
      if (rowCount[r] >= 0) {
        nucleusRows.add(r);
        inNucleus[r] = true;
      }
    }
    int firstLower = lower.count();
    // Short columns first.
    for (int length = 2, left = nucleusRows.size(); left > 0; length += length / 2) {
      for (int j = 0; j < columns; j++) {
        if (columnCount[j] >= 0 && columnCount[j] <= length) {
          columnCount[j] = -1;
          left--;
          if (!eliminate(j, lower, firstLower, head)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private boolean eliminate(int column, EtaFile lower, int firstLower, int[] head) {
    for (int k = byColumn.start[column]; k < byColumn.start[column + 1]; k++) {
      int r = byColumn.index[k];
      if (inNucleus[r]) {
        dense[r] = byColumn.value[k];
      } else {
        upper.add(r, byColumn.value[k]);
      }
    }
    lower.forward(dense, firstLower);
    int[] nucleus = nucleusRows.elements();
    int size = nucleusRows.size();
    work += size;
    double largest = 0;
    for (int k = 0; k < size; k++) {
      if (dense[nucleus[k]] != 0) {
        pending.add(nucleus[k]);
        largest =
            rowCount[nucleus[k]] < 0 ? largest : Math.max(largest, Math.abs(dense[nucleus[k]]));
      }
    }
    int row = -1;
    for (int k = 0; k < pending.size(); k++) {
      int r = pending.getInt(k);
      if (rowCount[r] >= 0
          && Math.abs(dense[r]) >= THRESHOLD * largest
          && (row < 0 || rowCount[r] < rowCount[row])) {
        row = r;
      }
    }
    if (largest < SINGULAR) {
      pending.clear();
      Arrays.fill(dense, 0);
      return false;
    }
    double pivot = dense[row];
    while (!pending.isEmpty()) {
      int r = pending.popInt();
      if (rowCount[r] < 0) {
        upper.add(r, dense[r]);
      } else if (r != row) {
        lower.add(r, dense[r] / pivot);
      }
      dense[r] = 0;
    }
    lower.pivot(row, 1);
    upper.pivot(row, pivot);
    rowCount[row] = -1;
    head[row] = column;
    return true;
  }
}
