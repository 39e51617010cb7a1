package org.incknap.engine.dp;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.incknap.engine.knapsack.Selection;

/**
 * One layer of a {@link LayeredDp}. A state is a row: a key, such as the room left in each period,
 * then as many numbers that ride along. States of equal key have the same completions, so only the
 * one of greatest value stays.
 */
final class Layer {
  final int periods;
  long[] rows;
  int size;

  /** The greatest bound among the states dropped for want of width. */
  long droppedBound = -1;

  /** A state needs a greater bound than this: it must beat the plan, and those dropped here. */
  long threshold;

  private final int width;
  private long[] value;
  private long[] bound;
  private long[] origin;
  private int[] hash;
  private int[] table;
  private final long target;

  Layer(int periods, int width, long target) {
    this.target = target;
    this.periods = periods;
    this.width = width;
    int room = 16;
    rows = new long[room * 2 * periods];
    value = new long[room];
    bound = new long[room];
    origin = new long[room];
    hash = new int[room];
    table = new int[2 * room];
  }

  /** What a layer of the greatest size takes, per state of its width. */
  static long bytesPerState(int periods) {
    return 3 * (16L * periods + 48);
  }

  void clear() {
    Arrays.fill(table, 0);
    size = 0;
    threshold = target;
  }

  /** Where a state with this row's rooms is, or would go. */
  int find(long[] row) {
    int rowHash = hash(row);
    int cell = rowHash & (table.length - 1);
    while (table[cell] != 0 && !matches(table[cell] - 1, rowHash, row)) {
      cell = (cell + 1) & (table.length - 1);
    }
    return cell;
  }

  /** Whether this value beats the state in the cell, if there is one. */
  boolean isRicher(int cell, long rowValue) {
    return table[cell] == 0 || rowValue > value[table[cell] - 1];
  }

  /** Puts a state into the cell just found for it; {@code from} is kept for tracing it back. */
  void add(int cell, long[] row, long rowValue, long rowBound, long from) {
    if (table[cell] == 0) {
      hash[size] = hash(row);
      table[cell] = ++size;
    }
    int state = table[cell] - 1;
    System.arraycopy(row, 0, rows, state * row.length, row.length);
    value[state] = rowValue;
    bound[state] = rowBound;
    origin[state] = from;
    if (size == value.length) {
      makeRoom();
    }
  }

  /** Cuts the layer to its width, and returns each state's origin. */
  long[] finish() {
    if (size > width) {
      trim();
    }
    return Arrays.copyOf(origin, size);
  }

  long value(int state) {
    return value[state];
  }

  private int hash(long[] row) {
    long mixed = 0;
    for (int t = 0; t < periods; t++) {
      mixed = (mixed + row[t]) * 0x9E3779B97F4A7C15L;
      mixed ^= mixed >>> Integer.SIZE;
    }
    return (int) mixed;
  }

  private boolean matches(int state, int rowHash, long[] row) {
    int at = state * row.length;
    return hash[state] == rowHash && Arrays.equals(rows, at, at + periods, row, 0, periods);
  }

  private void makeRoom() {
    if (size >= 2 * width) {
      trim();
      Arrays.fill(table, 0);
    } else {
      int room = Math.min(2 * size, 2 * width);
      rows = Arrays.copyOf(rows, room * 2 * periods);
      value = Arrays.copyOf(value, room);
      bound = Arrays.copyOf(bound, room);
      origin = Arrays.copyOf(origin, room);
      hash = Arrays.copyOf(hash, room);
      table = new int[HashCommon.nextPowerOfTwo(2 * room)];
    }
    for (int state = 0; state < size; state++) {
      int cell = hash[state] & (table.length - 1);
      while (table[cell] != 0) {
        cell = (cell + 1) & (table.length - 1);
      }
      table[cell] = state + 1;
    }
  }

  private void trim() {
    double[] key = new double[size];
    int[] order = new int[size];
    for (int state = 0; state < size; state++) {
      key[state] = (double) (bound[state] - bound[0]);
      order[state] = state;
    }
    Selection.largestFirst(order, key, size, width);
    boolean[] dropped = new boolean[size];
    for (int rank = width; rank < size; rank++) {
      dropped[order[rank]] = true;
      threshold = Math.max(threshold, bound[order[rank]]);
    }
    droppedBound = Math.max(droppedBound, threshold);
    int kept = 0;
    for (int state = 0; state < size; state++) {
      if (!dropped[state]) {
        System.arraycopy(rows, state * 2 * periods, rows, kept * 2 * periods, 2 * periods);
        value[kept] = value[state];
        bound[kept] = bound[state];
        origin[kept] = origin[state];
        hash[kept++] = hash[state];
      }
    }
    size = kept;
  }
}
