package org.incknap.report.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StatisticsTest {
  @Test
  void thePairedTestAgreesWithStudentsSleepData() {
    Mean gain = Mean.of(1.2, 2.4, 1.3, 1.3, 0, 1, 1.8, 0.8, 4.6, 1.4);
    assertThat(gain.pValue()).isCloseTo(0.002833, within(1e-6));
    assertThat(gain.interval().low()).isCloseTo(0.7001142, within(1e-6));
    assertThat(gain.interval().high()).isCloseTo(2.4598858, within(1e-6));
  }

  @Test
  void welchsTestAgreesWithTheSameDataUnpaired() {
    Mean difference =
        Mean.of(0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0, 2)
            .minus(Mean.of(1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4));
    assertThat(difference.freedom()).isCloseTo(17.776, within(1e-3));
    assertThat(difference.pValue()).isCloseTo(0.07939, within(1e-5));
  }

  @Test
  void moreInstancesDoNotAverageAForksLuckAway() {
    // Logarithms -1, 0 and 1 have the error 1 / sqrt(3); Student's t with 2 degrees is 4.303.
    double[] forks = {1 / Math.E, 1, Math.E};
    for (int instances : new int[] {1, 50}) {
      Estimate mean = new ForkedTimes(Collections.nCopies(instances, forks)).geometricMean(0);
      assertThat(Math.log(mean.high())).isCloseTo(4.303 / Math.sqrt(3), within(1e-3));
    }
  }

  @Test
  void tooLittleDataGivesNoInterval() {
    assertThat(new ForkedTimes(List.of()).geometricMean(10).isKnown()).isFalse();
    assertThat(new ForkedTimes(List.of(new double[] {5, 6})).geometricMean(0).hasInterval())
        .isFalse();
    assertThat(Fits.exponent(new double[] {1, 10}, new double[] {2, 2000}))
        .matches(fit -> Math.abs(fit.value() - 3) < 1e-9 && !fit.hasInterval());
  }

  @Test
  void holmStepsDownAndSkipsWhatWasNotTested() {
    double[] adjusted = Mean.holm(0.01, 0.04, Double.NaN, 0.03, 0.005);
    assertThat(new double[] {adjusted[0], adjusted[1], adjusted[3], adjusted[4]})
        .containsExactly(new double[] {0.03, 0.06, 0.06, 0.02}, within(1e-12));
    assertThat(adjusted[2]).isNaN();
  }

  /** Each expected value is that of SciPy 1.17's {@code wilcoxon}. */
  @Test
  void wilcoxonsTestAgreesWithSciPy() {
    // Darwin's maize, and Student's sleep data, which have a tie and a zero.
    assertP(0.041259765625, 6, 8, 14, 16, 23, 24, 28, 29, 41, -48, 49, 56, 60, -67, 75);
    assertP(0.00390625, 1.2, 2.4, 1.3, 1.3, 0, 1, 1.8, 0.8, 4.6, 1.4);
    assertP(0.0703125, 1, 1, -1, 2, 2, -3, 3, 3, 0, 0, 4, 5);
    // On both sides of where it stops being exact, with ties and without.
    IntToDoubleFunction tied = k -> (k % 5 + 1) * (k % 4 == 0 ? -1 : 1);
    IntToDoubleFunction distinct = k -> k % 3 == 0 ? -k : k;
    assertP(0.2875976562, first(13, tied));
    assertP(0.1560674386, first(14, tied));
    assertP(0.0007134296386, first(60, tied));
    assertP(0.02616696817, first(50, distinct));
    assertP(0.05585218204, first(51, distinct));
  }

  @Test
  void tiedInstancesDoNotMakeFourWinsSignificant() {
    assertP(2.0 / 16, first(60, k -> k <= 4 ? 1 : 0));
    assertP(1, 0, 0, 0);
  }

  @Test
  void termsThatMoveTogetherAreNotFitted() {
    double[] term = {1, 2, 5};
    assertThat(Fits.relative(new double[] {1, 3, 4}, List.of(term, new double[] {2, 4, 10})))
        .isEmpty();
    assertThat(Fits.relative(new double[] {1, 3, 4}, List.of(term, new double[3]))).isEmpty();
  }

  private static void assertP(double expected, double... differences) {
    assertThat(SignedRanks.pValue(differences)).isCloseTo(expected, within(1e-9));
  }

  private static double[] first(int count, IntToDoubleFunction difference) {
    return IntStream.rangeClosed(1, count).mapToDouble(difference).toArray();
  }
}
