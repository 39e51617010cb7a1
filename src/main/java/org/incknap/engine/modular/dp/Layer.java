package org.incknap.engine.modular.dp;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.incknap.engine.knapsack.Selection;
import org.incknap.util.RadixOrder;

/**
 * One layer of a DP, cut to a width. A state is a row: a key, such as the room left in each period,
 * then any numbers that ride along. States of equal key have the same completions, so only the one
 * of greatest value stays.
 */
public final class Layer {
  private static final int FIRST_ROOM = 256;

  private final int keyLength;
  private final int rowLength;
  private long[] rows;
  private int size;
  private long droppedBound = Long.MIN_VALUE;
  private long threshold;
  private final int width;
  private long[] value;
  private long[] bound;
  private long[] origin;
  private int[] hash;
  private int[] table;
  private final long target;

  public Layer(int keyLength, int rowLength, int width, long target) {
    this.target = target;
    this.keyLength = keyLength;
    this.rowLength = rowLength;
    this.width = width;
    int room = Math.min(FIRST_ROOM, 2 * width);
    rows = new long[room * rowLength];
    value = new long[room];
    bound = new long[room];
    origin = new long[room];
    hash = new int[room];
    table = new int[HashCommon.nextPowerOfTwo(2 * room)];
  }

  /** What a layer of the greatest size takes, per state of its width. */
  public static long bytesPerState(int rowLength) {
    return 3 * (8L * rowLength + 48);
  }

  public void clear() {
    Arrays.fill(table, 0);
    size = 0;
    threshold = target;
  }

  /** Adds a state unless one with its key is as rich; {@code from} is kept for tracing it back. */
  public void offer(long[] row, long rowValue, long rowBound, long from) {
    int rowHash = hash(row);
    int cell = find(row, rowHash);
    if (table[cell] == 0) {
      hash[size] = rowHash;
      table[cell] = ++size;
    } else if (rowValue <= value[table[cell] - 1]) {
      return;
    }
    int state = table[cell] - 1;
    System.arraycopy(row, 0, rows, state * row.length, row.length);
    value[state] = rowValue;
    bound[state] = rowBound;
    origin[state] = from;
    if (size == value.length) {
      rebuild(size == 2 * width);
    }
  }

  /** Cuts the layer to its width, and returns each state's origin. */
  public long[] finish() {
    if (size > width) {
      rebuild(true);
    }
    return Arrays.copyOf(origin, size);
  }

  public long value(int state) {
    return value[state];
  }

  public long bound(int state) {
    return bound[state];
  }

  public int size() {
    return size;
  }

  /** All rows, one after another; valid until the next {@link #offer}. */
  public long[] rows() {
    return rows;
  }

  /** A state needs a greater bound than this: it must beat the target, and those dropped here. */
  public long threshold() {
    return threshold;
  }

  /** The greatest bound among the states ever dropped for want of width, or less than any. */
  public long droppedBound() {
    return droppedBound;
  }

  /** The states by falling bound. */
  public int[] bestFirst() {
    int[] states = new int[size];
    Arrays.setAll(states, state -> state);
    return RadixOrder.sorted(states, state -> -bound[state]);
  }

  /** The state of greatest value, or -1 if there is none. */
  public int richest() {
    int best = size - 1;
    for (int state = size - 2; state >= 0; state--) {
      best = value[state] >= value[best] ? state : best;
    }
    return best;
  }

  /** All keys, one after another. */
  public long[] keys() {
    long[] keys = new long[size * keyLength];
    for (int state = 0; state < size; state++) {
      System.arraycopy(rows, state * rowLength, keys, state * keyLength, keyLength);
    }
    return keys;
  }

  /** Records that states of up to this bound were never offered. */
  public void drop(long greatestBound) {
    droppedBound = Math.max(droppedBound, greatestBound);
  }

  private int hash(long[] row) {
    long mixed = 0;
    for (int t = 0; t < keyLength; t++) {
      mixed = (mixed + row[t]) * 0x9E3779B97F4A7C15L;
      mixed ^= mixed >>> Integer.SIZE;
    }
    return (int) mixed;
  }

  /** The cell of the table where a state with this row's key is, or would go. */
  private int find(long[] row, int rowHash) {
    int cell = rowHash & (table.length - 1);
    while (table[cell] != 0
        && !(hash[table[cell] - 1] == rowHash && hasKey(table[cell] - 1, row))) {
      cell = (cell + 1) & (table.length - 1);
    }
    return cell;
  }

  private boolean hasKey(int state, long[] row) {
    int same = 0;
    while (same < keyLength && rows[state * rowLength + same] == row[same]) {
      same++;
    }
    return same == keyLength;
  }

  /**
   * Drops all but the best states, or else grows. It is too long for the JIT to copy into each DP.
   */
  private void rebuild(boolean cutToWidth) {
    if (cutToWidth) {
      boolean[] dropped = worstStates();
      int kept = 0;
      for (int state = 0; state < size; state++) {
        if (dropped[state]) {
          threshold = Math.max(threshold, bound[state]);
        } else {
          System.arraycopy(rows, state * rowLength, rows, kept * rowLength, rowLength);
          value[kept] = value[state];
          bound[kept] = bound[state];
          origin[kept] = origin[state];
          hash[kept++] = hash[state];
        }
      }
      size = kept;
      droppedBound = Math.max(droppedBound, threshold);
    } else {
      int room = (int) Math.min(4L * size, 2L * width);
      rows = Arrays.copyOf(rows, room * rowLength);
      value = Arrays.copyOf(value, room);
      bound = Arrays.copyOf(bound, room);
      origin = Arrays.copyOf(origin, room);
      hash = Arrays.copyOf(hash, room);
      table = new int[HashCommon.nextPowerOfTwo(2 * room)];
    }
    Arrays.fill(table, 0);
    for (int state = 0; state < size; state++) {
      int cell = hash[state] & (table.length - 1);
      while (table[cell] != 0) {
        cell = (cell + 1) & (table.length - 1);
      }
      table[cell] = state + 1;
    }
  }

  private boolean[] worstStates() {
    double[] key = new double[size];
    int[] order = new int[size];
    for (int state = 0; state < size; state++) {
      key[state] = (double) (bound[state] - bound[0]);
      order[state] = state;
    }
    Selection.largestFirst(order, key, size, width);
    boolean[] worst = new boolean[size];
    for (int rank = width; rank < size; rank++) {
      worst[order[rank]] = true;
    }
    return worst;
  }
}
