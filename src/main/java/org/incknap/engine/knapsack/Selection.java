package org.incknap.engine.knapsack;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;

/** Hoare's quickselect on indices, with pseudo-random pivots. O(n) expected. */
public final class Selection {
  private Selection() {}

  /**
   * Rearranges the first {@code size} indices so that the {@code count} of largest key come first.
   */
  public static void largestFirst(int[] indices, double[] key, int size, int count) {
    int low = 0;
    int high = size - 1;
    for (int round = 1; low < count && count <= high; round++) {
      double pivot = key[indices[low + Math.floorMod(HashCommon.mix(round), high - low + 1)]];
      int up = low;
      int down = high;
      while (up <= down) {
        while (key[indices[up]] > pivot) {
          up++;
        }
        while (key[indices[down]] < pivot) {
          down--;
        }
        if (up <= down) {
          IntArrays.swap(indices, up++, down--);
        }
      }
      if (count <= down) {
        high = down;
      } else {
        low = up;
      }
    }
  }
}
