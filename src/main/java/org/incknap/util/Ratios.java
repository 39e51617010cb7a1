package org.incknap.util;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigInteger;
import java.util.Arrays;

/** Exact arithmetic on profit/weight ratios, whose products need 128 bits. */
public final class Ratios {
  private static final int LONG_TIE = 256;

  private Ratios() {}

  /** The sign of a * b - c * d. */
  public static int compareProducts(long a, long b, long c, long d) {
    int high = Long.compare(Math.multiplyHigh(a, b), Math.multiplyHigh(c, d));
    return high != 0 ? high : Long.compareUnsigned(a * b, c * d);
  }

  /**
   * The floor of a * b / c for nonnegative a and b and positive c, saturating at Long.MAX_VALUE.
   */
  public static long scale(long a, long b, long c) {
    if (Math.multiplyHigh(a, b) == 0 && a * b >= 0) {
      return a * b / c;
    }
    BigInteger result =
        BigInteger.valueOf(a).multiply(BigInteger.valueOf(b)).divide(BigInteger.valueOf(c));
    return result.bitLength() < Long.SIZE ? result.longValue() : Long.MAX_VALUE;
  }

  /**
   * At least the floor of amount * part / whole, for a part from 0 to the whole, and at most the
   * amount. Quicker than {@link #scale}, and above it by no more than 1 + amount / 2^48.
   */
  public static long shareAtLeast(long amount, long part, long whole) {
    // Three conversions and three operations each err by at most 2^-53 of the result.
    return Math.min(amount, (long) ((double) amount * part / whole * (1 + 0x1p-49)));
  }

  /** The greatest common divisor of positive values; 1 if there are none. */
  public static long commonDivisor(long[] values) {
    long divisor = 0;
    for (int k = 0; k < values.length && divisor != 1; k++) {
      for (long other = values[k]; other != 0; ) {
        long rest = divisor % other;
        divisor = other;
        other = rest;
      }
    }
    return Math.max(1, divisor);
  }

  /** The items by falling profit/weight, then lightest first. No item may have both at 0. */
  public static int[] densestFirst(int[] items, long[] profits, long[] weights) {
    return isDensestFirst(items, profits, weights)
        ? items.clone()
        : sorted(items, profits, weights);
  }

  private static boolean isDensestFirst(int[] items, long[] profits, long[] weights) {
    for (int k = 1; k < items.length; k++) {
      if (compareDensities(items[k - 1], items[k], profits, weights) > 0) {
        return false;
      }
    }
    return true;
  }

  private static int compareDensities(int a, int b, long[] profit, long[] weight) {
    int denser = compareProducts(profit[b], weight[a], profit[a], weight[b]);
    return denser != 0 ? denser : Long.compare(weight[a], weight[b]);
  }

  private static int[] sorted(int[] items, long[] profits, long[] weights) {
    // A radix sort gets close. The exact merge sort is then nearly linear, and reads copies of the
    // numbers that lie in about its order.
    int[] rough = RadixOrder.sorted(items, item -> -roughDensity(profits[item], weights[item]));
    long[] profit = new long[rough.length];
    long[] weight = new long[rough.length];
    int[] order = new int[rough.length];
    for (int k = 0; k < rough.length; k++) {
      profit[k] = profits[rough[k]];
      weight[k] = weights[rough[k]];
      order[k] = k;
    }
    sortLongTiesByWeight(order, profit, weight);
    IntArrays.mergeSort(order, (a, b) -> compareDensities(a, b, profit, weight));
    for (int k = 0; k < order.length; k++) {
      order[k] = rough[order[k]];
    }
    return order;
  }

  /**
   * Keeps 27 bits of the mantissa, so that three radix passes cover densities within 2^64 of each
   * other.
   */
  private static long roughDensity(long profit, long weight) {
    return Double.doubleToRawLongBits((double) profit / weight) >> 25;
  }

  /** Where many items are equally dense, as in subset sum, this spares the merge sort its work. */
  private static void sortLongTiesByWeight(int[] order, long[] profit, long[] weight) {
    for (int from = 0; from + LONG_TIE < order.length; ) {
      long density = roughDensity(profit[from], weight[from]);
      int to = from + LONG_TIE;
      while (to < order.length && roughDensity(profit[to], weight[to]) == density) {
        to++;
      }
      if (to > from + LONG_TIE) {
        int[] tie = RadixOrder.sorted(Arrays.copyOfRange(order, from, to), k -> weight[k]);
        System.arraycopy(tie, 0, order, from, tie.length);
      }
      from = to;
    }
  }
}
