package org.incknap.engine.modular.beam;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.incknap.engine.knapsack.Selection;

/**
 * The distinct states of greatest merit among those offered, each a bit mask with a parent. An
 * offer takes constant time on average.
 */
final class BeamLayer {
  final long[] mask;
  final double[] merit;
  final int[] parent;
  int size;

  /** An offer needs more merit than this. */
  double threshold;

  private final int width;
  private final int[] table;
  private final int[] order;

  BeamLayer(int width) {
    this.width = width;
    int room = width + width / 2 + 1;
    mask = new long[room];
    merit = new double[room];
    parent = new int[room];
    order = new int[room];
    table = new int[Integer.highestOneBit(room) * 4];
  }

  void reset(double newThreshold) {
    size = 0;
    threshold = newThreshold;
    Arrays.fill(table, 0);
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
    if (size == mask.length) {
      trim();
    }
  }

  /** The states that made the list, best first. */
  int[] ranking() {
    if (size > width) {
      trim();
    }
    int[] ranking = new int[size];
    Arrays.setAll(ranking, state -> state);
    IntArrays.quickSort(ranking, (a, b) -> Double.compare(merit[b], merit[a]));
    return ranking;
  }

  private void trim() {
    for (int state = 0; state < size; state++) {
      order[state] = state;
    }
    Selection.largestFirst(order, merit, size, width);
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
    Arrays.fill(table, 0);
    for (int state = 0; state < size; state++) {
      table[cellOf(mask[state])] = state + 1;
    }
  }

  private int cellOf(long key) {
    int cell = (int) HashCommon.mix(key) & (table.length - 1);
    while (table[cell] != 0 && mask[table[cell] - 1] != key) {
      cell = (cell + 1) & (table.length - 1);
    }
    return cell;
  }
}
