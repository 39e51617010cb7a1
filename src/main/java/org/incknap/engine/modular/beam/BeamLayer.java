package org.incknap.engine.modular.beam;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.incknap.engine.knapsack.Selection;

/**
 * The distinct states of greatest merit among those offered, each a bit mask with a parent. An
 * offer takes constant time on average.
 */
final class BeamLayer {
  long[] mask = {};
  double[] merit = {};
  int[] parent = {};
  int size;

  /** An offer needs more merit than this. */
  double threshold;

  private int width;
  // The layer is trimmed when it has this many states.
  private int room;
  // A hash table of states plus one. The first cells are in use, a power of two.
  private int[] table = {};
  private int cells;
  private int[] order = {};

  void setWidth(int newWidth) {
    width = newWidth;
    room = width + width / 2 + 1;
    cells = Integer.highestOneBit(room) * 4;
    if (room > mask.length) {
      allocate();
    }
  }

  void reset(double newThreshold) {
    size = 0;
    threshold = newThreshold;
    Arrays.fill(table, 0, cells, 0);
  }

  void offer(long newMask, double newMerit, int newParent) {
    int cell = cellOf(newMask);
    int state = table[cell] - 1;
    if (state < 0) {
      state = size++;
      table[cell] = size;
      mask[state] = newMask;
    } else if (newMerit <= merit[state]) {
      return;
    }
    merit[state] = newMerit;
    parent[state] = newParent;
    if (size == room) {
      trim();
    }
  }

  /** The states that made the list, best first. */
  int[] ranking() {
    if (size > width) {
      trim();
    }
    int[] ranking = Arrays.copyOf(states(), size);
    Selection.sort(ranking, merit, size);
    return ranking;
  }

  private void trim() {
    Selection.largestFirst(states(), merit, size, width);
    // Survivors from beyond the width take the places of the losers within it.
    threshold = Double.POSITIVE_INFINITY;
    for (int k = 0, loser = width; k < width; k++) {
      int state = order[k];
      threshold = Math.min(threshold, merit[state]);
      if (state >= width) {
        while (order[loser] >= width) {
          loser++;
        }
        int place = order[loser++];
        mask[place] = mask[state];
        merit[place] = merit[state];
        parent[place] = parent[state];
      }
    }
    size = width;
    Arrays.fill(table, 0, cells, 0);
    for (int state = 0; state < size; state++) {
      table[cellOf(mask[state])] = state + 1;
    }
  }

  private void allocate() {
    mask = new long[room];
    merit = new double[room];
    parent = new int[room];
    order = new int[room];
    table = new int[cells];
  }

  private int[] states() {
    for (int state = 0; state < size; state++) {
      order[state] = state;
    }
    return order;
  }

  private int cellOf(long key) {
    int cell = (int) HashCommon.mix(key) & (cells - 1);
    while (table[cell] != 0 && mask[table[cell] - 1] != key) {
      cell = (cell + 1) & (cells - 1);
    }
    return cell;
  }
}
