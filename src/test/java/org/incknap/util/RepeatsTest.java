package org.incknap.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RepeatsTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 64, 50_000})
  void everyRepeatIsASuspectAndFewOthersAre(int size) {
    int[] hashes = IntStream.range(0, size).map(k -> ("p" + k).hashCode()).toArray();
    int copy = 1 + new Random(size).nextInt(size - 1);
    hashes[copy] = hashes[0];
    assertThat(Repeats.suspects(hashes))
        .contains(0, copy)
        .isSorted()
        .hasSizeLessThan(8 + size / 10);
  }
}
