package org.incknap.engine.submodular.shared;

import it.unimi.dsi.fastutil.HashCommon;

/** Random draws that are the same on every JDK, and far cheaper than {@link java.util.Random}'s. */
public final class FastRandom {
  private long relaxation;

  public FastRandom(long seed) {
    relaxation = HashCommon.murmurHash3(seed);
  }

  /** From 0 to before the positive bound. */
  public int nextInt(int bound) {
    relaxation += 0x9E3779B97F4A7C15L;
    return (int) (((HashCommon.murmurHash3(relaxation) >>> 32) * bound) >>> 32);
  }

  public boolean nextBoolean() {
    return nextInt(2) == 0;
  }

  /** From 0 to before 1. */
  public double nextDouble() {
    return nextInt(1 << 30) * 0x1p-30;
  }
}
