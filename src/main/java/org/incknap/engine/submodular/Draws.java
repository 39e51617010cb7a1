package org.incknap.engine.submodular;

import it.unimi.dsi.fastutil.HashCommon;

/** Random draws that are the same on every JDK, and far cheaper than {@link java.util.Random}'s. */
final class Draws {
  private long state;

  Draws(long seed) {
    state = HashCommon.murmurHash3(seed);
  }

  /** From 0 to before the positive bound. */
  int nextInt(int bound) {
    state += 0x9E3779B97F4A7C15L;
    return (int) (((HashCommon.murmurHash3(state) >>> 32) * bound) >>> 32);
  }

  boolean nextBoolean() {
    return nextInt(2) == 0;
  }

  /** From 0 to before 1. */
  double nextDouble() {
    return nextInt(1 << 30) * 0x1p-30;
  }
}
