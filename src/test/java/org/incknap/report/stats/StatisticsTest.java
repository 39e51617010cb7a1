package org.incknap.report.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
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

  @Test
  void termsThatMoveTogetherAreNotFitted() {
    double[] term = {1, 2, 5};
    assertThat(Fits.relative(new double[] {1, 3, 4}, List.of(term, new double[] {2, 4, 10})))
        .isEmpty();
    assertThat(Fits.relative(new double[] {1, 3, 4}, List.of(term, new double[3]))).isEmpty();
  }
}
