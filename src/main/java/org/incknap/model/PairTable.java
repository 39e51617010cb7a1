package org.incknap.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.incknap.util.RadixOrder;

/** A sparse table of numbers, in compressed rows. Immutable. */
final class PairTable {
  private static final int[] NO_COLUMNS = {};
  static final PairTable EMPTY = new PairTable(NO_COLUMNS, NO_COLUMNS, new long[0]);

  private final int[] start;
  private final int[] columns;
  private final long[] values;

  private PairTable(int[] start, int[] columns, long[] values) {
    this.start = start;
    this.columns = columns;
    this.values = values;
  }

  boolean isEmpty() {
    return columns.length == 0;
  }

  /** The columns that have an entry in the row, ascending. */
  int[] columns(int row) {
    return row + 1 < start.length
        ? Arrays.copyOfRange(columns, start[row], start[row + 1])
        : NO_COLUMNS;
  }

  OptionalLong find(int row, int column) {
    int at =
        row + 1 < start.length
            ? Arrays.binarySearch(columns, start[row], start[row + 1], column)
            : -1;
    return at < 0 ? OptionalLong.empty() : OptionalLong.of(at < values.length ? values[at] : 0);
  }

  /** Entries in any order. Of two for one cell, the later counts. */
  static final class Entries {
    private final LongArrayList cells = new LongArrayList();
    // Zeros at the end are not stored, so a table of bare pairs has no values.
    private final LongArrayList values = new LongArrayList();

    void add(int row, int column, long value) {
      if (value != 0) {
        values.size(cells.size());
        values.add(value);
      }
      cells.add((long) row << Integer.SIZE | column);
    }

    PairTable build() {
      int[] order = RadixOrder.sorted(IntStream.range(0, cells.size()).toArray(), cells::getLong);
      IntArrayList start = new IntArrayList();
      IntArrayList columns = new IntArrayList(order.length);
      LongArrayList kept = new LongArrayList();
      for (int k = 0; k < order.length; k++) {
        long cell = cells.getLong(order[k]);
        if (k + 1 == order.length || cells.getLong(order[k + 1]) != cell) {
          while (start.size() <= cell >> Integer.SIZE) {
            start.add(columns.size());
          }
          if (order[k] < values.size()) {
            kept.size(columns.size());
            kept.add(values.getLong(order[k]));
          }
          columns.add((int) cell);
        }
      }
      start.add(columns.size());
      return new PairTable(start.toIntArray(), columns.toIntArray(), kept.toLongArray());
    }
  }
}
