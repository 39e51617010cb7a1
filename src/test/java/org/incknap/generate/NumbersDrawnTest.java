package org.incknap.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.incknap.generate.FamiliesTest.generate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.incknap.model.Instance;
import org.junit.jupiter.api.Test;

class NumbersDrawnTest {
  @Test
  void theStreamIsSplitMix64() {
    StableRandom random = new StableRandom(0, "");
    assertThat(LongStream.generate(random::nextLong).limit(3))
        .containsExactly(0xE220A8397B1DCDAFL, 0x6E789E6AA1B965F4L, 0x06C45D188009454FL);
  }

  @Test
  void hugeRangesHaveNoModuloBias() {
    // Plain remainders would put half the draws in the lowest third.
    StableRandom random = new StableRandom(1, "");
    long third = 1L << 61;
    assertThat(LongStream.of(random.draws(9000, 0, 3 * third - 1)).filter(x -> x < third).count())
        .isBetween(2800L, 3200L);
  }

  @Test
  void permutationsAndSubsetsAreUniform() {
    StableRandom random = new StableRandom(2, "");
    Map<List<Integer>, Integer> orders = new HashMap<>();
    Map<List<Long>, Integer> subsets = new HashMap<>();
    for (int k = 0; k < 6000; k++) {
      orders.merge(IntStream.of(random.permutation(3)).boxed().toList(), 1, Integer::sum);
      subsets.merge(
          LongStream.of(random.distinct(2, 4)).sorted().boxed().toList(), 1, Integer::sum);
    }
    assertThat(orders.values()).hasSize(6).allMatch(count -> Math.abs(count - 1000) < 120);
    assertThat(subsets.values()).hasSize(6).allMatch(count -> Math.abs(count - 1000) < 120);
  }

  @Test
  void pisingersFamiliesFollowTheirDefinitions() {
    everyItem("uncorrelated", (p, w) -> p >= 1 && p <= 200 && w >= 1 && w <= 200);
    everyItem("weak", (p, w) -> p >= 1 && Math.abs(p - w) <= 20);
    everyItem("strong", (p, w) -> p == w + 20 && w <= 200);
    everyItem("inverse-strong", (p, w) -> w == p + 20 && p <= 200);
    everyItem("subset-sum", Long::equals);
    everyItem("similar-weights", (p, w) -> p <= 200 && w >= 100_000 && w <= 100_100);
    Instance weak = generate("weak range=200", 3000, 1, 1);
    assertThat(column(3000, i -> weak.profit(i) - weak.weight(i))).contains(-20L, 20L);
  }

  @Test
  void tiesAreAsManyAsAsked() {
    assertThat(column(500, generate("classes classes=4", 500, 1, 1)::profit))
        .containsOnly(250L, 500L, 750L, 1000L);
    Instance copies = generate("identical kinds=3", 500, 1, 1);
    assertThat(column(500, i -> copies.profit(i) * 10_000 + copies.weight(i)).stream().distinct())
        .hasSize(3);
  }

  @Test
  void capacitiesFollowTheirRule() {
    assertThat(
            column(
                4, generate("subset-sum range=1 capacities=linear fill=0.5", 20, 4, 1)::capacity))
        .containsExactly(2L, 5L, 7L, 10L);
    assertThat(
            column(
                3,
                generate("subset-sum range=1 capacities=geometric fill=1", 1000, 3, 1)::capacity))
        .containsExactly(10L, 100L, 1000L);
    List<Long> random = column(300, generate("subset-sum range=1", 1000, 300, 1)::capacity);
    assertThat(random.get(0)).isBetween(1L, 20L);
    assertThat(random.get(299)).isBetween(580L, 600L);
  }

  @Test
  void deltasFollowTheirRule() {
    assertThat(column(3, generate("weak deltas=equal", 5, 3, 1)::delta)).containsOnly(1L);
    assertThat(column(3, generate("weak deltas=increasing", 5, 3, 1)::delta))
        .containsExactly(1L, 2L, 3L);
    assertThat(column(3, generate("weak deltas=discounted discount=0.9", 5, 3, 1)::delta))
        .containsExactly(1000L, 900L, 810L);
    assertThat(column(300, generate("weak", 5, 300, 1)::delta))
        .hasSameElementsAs(column(10, k -> k + 1));
  }

  private static void everyItem(String family, BiPredicate<Long, Long> rule) {
    Instance instance = generate(family + " range=200", 3000, 1, 1);
    assertThat(IntStream.range(0, 3000))
        .as(family)
        .allMatch(i -> rule.test(instance.profit(i), instance.weight(i)));
  }

  private static List<Long> column(int size, IntToLongFunction entry) {
    return IntStream.range(0, size).mapToLong(entry).boxed().toList();
  }
}
