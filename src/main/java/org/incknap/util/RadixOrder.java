package org.incknap.util;

import java.util.function.IntToLongFunction;

/**
 * A stable sort of indices by a long key. It makes only as many passes as the keys' range needs,
 * which fastutil's indirect sorts do not.
 */
public final class RadixOrder {
  private static final int MOST_DIGIT_BITS = 11;
  private static final int SMALL = 64;

  private int[] order;
  private long[] keys;

  private RadixOrder(int[] items, IntToLongFunction key) {
    order = items.clone();
    keys = new long[items.length];
    for (int k = 0; k < items.length; k++) {
      keys[k] = key.applyAsLong(items[k]);
    }
  }

  /** A copy of {@code items} by ascending key; equal keys keep their order. */
  public static int[] sorted(int[] items, IntToLongFunction key) {
    RadixOrder sort = new RadixOrder(items, key);
    if (items.length <= SMALL) {
      sort.byInsertion();
    } else {
      sort.byDigits();
    }
    return sort.order;
  }

  private void byInsertion() {
    for (int next = 1; next < keys.length; next++) {
      int item = order[next];
      long key = keys[next];
      int at = next;
      for (; at > 0 && keys[at - 1] > key; at--) {
        order[at] = order[at - 1];
        keys[at] = keys[at - 1];
      }
      order[at] = item;
      keys[at] = key;
    }
  }

  private void byDigits() {
    int bits = subtractLeast();
    int digitBits =
        Math.min(MOST_DIGIT_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(keys.length));
    int[] spareOrder = new int[bits > 0 ? keys.length : 0];
    long[] spareKeys = new long[spareOrder.length];
    for (int shift = 0; shift < bits; shift += digitBits) {
      int[] oldOrder = order;
      long[] oldKeys = keys;
      distribute(starts(shift, 1 << digitBits), shift, spareOrder, spareKeys);
      spareOrder = oldOrder;
      spareKeys = oldKeys;
    }
  }

  /** Makes the keys unsigned offsets from the least, and returns how many bits they have. */
  private int subtractLeast() {
    long least = Long.MAX_VALUE;
    for (long key : keys) {
      least = Math.min(least, key);
    }
    long all = 0;
    for (int k = 0; k < keys.length; k++) {
      keys[k] -= least;
      all |= keys[k];
    }
    return Long.SIZE - Long.numberOfLeadingZeros(all);
  }

  /** Where the keys with each digit start. */
  private int[] starts(int shift, int digits) {
    int[] start = new int[digits + 1];
    for (long key : keys) {
      start[((int) (key >>> shift) & (digits - 1)) + 1]++;
    }
    for (int digit = 1; digit < digits; digit++) {
      start[digit] += start[digit - 1];
    }
    return start;
  }

  private void distribute(int[] start, int shift, int[] newOrder, long[] newKeys) {
    int mask = start.length - 2;
    for (int k = 0; k < keys.length; k++) {
      int to = start[(int) (keys[k] >>> shift) & mask]++;
      newOrder[to] = order[k];
      newKeys[to] = keys[k];
    }
    order = newOrder;
    keys = newKeys;
  }
}
