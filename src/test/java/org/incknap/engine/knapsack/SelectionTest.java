package org.incknap.engine.knapsack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SelectionTest {
  @Test
  void bringsForwardWhatSortingWouldAndLeavesTheTailAlone() {
    Random random = new Random(1);
    for (int round = 0; round < 3000; round++) {
      int size = random.nextInt(40);
      int count = random.nextInt(size + 1);
      int spread = 1 + random.nextInt(50);
      double[] key = random.ints(size + 2, -spread, spread).asDoubleStream().toArray();
      int[] all = IntStream.range(0, size + 2).toArray();
      int[] indices = all.clone();
      Selection.largestFirst(indices, key, size, count);
      assertThat(Arrays.stream(indices, 0, count).mapToDouble(i -> key[i]).sorted().toArray())
          .isEqualTo(Arrays.stream(key, 0, size).sorted().skip(size - count).toArray());
      assertThat(Arrays.stream(indices).sorted().toArray()).isEqualTo(all);
      assertThat(indices).endsWith(size, size + 1);
    }
  }
}
