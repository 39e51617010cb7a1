package org.incknap.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.incknap.generate.FamiliesTest.generate;

import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.oracle.CoverageFunction;
import org.incknap.testing.BruteForce;
import org.junit.jupiter.api.Test;

class VertexCoverFamilyTest {
  private static final int VERTICES = 10;

  @Test
  void theGraphIsSimpleAndSubcubic() {
    for (int seed = 0; seed < 200; seed++) {
      int n = 1 + seed % 30;
      Instance instance = generate("vertex-cover", n, 1, seed);
      int[] edges = edges(instance);
      assertThat(IntStream.of(edges))
          .doesNotHaveDuplicates()
          .allMatch(e -> Integer.bitCount(e) == 2);
      assertThat(IntStream.range(0, n))
          .allMatch(v -> touched(edges, 1 << v) <= 3 && instance.weight(v) == 1);
    }
  }

  @Test
  void theGainsAreZeroToThree() {
    Set<Long> gains = new TreeSet<>();
    for (int seed = 0; seed < 10; seed++) {
      Instance instance = generate("vertex-cover", VERTICES, 1, seed);
      long[] values = new long[1 << VERTICES];
      Arrays.setAll(values, set -> instance.function().value(BruteForce.members(set)));
      for (int set = 0; set < values.length; set++) {
        for (int vertex : BruteForce.members(set)) {
          gains.add(values[set] - values[set ^ 1 << vertex]);
        }
      }
    }
    assertThat(gains).containsExactly(0L, 1L, 2L, 3L);
  }

  @Test
  void plansOfOnePeriodAreTheCoversOfAtMostKVertices() {
    for (int k = 1; k <= 6; k++) {
      Instance instance = generate("vertex-cover k=" + k, VERTICES, 1, k);
      int[] edges = edges(instance);
      assertThat(instance.capacity(0)).isEqualTo(k);
      long best = 0;
      for (int set = 0; set < 1 << VERTICES; set++) {
        if (Integer.bitCount(set) <= k) {
          Plan plan = Plan.inOrder(instance, BruteForce.members(set));
          assertThat(Evaluation.of(instance, plan).value()).isEqualTo(touched(edges, set));
          best = Math.max(best, touched(edges, set));
        }
      }
      assertThat(BruteForce.optimum(instance)).isEqualTo(best);
    }
  }

  @Test
  void plansOfTwoPeriodsAreNestedCovers() {
    for (int seed = 0; seed < 10; seed++) {
      Instance instance = generate("vertex-cover k=4 density=0.8", VERTICES, 2, seed);
      int[] edges = edges(instance);
      long best = 0;
      for (int late = 0; late < 1 << VERTICES; late++) {
        for (int early = late;
            early > 0 && Integer.bitCount(late) <= 4;
            early = (early - 1) & late) {
          if (Integer.bitCount(early) <= 2) {
            best = Math.max(best, touched(edges, early) + touched(edges, late));
          }
        }
      }
      assertThat(BruteForce.optimum(instance)).isEqualTo(best);
    }
  }

  /** Each edge as the bit mask of its ends. */
  private static int[] edges(Instance instance) {
    var function = (CoverageFunction) instance.function();
    int[] ends = new int[function.elements()];
    for (int vertex = 0; vertex < instance.size(); vertex++) {
      for (int edge : function.covers(vertex)) {
        ends[edge] |= 1 << vertex;
      }
    }
    return ends;
  }

  private static long touched(int[] edges, int vertices) {
    return IntStream.of(edges).filter(ends -> (ends & vertices) != 0).count();
  }
}
