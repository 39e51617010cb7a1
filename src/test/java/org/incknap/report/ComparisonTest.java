package org.incknap.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.incknap.bench.store.Kind;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Status;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  private final Runs a = new Runs();
  private final Runs b = new Runs();

  @Test
  void noiseOverManyGroupsIsRarelyARegression() {
    int alarms = 0;
    for (int trial = 0; trial < 30; trial++) {
      alarms +=
          new Comparison(noisy(trial, 1).results(), noisy(trial + 100, 1).results(), 0, 1)
                  .hasRegression()
              ? 1
              : 0;
    }
    // Without the adjustment for many tests, about 20 would.
    assertThat(alarms).isLessThanOrEqualTo(6);
  }

  @Test
  void aSlowdownBeyondTheThresholdIsFound() {
    assertThat(
            new Comparison(noisy(1, 1).results(), noisy(2, 1.3).results(), 10, 1).hasRegression())
        .isTrue();
    assertThat(
            new Comparison(noisy(1, 1).results(), noisy(2, 1.3).results(), 300, 1).hasRegression())
        .isFalse();
    Comparison faster = new Comparison(noisy(1, 1.3).results(), noisy(2, 1).results(), 10, 1);
    assertThat(faster.hasRegression()).isFalse();
    assertThat(faster.text()).containsPattern("0\\.7\\d\\d \\[.*\\] .* faster");
  }

  @Test
  void aLonePairIsTestedOnItsForksAndNotOnItsIterations() {
    a.add(Kind.REDUCTION, "split", 9, 1).forks(0.98, 1, 1.02);
    Runs.Draft slow =
        b.add(Kind.REDUCTION, "split", 9, 2).set(Metric.SAMPLES, 5).set(Metric.SECONDS_ERROR, 0.1);
    assertThat(compare().hasRegression()).isFalse();
    assertThat(compare().text()).contains("too few samples");
    slow.forks(1.95, 2, 2.05);
    assertThat(compare().hasRegression()).isTrue();
  }

  @Test
  void aBusyMachineIsNoRegression() {
    List<Runs.Draft> later = new ArrayList<>();
    for (int seed = 1; seed <= 4; seed++) {
      a.solve("exact", seed, seed, 1000, 1000);
      later.add(b.solve("exact", seed, 20 * seed, 900, 1100).stop("time-limit"));
    }
    assertThat(compare().hasRegression()).isTrue();
    later.forEach(draft -> draft.set(Metric.BUSY, 1));
    assertThat(compare().hasRegression()).isFalse();
    assertThat(compare().text()).contains("For 4 cells the machine was busy", "--retry-busy");
  }

  @Test
  void cellsThatOnlyCountCallsAreNotJudgedOnTime() {
    for (int n = 1; n <= 5; n++) {
      a.add(Kind.CALLS, "split", n, 1);
      b.add(Kind.CALLS, "split", n, 20 + n);
    }
    assertThat(compare().hasRegression()).isFalse();
    assertThat(compare().text()).contains("not compared for 5 cells", "not the code's");
  }

  @Test
  void oneMoreCallIsARegression() {
    a.add(Kind.CALLS, "split", 9, 1).set(Metric.ORACLE_CALLS, 5000);
    b.add(Kind.CALLS, "split", 9, 1).set(Metric.ORACLE_CALLS, 5001);
    assertThat(compare().hasRegression()).isTrue();
    assertThat(compare().text()).containsPattern("oracle calls +5,000 +5,001 +WORSE");
    assertThat(new Comparison(b.results(), a.results(), 10, 1).hasRegression()).isFalse();
  }

  @Test
  void aSlightlyLowerValueIsNoiseOnlyUnderTheClock() {
    a.solve("auto", 1, 1, 1000, 2000).stop("work-limit");
    Runs.Draft later = b.solve("auto", 1, 1, 999, 2000).stop("work-limit");
    assertThat(compare().hasRegression()).isTrue();
    later.stop("time-limit");
    assertThat(compare().hasRegression()).isFalse();
    later.set(Metric.VALUE, 900);
    assertThat(compare().hasRegression()).isTrue();
    later.set(Metric.WORK_LIMIT, 5);
    assertThat(compare().hasRegression()).isFalse();
    assertThat(compare().text()).contains("limits differ");
  }

  @Test
  void aValueAboveTheOtherRunsBoundIsAConflict() {
    a.solve("auto", 1, 1, 10, 10);
    b.solve("auto", 1, 1, 11, 11);
    assertThat(compare().text()).contains("CONFLICT", "B has regressed");
  }

  @Test
  void aNewFailureIsARegressionAndARepairIsNot() {
    a.solve("auto", 1, 1, 10, 10);
    b.solve("auto", 1, 1, 10, 10).ended(Status.ERROR, "boom");
    assertThat(compare().hasRegression()).isTrue();
    assertThat(new Comparison(b.results(), a.results(), 10, 1).hasRegression()).isFalse();
  }

  @Test
  void aProofThatNoPlanExistsIsProgressUnlessTheOtherRunHasOne() {
    a.solve("auto", 1, 1, 1, 1).ended(Status.NO_PLAN, "");
    b.solve("auto", 1, 1, 1, 1).ended(Status.IMPOSSIBLE, "");
    assertThat(compare().hasRegression()).isFalse();

    a.solve("auto", 2, 1, 1, 1).ended(Status.IMPOSSIBLE, "");
    b.solve("auto", 2, 1, 10, 10);
    assertThat(compare().text()).contains("CONFLICT");
  }

  @Test
  void runsWithoutACommonCellAreRefused() {
    a.solve("auto", 1, 1, 10, 10);
    b.solve("auto", 2, 1, 10, 10);
    assertThatIllegalArgumentException()
        .isThrownBy(this::compare)
        .withMessageContaining("share no cell");
  }

  private Comparison compare() {
    return new Comparison(a.results(), b.results(), 10, 1);
  }

  /** Forty sizes of three seeds, whose times differ far more by instance than by noise. */
  private static Runs noisy(long seed, double factor) {
    Random noise = new Random(seed);
    Runs runs = new Runs();
    for (int k = 0; k < 120; k++) {
      runs.solve("auto", k % 3, factor * (1 + k * k) * Math.exp(0.05 * noise.nextGaussian()), 1, 1)
          .n(k / 3);
    }
    return runs;
  }
}
