package org.incknap.engine.function;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.FastRandom;

/** Which rows each item touches, and the reverse. Rows are numbered densely from 0. */
public final class RowIncidence {
  public final int items;
  public final int rows;

  /** Item i touches {@code row[k]} for k from {@code start[i]} to before {@code start[i + 1]}. */
  public final int[] start;

  public final int[] row;

  /** The same for the items of each row, which are ascending. */
  public final int[] rowStart;

  public final int[] item;

  /**
   * Only the {@code listed} items, which are ascending, touch the rows of their lists. If the run
   * stops meanwhile, the later ones touch none.
   */
  RowIncidence(int items, int[] listed, int rows, IntFunction<int[]> lists, WorkMeter meter) {
    this(items, listed, lists, () -> rows, meter);
  }

  private RowIncidence(
      int items, int[] listed, IntFunction<int[]> lists, IntSupplier rowCount, WorkMeter meter) {
    this.items = items;
    start = new int[items + 1];
    IntArrayList entries = new IntArrayList();
    for (int i : listed) {
      int[] list = lists.apply(i);
      entries.addElements(entries.size(), list);
      start[i + 1] = list.length;
      if (meter.spend(4 + 2L * list.length)) {
        break;
      }
    }
    row = entries.toIntArray();
    rows = rowCount.getAsInt();
    rowStart = new int[rows + 1];
    for (int r : row) {
      rowStart[r + 1]++;
    }
    accumulate(start);
    accumulate(rowStart);
    item = new int[row.length];
    int[] next = rowStart.clone();
    for (int i : listed) {
      for (int k = start[i]; k < start[i + 1]; k++) {
        item[next[row[k]]++] = i;
      }
    }
  }

  /** For lists of arbitrary labels, which it overwrites. */
  static RowIncidence ofLabels(
      int items, int[] listed, IntFunction<int[]> labels, WorkMeter meter) {
    Int2IntOpenHashMap number = new Int2IntOpenHashMap();
    IntFunction<int[]> lists =
        i -> {
          int[] list = labels.apply(i);
          for (int k = 0; k < list.length; k++) {
            list[k] = number.computeIfAbsent(list[k], (int unseen) -> number.size());
          }
          return list;
        };
    return new RowIncidence(items, listed, lists, number::size, meter);
  }

  /** The same rows with only these items, which are numbered by their places in the array. */
  public RowIncidence restrictedTo(int[] kept, WorkMeter meter) {
    int[] places = IntStream.range(0, kept.length).toArray();
    return new RowIncidence(kept.length, places, rows, k -> rowsOf(kept[k]), meter);
  }

  /** The number of the item's rows. */
  public int degree(int i) {
    return start[i + 1] - start[i];
  }

  /** The number of the row's items. */
  public int length(int r) {
    return rowStart[r + 1] - rowStart[r];
  }

  /** A copy of the item's rows. */
  public int[] rowsOf(int i) {
    return Arrays.copyOfRange(row, start[i], start[i + 1]);
  }

  /** A copy of the row's items. */
  public int[] itemsOf(int r) {
    return Arrays.copyOfRange(item, rowStart[r], rowStart[r + 1]);
  }

  /** A random item that shares a row with this one; it may be the item itself. */
  int neighbour(int i, FastRandom random) {
    if (degree(i) == 0) {
      return i;
    }
    int r = row[start[i] + random.nextInt(degree(i))];
    return item[rowStart[r] + random.nextInt(length(r))];
  }

  private static void accumulate(int[] counts) {
    for (int k = 1; k < counts.length; k++) {
      counts[k] += counts[k - 1];
    }
  }
}
