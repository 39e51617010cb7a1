package org.incknap.util;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.IntToLongFunction;

/**
 * A stable sort of indices by a long key. It makes only as many passes as the keys' range needs,
 * which fastutil's indirect sorts do not.
 */
public final class RadixOrder {
  private static final int DIGIT_BITS = 11;
  private static final int SMALL = 256;

  private RadixOrder() {}

  /** A copy of {@code items} by ascending key; equal keys keep their order. */
  public static int[] sorted(int[] items, IntToLongFunction key) {
    int n = items.length;
    int[] order = items.clone();
    if (n < SMALL) {
      IntArrays.mergeSort(order, (a, b) -> Long.compare(key.applyAsLong(a), key.applyAsLong(b)));
      return order;
    }
    long[] keys = new long[n];
    long least = Long.MAX_VALUE;
    long greatest = Long.MIN_VALUE;
    for (int k = 0; k < n; k++) {
      keys[k] = key.applyAsLong(items[k]);
      least = Math.min(least, keys[k]);
      greatest = Math.max(greatest, keys[k]);
    }
    int bits = Long.SIZE - Long.numberOfLeadingZeros(greatest - least);
    int[] nextOrder = new int[bits > 0 ? n : 0];
    long[] nextKeys = new long[bits > DIGIT_BITS ? n : 0];
    int mask = (1 << DIGIT_BITS) - 1;
    for (int shift = 0; shift < bits; shift += DIGIT_BITS) {
      int[] start = new int[mask + 2];
      for (long value : keys) {
        start[((int) ((value - least) >>> shift) & mask) + 1]++;
      }
      for (int digit = 0; digit <= mask; digit++) {
        start[digit + 1] += start[digit];
      }
      boolean last = shift + DIGIT_BITS >= bits;
      for (int k = 0; k < n; k++) {
        int to = start[(int) ((keys[k] - least) >>> shift) & mask]++;
        nextOrder[to] = order[k];
        if (!last) {
          nextKeys[to] = keys[k];
        }
      }
      int[] oldOrder = order;
      order = nextOrder;
      nextOrder = oldOrder;
      long[] oldKeys = keys;
      keys = nextKeys;
      nextKeys = oldKeys;
    }
    return order;
  }
}
