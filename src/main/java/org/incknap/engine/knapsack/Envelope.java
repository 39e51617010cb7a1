package org.incknap.engine.knapsack;

import java.util.Arrays;
import org.incknap.util.Ratios;

/**
 * An upper bound on a Pareto list, in far less space. Packings of about the same weight form a
 * cell, which keeps only the upper concave hull of their (weight, profit) points. The gaps between
 * cells keep what the LP forgets: that heavy items cannot be split.
 *
 * <p>It covers a packing if some point on some hull is no heavier and no poorer. A cell's anchor is
 * the least weight that it ever held; cells are in the order of their anchors.
 */
final class Envelope {
  private static final int BYTES_OF_HEADERS = 144;
  private static final int BYTES_PER_POINT = 16;
  private static final int BYTES_PER_CELL = 20;

  /** Nothing is covered. */
  static final long NONE = -1;

  final long[] weight;
  final long[] profit;
  final long[] anchor;

  /** Cell c has the points from start[c] up to start[c + 1], by rising weight and profit. */
  final int[] start;

  // The greatest profit in the cells up to each one.
  private final long[] richest;
  private long cellsRead;

  Envelope(long[] weight, long[] profit, long[] anchor, int[] start) {
    this.weight = weight;
    this.profit = profit;
    this.anchor = anchor;
    this.start = start;
    richest = new long[anchor.length];
    for (int cell = 0; cell < anchor.length; cell++) {
      richest[cell] = Math.max(cell > 0 ? richest[cell - 1] : 0, profit[start[cell + 1] - 1]);
    }
  }

  /** Covers the empty packing. */
  static Envelope empty() {
    return new Envelope(new long[1], new long[1], new long[1], new int[] {0, 1});
  }

  long bytes() {
    return BYTES_OF_HEADERS
        + (long) BYTES_PER_POINT * weight.length
        + (long) BYTES_PER_CELL * anchor.length;
  }

  /**
   * No covered packing that fits the room is worth more than this, or than {@code floor}, which is
   * at least {@link #NONE} and ends the search early.
   */
  long bound(long room, long floor) {
    long bound = floor;
    for (int cell = lastAtMost(anchor, 0, anchor.length, room);
        cell >= 0 && richest[cell] > bound;
        cell--) {
      cellsRead++;
      int end = start[cell + 1];
      if (profit[end - 1] > bound && weight[start[cell]] <= room) {
        int point = lastAtMost(weight, start[cell], end, room);
        bound =
            Math.max(
                bound, point == end - 1 ? profit[point] : between(weight, profit, point, room));
      }
    }
    return bound;
  }

  /** The work of all calls to {@link #bound} so far. It grows as cells overlap. */
  long cellsRead() {
    return cellsRead;
  }

  /** The height, at a weight between them, of the line from a point to the next. */
  static long between(long[] weight, long[] profit, int point, long at) {
    return profit[point]
        + Ratios.shareAtLeast(
            profit[point + 1] - profit[point],
            at - weight[point],
            weight[point + 1] - weight[point]);
  }

  static int lastAtMost(long[] rising, int from, int to, long limit) {
    int found = Arrays.binarySearch(rising, from, to, limit);
    return found >= 0 ? found : -found - 2;
  }
}
