package org.incknap.util;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RadixOrderTest {
  @Test
  void sortsStablyForEveryWidthOfKey() {
    Random random = new Random(1);
    for (int bits = 1; bits <= Long.SIZE; bits++) {
      for (int n : new int[] {0, 100, 3000}) {
        int shift = Long.SIZE - bits;
        long[] keys = random.longs(n).map(key -> key >> shift).toArray();
        int[] items = IntArrays.shuffle(IntStream.range(0, n).toArray(), random);
        assertArrayEquals(
            IntStream.of(items)
                .boxed()
                .sorted(Comparator.comparingLong(item -> keys[item]))
                .mapToInt(Integer::intValue)
                .toArray(),
            RadixOrder.sorted(items, item -> keys[item]));
      }
    }
  }
}
