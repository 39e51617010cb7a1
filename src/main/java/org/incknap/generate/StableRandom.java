package org.incknap.generate;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;

/**
 * SplitMix64 with unbiased bounded draws. Unlike the JDK's generators, every method's output is
 * fixed for all JDKs and all releases. Get one from {@link Recipe#random}.
 */
public final class StableRandom {
  private long state;

  StableRandom(long seed, String purpose) {
    state = seed;
    for (int k = 0; k < purpose.length(); k++) {
      state = nextLong() ^ purpose.charAt(k);
    }
  }

  /** The next 64 bits. */
  public long nextLong() {
    state += 0x9E3779B97F4A7C15L;
    long bits = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }

  /** A uniform number from {@code min} to {@code max}, both included and less than 2^63 apart. */
  public long between(long min, long max) {
    long count = max - min + 1;
    if (max < min || count <= 0) {
      throw new IllegalArgumentException("cannot draw from " + min + " to " + max);
    }
    while (true) {
      long bits = nextLong() >>> 1;
      long remainder = bits % count;
      // The sum overflows exactly in the last, incomplete run of residues.
      if (bits - remainder + (count - 1) >= 0) {
        return min + remainder;
      }
    }
  }

  /** A uniform index from 0 to {@code count - 1}. */
  public int below(int count) {
    return (int) between(0, count - 1L);
  }

  /** True with the given probability; always takes one draw. */
  public boolean chance(double probability) {
    return fraction() < probability;
  }

  /** The numbers from 0 to {@code count - 1} in a uniform order. */
  public int[] permutation(int count) {
    int[] order = new int[count];
    for (int k = 0; k < count; k++) {
      int other = below(k + 1);
      order[k] = order[other];
      order[other] = k;
    }
    return order;
  }

  /** Uniform from 0 up to 1. */
  double fraction() {
    return (nextLong() >>> 11) * 0x1p-53;
  }

  /** Uniform from 1 - noise to 1 + noise. */
  double factor(double noise) {
    return 1 + noise * (2 * fraction() - 1);
  }

  /** A standard normal number, by Box and Muller's method: always two draws. */
  double gaussian() {
    return StrictMath.sqrt(-2 * StrictMath.log(1 - fraction()))
        * StrictMath.cos(2 * StrictMath.PI * fraction());
  }

  /** Independent draws from {@code min} to {@code max}. */
  long[] draws(int count, long min, long max) {
    long[] draws = new long[count];
    Arrays.setAll(draws, k -> between(min, max));
    return draws;
  }

  /** A uniform subset of 0 to {@code universe - 1}, by Floyd's method: one draw per member. */
  long[] distinct(int count, long universe) {
    var taken = new LongOpenHashSet(count);
    long[] members = new long[count];
    for (int k = 0; k < count; k++) {
      long top = universe - count + k;
      long drawn = between(0, top);
      members[k] = taken.contains(drawn) ? top : drawn;
      taken.add(members[k]);
    }
    return members;
  }
}
