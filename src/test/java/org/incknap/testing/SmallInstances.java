package org.incknap.testing;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.Random;
import org.incknap.model.Instance;

/** Small seeded instances, rich in ties, zeros, equal capacities and items that never fit. */
public final class SmallInstances {
  private SmallInstances() {}

  /** A modular instance; the seed also picks the correlation and the size of the numbers. */
  public static Instance modular(long seed, int maxItems, int maxPeriods) {
    Random random = new Random(HashCommon.mix(seed));
    int n = random.nextInt(maxItems + 1);
    long range = new long[] {4, 30, 1000, 10_000_000_000L, 1L << 50}[random.nextInt(5)];
    int kind = random.nextInt(6);
    long[] weights = new long[n];
    long[] profits = new long[n];
    for (int i = 0; i < n; i++) {
      weights[i] = random.nextInt(15) == 0 ? 0 : 1 + random.nextLong(range);
      profits[i] =
          switch (kind) {
            case 0 -> random.nextLong(range);
            case 1 -> weights[i];
            case 2 -> weights[i] + range / 10 + 1;
            case 3 -> Math.max(0, weights[i] - range / 10);
            case 4 -> (1 + random.nextInt(3)) * (range / 3);
            default -> Math.max(0, weights[i] + random.nextLong(range / 4 + 1) - range / 8);
          };
      if (i > 0 && random.nextInt(8) == 0) {
        weights[i] = weights[i - 1];
        profits[i] = profits[i - 1];
      }
    }
    return withPeriods(random, weights, maxPeriods).profits(profits).build();
  }

  /** A builder with the weights, random capacities and random deltas; it still needs a function. */
  public static Instance.Builder withPeriods(Random random, long[] weights, int maxPeriods) {
    int periods = 1 + random.nextInt(maxPeriods);
    long reach = 2 + Arrays.stream(weights).sum() / 8 * (2 + random.nextInt(9));
    long[] capacities = random.longs(periods, 0, reach).sorted().toArray();
    if (periods > 1 && random.nextInt(5) == 0) {
      capacities[1] = capacities[0];
    }
    return Instance.builder()
        .weights(weights)
        .capacities(capacities)
        .deltas(random.longs(periods, 0, 7).toArray());
  }
}
