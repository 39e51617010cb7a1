package org.incknap.engine.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TreePartsTest {
  private record Sized(long bound, long bytes) implements OpenNodes.Node {}

  @Test
  void boundIsTheHighestOfAllNodesHoweverTheyComeAndGo() {
    Random random = new Random(1);
    OpenNodes<Sized> open = new OpenNodes<>(40);
    List<Sized> expected = new ArrayList<>();
    for (int step = 0; step < 3000; step++) {
      Sized node = new Sized(random.nextInt(200) - 100, 1);
      if (random.nextBoolean()) {
        open.add(node);
        expected.add(node);
      } else {
        expected.remove(open.take());
      }
      assertThat(open.bound(-150))
          .isEqualTo(expected.stream().mapToLong(Sized::bound).max().orElse(-150));
      assertThat(open.isFull()).isEqualTo(expected.size() > 40);
    }
  }

  @Test
  void highestGoesFirstUntilHalfTheMemoryIsUsed() {
    OpenNodes<Sized> open = new OpenNodes<>(5);
    LongStream.of(3, 9, 5, 1, 2).forEach(bound -> open.add(new Sized(bound, 1)));
    assertThat(Stream.generate(open::take).limit(5).map(Sized::bound))
        .containsExactly(2L, 1L, 9L, 5L, 3L);
  }

  @Test
  void priorLendsAnUntriedItemTheExperienceOfOthers() {
    for (double prior : new double[] {0, 0.5}) {
      PseudoCosts costs = new PseudoCosts(2, prior);
      costs.observe(0, true, 100, 300);
      assertThat(costs.expectedFall(0, true, 1)).isBetween(2.99, 3.0);
      assertThat(Math.round(costs.expectedFall(1, true, 1))).isEqualTo(prior > 0 ? 3 : 0);
      assertThat(costs.isReliable(0)).isFalse();
      costs.observe(0, false, 1, 0);
      assertThat(costs.isReliable(0)).isTrue();
    }
  }
}
