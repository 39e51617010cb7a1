package org.incknap.util;

import java.util.Arrays;

/**
 * Narrows down the search for repeats in a long list. A hash table of a million names misses the
 * cache at every step; a Bloom filter with one hash and 16 to 32 bits a name mostly does not.
 */
public final class Repeats {
  private Repeats() {}

  /** The positions, ascending, of all hashes that occur twice, and of about one in 20 others. */
  public static int[] suspects(int[] hashes) {
    int bits = Math.min(30, 36 - Integer.numberOfLeadingZeros(hashes.length | 2));
    long[] seen = new long[1 << (bits - 6)];
    long[] again = new long[seen.length];
    for (int hash : hashes) {
      int bit = bit(hash, bits);
      again[bit >> 6] |= seen[bit >> 6] & (1L << bit);
      seen[bit >> 6] |= 1L << bit;
    }
    int[] suspects = new int[16];
    int count = 0;
    for (int i = 0; i < hashes.length; i++) {
      int bit = bit(hashes[i], bits);
      if ((again[bit >> 6] & (1L << bit)) != 0) {
        suspects = count < suspects.length ? suspects : Arrays.copyOf(suspects, 2 * count);
        suspects[count++] = i;
      }
    }
    return Arrays.copyOf(suspects, count);
  }

  private static int bit(int hash, int bits) {
    return (hash * 0x9E3779B9) >>> (32 - bits);
  }
}
