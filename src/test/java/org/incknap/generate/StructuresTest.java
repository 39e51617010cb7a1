package org.incknap.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.incknap.generate.FamiliesTest.generate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.incknap.model.Instance;
import org.incknap.oracle.BuiltInFunction;
import org.incknap.oracle.CoverageFunction;
import org.incknap.oracle.GraphicMatroid;
import org.incknap.testing.BruteForce;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StructuresTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "uniform",
        "partition",
        "laminar",
        "linear",
        "transversal",
        "graphic",
        "graphic graph=grid",
        "graphic graph=geometric",
        "graphic graph=complete"
      })
  void directSumsAreAllOrNothingAndMixturesAreNot(String words) {
    for (int seed = 0; seed < 5; seed++) {
      assertThat(everyGainIsAllOrNothing(generate(words + " classes=2", 9, 1, seed))).isTrue();
      Instance sum = generate(words + " classes=5", 400, 1, seed);
      assertThat(function(sum).violation()).isEmpty();
      assertThat(IntStream.range(0, 400).mapToLong(sum::profit).distinct()).hasSize(5);
      assertThat(valueOfAll(sum))
          .isBetween(1L, IntStream.range(0, 400).mapToLong(sum::profit).sum() - 1);
      assertThat(function(generate(words + " mixed=true", 400, 1, seed)).violation()).isPresent();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "uniform rank=0.251, 46",
    "partition group-size=5 limit=2, 72",
    "laminar group-size=5 limit=4 depth=3 branching=2, 81",
    "linear items-per-dimension=20 ones=1, 9",
    "transversal items-per-slot=6, 30",
    "graphic graph=grid, 99",
    "graphic graph=complete, 19",
    "graphic edges-per-node=6, 29"
  })
  void theRankOf180ItemsFollowsTheParameters(String words, long rank) {
    assertThat(valueOfAll(generate(words + " classes=1 range=1", 180, 1, 3))).isEqualTo(rank);
  }

  @ParameterizedTest
  @ValueSource(strings = {"random", "grid", "geometric", "complete"})
  void graphsAreSimpleAtEverySizeAndDensity(String shape) {
    for (int n = 1; n < 70; n++) {
      for (String density : List.of("0.5", "2", "1000")) {
        var graph =
            (GraphicMatroid)
                function(
                    generate(
                        "graphic classes=1 graph=" + shape + " edges-per-node=" + density,
                        n,
                        1,
                        n));
        assertThat(IntStream.range(0, n)).allMatch(e -> graph.from(e) < graph.to(e));
        assertThat(IntStream.range(0, n).map(e -> graph.from(e) * 1000 + graph.to(e)))
            .doesNotHaveDuplicates();
      }
    }
  }

  @Test
  void aGeometricGraphJoinsTheClosestPairs() {
    StableRandom twin = new StableRandom(7, "");
    long[] x = twin.draws(200, 0, (1 << 30) - 1);
    long[] y = twin.draws(200, 0, (1 << 30) - 1);
    LongStream.Builder squares = LongStream.builder();
    for (int b = 0; b < 200; b++) {
      for (int a = 0; a < b; a++) {
        squares.add(square(x, y, a, b));
      }
    }
    Graph graph = new Points(200, new StableRandom(7, "")).closestPairs(900, 1000);
    assertThat(
            IntStream.range(0, 900)
                .mapToLong(e -> square(x, y, graph.from[e], graph.to[e]))
                .toArray())
        .isEqualTo(squares.build().sorted().limit(900).toArray());
    assertThat(graph.lengths).isSorted().endsWith(1000);
  }

  @Test
  void fillOfBasisMeasuresOnlyTheItemsThatCount() {
    Instance instance =
        generate("uniform classes=1 rank=0.25 fill-of=basis fill=1 capacities=linear", 40, 1, 1);
    assertThat(instance.capacity(0))
        .isEqualTo(IntStream.range(0, 40).mapToLong(instance::weight).sorted().limit(10).sum());
  }

  @Test
  void overlapLeadsAwayFromAllOrNothing() {
    assertThat(everyGainIsAllOrNothing(generate("coverage", 9, 1, 1))).isTrue();
    assertThat(everyGainIsAllOrNothing(generate("coverage overlap=0.3", 9, 1, 1))).isFalse();
    var blocks = (CoverageFunction) function(generate("coverage", 600, 1, 1));
    for (int percent : new int[] {10, 50, 100}) {
      var swapped =
          (CoverageFunction) function(generate("coverage overlap=" + percent + "e-2", 600, 1, 1));
      long stayed =
          IntStream.range(0, 600)
              .mapToLong(
                  i ->
                      IntStream.of(swapped.covers(i))
                          .filter(e -> Arrays.binarySearch(blocks.covers(i), e) >= 0)
                          .count())
              .sum();
      assertThat(100 - stayed / 60).isBetween(percent - 3L, percent + 3L);
    }
  }

  @Test
  void coverageTakesAMillionElements() {
    var function =
        (CoverageFunction) function(generate("coverage overlap=1 elements=1000000", 100_000, 1, 1));
    assertThat(List.of(function.size(), function.elements())).containsExactly(100_000, 1_000_000);
  }

  private static long square(long[] x, long[] y, int a, int b) {
    return (x[a] - x[b]) * (x[a] - x[b]) + (y[a] - y[b]) * (y[a] - y[b]);
  }

  private static BuiltInFunction function(Instance instance) {
    return (BuiltInFunction) instance.function();
  }

  private static long valueOfAll(Instance instance) {
    return instance.function().value(IntStream.range(0, instance.size()).toArray());
  }

  private static boolean everyGainIsAllOrNothing(Instance instance) {
    long[] values = new long[1 << instance.size()];
    Arrays.setAll(values, set -> instance.function().value(BruteForce.members(set)));
    for (int set = 0; set < values.length; set++) {
      for (int item = 0; item < instance.size(); item++) {
        long gain = values[set | 1 << item] - values[set];
        if (gain != 0 && gain != instance.profit(item)) {
          return false;
        }
      }
    }
    return true;
  }
}
