package org.incknap.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RatiosTest {
  private final Random random = new Random(1);

  @Test
  void aQuickShareIsNeverTooSmallAndHardlyTooLarge() {
    Random random = new Random(3);
    for (int round = 0; round < 20_000; round++) {
      long amount = random.nextLong(Long.MAX_VALUE) >> random.nextInt(63);
      long whole = 1 + (random.nextLong(Long.MAX_VALUE) >> random.nextInt(63));
      long part = round % 5 == 0 ? whole : random.nextLong(whole);
      assertThat(Ratios.shareAtLeast(amount, part, whole) - Ratios.scale(amount, part, whole))
          .isBetween(0L, 1 + (amount >> 48));
    }
  }

  @Test
  void comparesProductsAsBigIntegersDo() {
    for (int round = 0; round < 20_000; round++) {
      long a = anySize() * (random.nextInt(4) == 0 ? -1 : 1);
      long b = anySize();
      long c = round % 2 == 0 ? anySize() : b;
      long d = round % 2 == 0 ? anySize() : a - random.nextInt(2);
      assertThat(Integer.signum(Ratios.compareProducts(a, b, c, d)))
          .isEqualTo(product(a, b).compareTo(product(c, d)));
    }
  }

  @Test
  void scalesExactlyAndSaturates() {
    for (int round = 0; round < 20_000; round++) {
      long a = anySize();
      long b = anySize();
      long c = Math.max(1, anySize());
      assertThat(BigInteger.valueOf(Ratios.scale(a, b, c)))
          .isEqualTo(
              product(a, b).divide(BigInteger.valueOf(c)).min(BigInteger.valueOf(Long.MAX_VALUE)));
    }
  }

  @Test
  void findsTheCommonDivisor() {
    assertThat(Ratios.commonDivisor(new long[0])).isEqualTo(1);
    assertThat(Ratios.commonDivisor(new long[] {12, 18, 30})).isEqualTo(6);
    assertThat(Ratios.commonDivisor(new long[] {6, 10, 15})).isEqualTo(1);
    assertThat(Ratios.commonDivisor(new long[] {3L << 60, 5L << 58})).isEqualTo(1L << 58);
  }

  /** The last base gives ratios that are all the same as doubles. */
  @Test
  void sortsByExactDensityAndThenByWeight() {
    for (long base : new long[] {0, 1000, 1L << 61}) {
      for (int size : new int[] {0, 1, 50, 2000}) {
        long[] profits = random.longs(size, base + 1, base + 20).toArray();
        long[] weights = random.longs(size, base, base + 20).toArray();
        Comparator<Integer> denser =
            (a, b) -> product(profits[b], weights[a]).compareTo(product(profits[a], weights[b]));
        int[] order = Ratios.densestFirst(IntStream.range(0, size).toArray(), profits, weights);
        assertThat(IntStream.of(order).boxed().toList())
            .hasSize(size)
            .doesNotHaveDuplicates()
            .isSortedAccordingTo(denser.thenComparingLong(item -> weights[item]));
      }
    }
  }

  private long anySize() {
    return random.nextInt(20) == 0
        ? Long.MAX_VALUE
        : random.nextLong() >>> (1 + random.nextInt(63));
  }

  private static BigInteger product(long a, long b) {
    return BigInteger.valueOf(a).multiply(BigInteger.valueOf(b));
  }
}
