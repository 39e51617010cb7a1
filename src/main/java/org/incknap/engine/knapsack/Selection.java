package org.incknap.engine.knapsack;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * Orders indices by a key, for inner loops. Both methods are plain loops, which the JIT compiles in
 * milliseconds; a library's recursive sort with a comparator takes it most of a second.
 */
public final class Selection {
  private Selection() {}

  /** Sorts the first {@code size} indices by falling key: Shell's sort. */
  public static void sort(int[] indices, double[] key, int size) {
    for (int gap = size / 4 | 1; gap > 0; gap = gap == 1 ? 0 : (int) (gap * 0.4) | 1) {
      for (int next = gap; next < size; next++) {
        int index = indices[next];
        int at = next;
        for (; at >= gap && key[indices[at - gap]] < key[index]; at -= gap) {
          indices[at] = indices[at - gap];
        }
        indices[at] = index;
      }
    }
  }

  /**
   * Rearranges the first {@code size} indices so that the {@code count} of largest key come first:
   * Hoare's quickselect, with pseudo-random pivots. O(n) expected.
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
