package org.incknap.engine.search;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/** Random draws that are the same on every JDK, and far cheaper than {@link java.util.Random}'s. */
public final class FastRandom {
  // Quantiles of the exponential distribution: cheaper than a logarithm for each draw.
  private static final double[] EXPONENTIAL = new double[1024];

  static {
    Arrays.setAll(EXPONENTIAL, k -> -StrictMath.log((k + 0.5) / EXPONENTIAL.length));
  }

  private long state;

  public FastRandom(long seed) {
    state = HashCommon.murmurHash3(seed);
  }

  /** From 0 to before the positive bound. */
  public int nextInt(int bound) {
    state += 0x9E3779B97F4A7C15L;
    return (int) (((HashCommon.murmurHash3(state) >>> 32) * bound) >>> 32);
  }

  public boolean nextBoolean() {
    return nextInt(2) == 0;
  }

  /** About exponentially distributed, with mean 1. */
  public double nextExponential() {
    return EXPONENTIAL[nextInt(EXPONENTIAL.length)];
  }

  /** From 0 to before 1. */
  public double nextDouble() {
    return nextInt(1 << 30) * 0x1p-30;
  }

  /** From least to most, both positive, with a uniform logarithm. */
  public int nextLogUniform(int least, int most) {
    return (int) Math.round(least * StrictMath.pow((double) most / least, nextDouble()));
  }
}
