package org.incknap.engine.subsets;

import java.util.Arrays;

/** The sum of any subset of a few numbers, from one table for each half of its bit mask. */
public final class SubsetSums {
  private final int lowBits;
  private final long[] low;
  private final long[] high;

  SubsetSums(long[] numbers) {
    lowBits = numbers.length / 2;
    low = table(Arrays.copyOf(numbers, lowBits));
    high = table(Arrays.copyOfRange(numbers, lowBits, numbers.length));
  }

  long of(int set) {
    return low[set & (low.length - 1)] + high[set >> lowBits];
  }

  /** The sums of all subsets, by bit mask. */
  public static long[] table(long[] numbers) {
    long[] sums = new long[1 << numbers.length];
    for (int set = 1; set < sums.length; set++) {
      sums[set] = sums[set & (set - 1)] + numbers[Integer.numberOfTrailingZeros(set)];
    }
    return sums;
  }
}
