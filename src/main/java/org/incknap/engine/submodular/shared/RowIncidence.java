package org.incknap.engine.submodular.shared;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.incknap.engine.search.FastRandom;

/** Which rows each useful item touches, and the reverse. Rows are numbered densely from 0. */
public final class RowIncidence {
  public final int rows;

  /** Item i touches {@code row[k]} for k from {@code start[i]} to before {@code start[i + 1]}. */
  public final int[] start;

  public final int[] row;

  /** The same for the items of each row. */
  public final int[] rowStart;

  public final int[] item;

  /** The lists hold rows below {@code rows}. */
  RowIncidence(SubmodularProblem problem, int rows, IntFunction<int[]> lists) {
    this(problem.size, problem.useful, rows, lists);
  }

  private RowIncidence(int size, int[] items, int rows, IntFunction<int[]> lists) {
    this.rows = rows;
    start = new int[size + 1];
    IntArrayList entries = new IntArrayList();
    for (int i : items) {
      int[] list = lists.apply(i);
      entries.addElements(entries.size(), list);
      start[i + 1] = list.length;
    }
    row = entries.toIntArray();
    rowStart = new int[rows + 1];
    for (int r : row) {
      rowStart[r + 1]++;
    }
    Arrays.setAll(start, i -> i == 0 ? 0 : start[i] + start[i - 1]);
    Arrays.setAll(rowStart, r -> r == 0 ? 0 : rowStart[r] + rowStart[r - 1]);
    item = new int[row.length];
    int[] next = rowStart.clone();
    for (int i : items) {
      for (int k = start[i]; k < start[i + 1]; k++) {
        item[next[row[k]]++] = i;
      }
    }
  }

  /** The same rows with only these items, which are numbered by their places in the array. */
  public RowIncidence restrictedTo(int[] items) {
    return new RowIncidence(
        items.length,
        IntStream.range(0, items.length).toArray(),
        rows,
        k -> Arrays.copyOfRange(row, start[items[k]], start[items[k] + 1]));
  }

  /** For lists of arbitrary labels. */
  static RowIncidence ofLabels(SubmodularProblem problem, IntFunction<int[]> labels) {
    Int2IntOpenHashMap number = new Int2IntOpenHashMap();
    for (int i : problem.useful) {
      for (int label : labels.apply(i)) {
        number.putIfAbsent(label, number.size());
      }
    }
    return new RowIncidence(
        problem, number.size(), i -> Arrays.stream(labels.apply(i)).map(number::get).toArray());
  }

  public int degree(int i) {
    return start[i + 1] - start[i];
  }

  /** Lists the rows that only the one item touches, and only the other. Rows must be ascending. */
  public void difference(int one, int other, IntArrayList onlyOne, IntArrayList onlyOther) {
    onlyOne.clear();
    onlyOther.clear();
    int a = start[one];
    int b = start[other];
    while (a < start[one + 1] && b < start[other + 1]) {
      if (row[a] == row[b]) {
        a++;
        b++;
      } else if (row[a] < row[b]) {
        onlyOne.add(row[a++]);
      } else {
        onlyOther.add(row[b++]);
      }
    }
    onlyOne.addElements(onlyOne.size(), row, a, start[one + 1] - a);
    onlyOther.addElements(onlyOther.size(), row, b, start[other + 1] - b);
  }

  /** A random item that shares a row with this one; it may be the item itself. */
  public int neighbour(int i, FastRandom random) {
    if (degree(i) == 0) {
      return i;
    }
    int r = row[start[i] + random.nextInt(degree(i))];
    return item[rowStart[r] + random.nextInt(rowStart[r + 1] - rowStart[r])];
  }

  /** For each item, an item that stands for exactly those it is connected to. By union-find. */
  public int[] components() {
    int[] parent = IntStream.range(0, start.length - 1).toArray();
    for (int r = 0; r < rows; r++) {
      for (int k = rowStart[r] + 1; k < rowStart[r + 1]; k++) {
        parent[root(parent, item[k])] = root(parent, item[k - 1]);
      }
    }
    return IntStream.range(0, parent.length).map(i -> root(parent, i)).toArray();
  }

  private static int root(int[] parent, int from) {
    int i = from;
    for (; parent[i] != i; i = parent[i]) {
      parent[i] = parent[parent[i]];
    }
    return i;
  }
}
