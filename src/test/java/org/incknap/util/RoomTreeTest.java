package org.incknap.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class RoomTreeTest {
  @Test
  void agreesWithAPlainArray() {
    Random random = new Random(1);
    for (int periods = 1; periods <= 40; periods++) {
      long[] room = random.longs(periods, 0, 100).toArray();
      RoomTree tree = new RoomTree(room);
      for (int k = 0; k < 100; k++) {
        int from = random.nextInt(periods + 1);
        long amount = random.nextLong(-10, 11);
        tree.add(from, amount);
        for (int t = from; t < periods; t++) {
          room[t] += amount;
        }
        int end = random.nextInt(periods + 1);
        long weight = random.nextLong(40);
        int first = end;
        while (first > 0 && room[first - 1] >= weight) {
          first--;
        }
        assertThat(tree.firstFitting(weight, end)).isEqualTo(first);
      }
    }
  }
}
