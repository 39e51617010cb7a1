package org.incknap.engine.modular.lagrange;

import it.unimi.dsi.fastutil.longs.LongHeaps;
import java.util.Arrays;

/**
 * The knapsack table of one period of a {@link LoadRelaxation}. Row j holds, for each cell of
 * loads, the most that can still be gained with the j items of greatest gain:
 *
 * <pre>
 * row(j + 1)[c] = max(row(j)[c], gain + row(j)[c + q], gain + row(j)[c + q + 1])
 * </pre>
 *
 * An item of q cells and a fraction leads to one of those two cells, so the table holds for every
 * load. It ends at the first item with gain + greatest entry &lt;= least entry, since neither that
 * one nor any after it can raise an entry.
 */
final class PeriodTable {
  /** No entry or gain is less; raising one to this only loosens the bound. */
  static final int FLOOR = -(1 << 29);

  // The loops below are vectorised. Measured against the other DPs' steps, with AVX2.
  private static final int CELLS_PER_STEP = 16;

  /** The items with a row, by falling gain, and then the others. */
  final int[] item;

  final int[] gain;

  /** How many items there are, and how many have a row. */
  int size;

  int used;

  /** The last row's entries lie between these. */
  long least;

  long greatest;

  private final int[][] rows;
  private final long[] heap;
  private final int[] near;
  private final int[] far;
  private int cells;
  private boolean overflowed;

  PeriodTable(int items, int mostCells) {
    item = new int[items];
    gain = new int[items];
    heap = new long[items];
    rows = new int[items + 1][];
    near = new int[mostCells];
    far = new int[mostCells];
  }

  /** A number of units rounded up, and cut to the range of an entry. */
  static int entry(double units) {
    long whole = (long) Math.ceil(units);
    return (int) Math.max(FLOOR, Math.min(1 - FLOOR, whole));
  }

  /** Empties the table, and returns row 0 for the caller to fill in. */
  int[] start(int newCells) {
    cells = newCells;
    overflowed = false;
    size = 0;
    Arrays.fill(allocated(0), 0, cells, FLOOR);
    return rows[0];
  }

  void addItem(int k, int itemGain) {
    heap[size++] = (long) -itemGain << Integer.SIZE | k;
  }

  /** The row for the first {@code count} items. */
  int[] row(int count) {
    return rows[Math.min(count, used)];
  }

  /** False if an entry may have passed 2^29, so that the rows were not completed. */
  boolean isValid() {
    return !overflowed;
  }

  /** Computes the rows and returns the work. */
  long fill(long[] weight, int shift) {
    LongHeaps.makeHeap(heap, size, null);
    long steps = size + addRows(weight, shift);
    for (int k = 0; k < size - used; k++) {
      take(used + k, heap[k]);
    }
    return steps;
  }

  private long addRows(long[] weight, int shift) {
    long steps = 0;
    int nextScan = 0;
    for (used = 0; used < size; used++) {
      if (used == nextScan) {
        scan(rows[used]);
        nextScan = 4 + 2 * used;
        steps += cells / 8;
      }
      take(used, heap[0]);
      if (gain[used] + greatest <= least || overflowed) {
        break;
      }
      int left = size - used - 1;
      heap[0] = heap[left];
      LongHeaps.downHeap(heap, Math.max(1, left), 0, null);
      addRow(weight[item[used]], shift);
      greatest += Math.max(0, gain[used]);
      overflowed = greatest >= -FLOOR || gain[used] >= -FLOOR;
      steps += 8 + cells / CELLS_PER_STEP;
    }
    return steps;
  }

  /** The cell in which the best choice from this one ends; lowers the slope of each item taken. */
  int trace(int first, long[] weight, int shift, double[] slope) {
    int cell = first;
    for (int j = used - 1; j >= 0; j--) {
      int entry = rows[j + 1][cell];
      if (entry != rows[j][cell]) {
        slope[item[j]]--;
        cell += (int) (weight[item[j]] >> shift);
        cell += rows[j][cell] == entry - gain[j] ? 0 : 1;
      }
    }
    return cell;
  }

  private void take(int position, long heapEntry) {
    item[position] = (int) heapEntry;
    gain[position] = (int) -(heapEntry >> Integer.SIZE);
  }

  private void scan(int[] row) {
    int low = row[0];
    int high = row[0];
    for (int cell = 1; cell < cells; cell++) {
      low = Math.min(low, row[cell]);
      high = Math.max(high, row[cell]);
    }
    least = low;
    greatest = high;
  }

  private void addRow(long weight, int shift) {
    int[] from = rows[used];
    int[] to = allocated(used + 1);
    int jump = (int) Math.min(cells, weight >> shift);
    int reached = cells - jump;
    System.arraycopy(from, reached, to, reached, jump);
    if (reached > 0) {
      // Shifted copies, since the JIT compiler vectorises only loops in which all indices agree.
      System.arraycopy(from, jump, near, 0, reached);
      int fraction = Long.numberOfTrailingZeros(weight) >= shift ? 0 : 1;
      far[reached - 1] = FLOOR;
      System.arraycopy(from, jump + fraction, far, 0, reached - fraction);
      raise(from, gain[used], to, reached);
    }
  }

  /** Sets to = max(from, gain + max(near, far)). Java 17 does not vectorise {@code Math.max}. */
  private void raise(int[] from, int itemGain, int[] to, int length) {
    for (int cell = 0; cell < length; cell++) {
      int nearLead = near[cell] - far[cell];
      int taken = itemGain + near[cell] - (nearLead & (nearLead >> 31));
      int lead = from[cell] - taken;
      to[cell] = from[cell] - (lead & (lead >> 31));
    }
  }

  private int[] allocated(int row) {
    if (rows[row] == null) {
      rows[row] = new int[near.length];
    }
    return rows[row];
  }
}
