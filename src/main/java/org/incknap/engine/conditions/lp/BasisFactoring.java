package org.incknap.engine.conditions.lp;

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
  // A stack of singletons, or the rows of the column at hand.
  private final int[] pending;
  private final int[] nucleus;
  private int nucleusSize;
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
    pending = new int[Math.max(rows, columns)];
    nucleus = new int[rows];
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
    inverse.reserve(rows, byRow.value.length);
    upper.reserve(rows, byRow.value.length);
    countEntries(basic, head);
    peel(true, inverse, head);
    peel(false, upper, head);
    boolean regular = factorNucleus(inverse, head);
    inverse.appendReversed(upper);
    return regular;
  }

  private void countEntries(boolean[] basic, int[] head) {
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
  }

  /** Pivots on singleton rows, or on singleton columns, until there are none. */
  private void peel(boolean byRows, EtaFile file, int[] head) {
    int[] count = byRows ? rowCount : columnCount;
    int[] crossCount = byRows ? columnCount : rowCount;
    SparseRows lines = byRows ? byRow : byColumn;
    SparseRows crossLines = byRows ? byColumn : byRow;
    int size = 0;
    for (int line = 0; line < count.length; line++) {
      if (count[line] == 1) {
        pending[size++] = line;
      }
    }
    while (size > 0) {
      int line = pending[--size];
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
          pending[size++] = crossLines.index[k];
        }
      }
      int row = byRows ? line : cross;
      int column = byRows ? cross : line;
      addBesidePivot(file, row, column);
      file.pivot(row, lines.value[at]);
      head[row] = column;
    }
  }

  private void addBesidePivot(EtaFile file, int row, int column) {
    for (int k = byColumn.start[column]; k < byColumn.start[column + 1]; k++) {
      if (byColumn.index[k] != row) {
        file.add(byColumn.index[k], byColumn.value[k]);
      }
    }
  }

  private void findNucleus() {
    nucleusSize = 0;
    for (int r = 0; r < rows; r++) {
      inNucleus[r] = rowCount[r] >= 0;
      nucleus[nucleusSize] = r;
      nucleusSize += inNucleus[r] ? 1 : 0;
    }
  }

  /** The first open column from this one on that is no longer than that, or the end. */
  private int nextShort(int from, int length) {
    int j = from;
    while (j < columns && (columnCount[j] < 0 || columnCount[j] > length)) {
      j++;
    }
    return j;
  }

  private boolean factorNucleus(EtaFile lower, int[] head) {
    findNucleus();
    int firstLower = lower.count();
    // Short columns first.
    for (int length = 2, left = nucleusSize; left > 0; length += length / 2) {
      for (int j = nextShort(0, length); j < columns; j = nextShort(j, length), left--) {
        columnCount[j] = -1;
        lower.reserve(1, rows);
        upper.reserve(1, rows);
        scatter(j);
        lower.forward(dense, firstLower);
        int size = gather();
        int row = pivotRow(size);
        if (row < 0) {
          Arrays.fill(dense, 0);
          return false;
        }
        eliminate(lower, row, size);
        head[row] = j;
      }
    }
    return true;
  }

  private void scatter(int column) {
    for (int k = byColumn.start[column]; k < byColumn.start[column + 1]; k++) {
      if (inNucleus[byColumn.index[k]]) {
        dense[byColumn.index[k]] = byColumn.value[k];
      } else {
        upper.add(byColumn.index[k], byColumn.value[k]);
      }
    }
  }

  /** Lists the rows in which the column at hand has entries, and counts them. */
  private int gather() {
    int size = 0;
    for (int k = 0; k < nucleusSize; k++) {
      if (dense[nucleus[k]] != 0) {
        pending[size++] = nucleus[k];
      }
    }
    work += nucleusSize;
    return size;
  }

  /** Of the open rows whose entries are large enough, the shortest; -1 if there is none. */
  private int pivotRow(int size) {
    double largest = SINGULAR / THRESHOLD;
    for (int k = 0; k < size; k++) {
      largest = rowCount[pending[k]] < 0 ? largest : Math.max(largest, Math.abs(dense[pending[k]]));
    }
    int row = -1;
    for (int k = 0; k < size; k++) {
      int r = pending[k];
      if (rowCount[r] >= 0
          && Math.abs(dense[r]) >= THRESHOLD * largest
          && (row < 0 || rowCount[r] < rowCount[row])) {
        row = r;
      }
    }
    return row;
  }

  private void eliminate(EtaFile lower, int row, int size) {
    double pivot = dense[row];
    for (int k = size - 1; k >= 0; k--) {
      int r = pending[k];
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
  }
}
