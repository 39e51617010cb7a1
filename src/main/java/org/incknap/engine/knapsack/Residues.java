package org.incknap.engine.knapsack;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.util.Ratios;

/**
 * Divisibility, for costs that are round sums but for a few. If a modulus g divides every weight
 * but those of some exceptions, a packing whose exceptions weigh s weighs s modulo g. So it weighs
 * at most c - ((c - s) mod g). O(n + 2^e) for e exceptions.
 */
final class Residues {
  private static final int MOST_EXCEPTIONS = 12;
  // Fewer weights share a divisor by chance.
  private static final int LEAST_GROUP = 3;
  private static final int LARGEST_GROUP = 8;

  /** The few items on which the residue of a packing's weight depends; mostly none. */
  final int[] exceptions;

  /** A capacity, no greater, that admits the same packings. */
  final long usableCapacity;

  /** The weight of exceptions that leave a multiple of the modulus in the usable capacity. */
  final long exceptionsWeight;

  Residues(long[] weight, long capacity) {
    long modulus = modulus(weight);
    exceptions =
        modulus == 1
            ? new int[0]
            : IntStream.range(0, weight.length)
                .filter(item -> weight[item] % modulus != 0)
                .toArray();
    long[] sums = new long[1 << exceptions.length];
    long best = 0;
    for (int set = 1; set < sums.length; set++) {
      sums[set] = sums[set & (set - 1)] + weight[exceptions[Integer.numberOfTrailingZeros(set)]];
      if (sums[set] <= capacity && (capacity - sums[set]) % modulus < (capacity - best) % modulus) {
        best = sums[set];
      }
    }
    exceptionsWeight = best;
    usableCapacity = capacity - (capacity - best) % modulus;
  }

  /** Of more groups than there may be exceptions, one has none, and its gcd is a candidate. */
  private static long modulus(long[] weight) {
    long modulus = Ratios.commonDivisor(weight);
    int group = Math.min(LARGEST_GROUP, weight.length / (MOST_EXCEPTIONS + 1));
    for (int k = 0; group >= LEAST_GROUP && k <= MOST_EXCEPTIONS; k++) {
      long candidate = Ratios.commonDivisor(Arrays.copyOfRange(weight, k * group, (k + 1) * group));
      if (candidate > modulus && dividesNearlyAll(candidate, weight)) {
        modulus = candidate;
      }
    }
    return modulus;
  }

  private static boolean dividesNearlyAll(long divisor, long[] weight) {
    int exceptions = 0;
    for (int item = 0; item < weight.length && exceptions <= MOST_EXCEPTIONS; item++) {
      exceptions += weight[item] % divisor == 0 ? 0 : 1;
    }
    return exceptions <= MOST_EXCEPTIONS;
  }
}
