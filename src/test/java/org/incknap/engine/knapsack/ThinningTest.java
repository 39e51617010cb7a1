package org.incknap.engine.knapsack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.incknap.model.Limits;
import org.incknap.testing.Scripted;
import org.junit.jupiter.api.Test;

class ThinningTest {
  /**
   * Items just above a half, a quarter and so on of the capacity, after Jooken, Leyman and De
   * Causmaecker. Only a packing of very many of the small ones comes close to filling it.
   */
  @Test
  void keepsPackingsOfManySlightlyHeavyItems() {
    long capacity = 100_000_000;
    Random random = new Random(1);
    long[] profits = new long[700];
    long[] weights = new long[700];
    for (int i = 0; i < 700; i++) {
      long base = i < 630 ? (capacity >> (1 + i / 70)) + 1000 : 0;
      profits[i] = base + 1 + random.nextInt(200);
      weights[i] = base + 1 + random.nextInt(200);
    }
    Packing packing =
        Scripted.withSearch(
            Limits.DEFAULT.withWork(20_000_000),
            run -> Knapsack.solve(profits, weights, capacity, run));
    assertThat(packing.profit()).isGreaterThan(capacity);
  }
}
