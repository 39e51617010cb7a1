package org.incknap.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.incknap.model.Instance;
import org.incknap.oracle.BuiltInFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadWeightsTest {
  private static final int SIZE = 40_000;

  /** The quantiles at 5, 50 and 95 % follow from the definitions in docs/instances.md. */
  @ParameterizedTest
  @CsvSource({
    "lognormal, 48, 1000, 20700",
    "log-uniform, 2, 1000, 501187",
    "pareto, 105, 200, 2000"
  })
  void quantilesAreAsDefined(String distribution, long low, long median, long high) {
    long[] weights = sortedWeights("proportional weights=" + distribution);
    assertThat(weights[SIZE / 20]).isCloseTo(low, withinPercentage(8));
    assertThat(weights[SIZE / 2]).isCloseTo(median, withinPercentage(8));
    assertThat(weights[SIZE - SIZE / 20]).isCloseTo(high, withinPercentage(8));
    assertThat(weights[0]).isPositive();
    assertThat(weights[SIZE - 1]).isLessThanOrEqualTo(1_000_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"weak", "partition", "coverage", "partition correlated=true classes=500"})
  void roundSumsAndPowersTakeOnlyTheirValues(String family) {
    assertThat(sortedWeights(family + " range=2000 weights=round"))
        .containsOnly(1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000);
    assertThat(sortedWeights(family + " range=500 weights=powers"))
        .containsOnly(1, 2, 4, 8, 16, 32, 64, 128, 256);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "proportional",
        "graphic correlated=true classes=40",
        "laminar correlated=true classes=40 mixed=true",
        "coverage correlated=true overlap=0.2"
      })
  void weightsFollowProfitsOverOrdersOfMagnitude(String words) {
    Instance instance =
        FamiliesTest.generate(words + " weights=lognormal range=1000000", 400, 3, 1);
    for (int item = 0; item < instance.size(); item++) {
      long larger = Math.max(instance.weight(item), instance.profit(item));
      assertThat(Math.abs(instance.weight(item) - instance.profit(item)))
          .isLessThanOrEqualTo(1 + 3 * larger / 10);
    }
    var weights = IntStream.range(0, 400).mapToLong(instance::weight).summaryStatistics();
    assertThat(weights.getMax()).isGreaterThan(300 * weights.getMin());
  }

  @Test
  void correlatedMatroidsStayAllOrNothing() {
    String words = "transversal correlated=true weights=round classes=30";
    var function = (BuiltInFunction) FamiliesTest.generate(words, 200, 3, 1).function();
    assertThat(function.violation()).isEmpty();
  }

  private static long[] sortedWeights(String words) {
    Instance instance = FamiliesTest.generate(words, SIZE, 1, 1);
    return IntStream.range(0, SIZE).mapToLong(instance::weight).sorted().toArray();
  }
}
