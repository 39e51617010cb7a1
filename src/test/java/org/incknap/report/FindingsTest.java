package org.incknap.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.incknap.bench.store.Kind;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Status;
import org.junit.jupiter.api.Test;

class FindingsTest {
  private final Runs runs = new Runs();

  @Test
  void thePapersQuestionsComeFirst() {
    runs.solve("a", 1, 1, 5, 5).experiment("contest");
    runs.solve("b", 1, 1, 4, 5).experiment("contest");
    for (int n = 10; n <= 1000; n *= 10) {
      runs.solve("exact", 1, 1, 5, 5).n(n);
      runs.add(Kind.REDUCTION, "split", n, 0.003);
      runs.add(Kind.REDUCTION, "arrays-sort", n, 0.004);
      runs.add(Kind.CALLS, "split", n, 1).set(Metric.ORACLE_CALLS, 5);
    }

    assertThat(runs.findings())
        .containsSubsequence(
            "by incknap 1.0",
            "Calls per item: split 0.00500 to 0.500.",
            "split reduces 1,000 items in 3.00 ms, 0.750 times as long as Arrays.sort",
            "Solver scaling",
            "Best plans: a");
  }

  @Test
  void theFindingIsAboutTheBestSolverWhateverItsName() {
    for (int seed = 1; seed <= 7; seed++) {
      runs.solve("auto", seed, 1, 100 - seed, 110);
      runs.solve("mine", seed, 1, 100, 110);
    }

    assertThat(runs.findings())
        .contains(
            "Best plans: mine (mean loss 0%). Next: auto (mean loss 4.00%), which loses 7, ties 0 and"
                + " wins 0 (p = 0.0156). The lead is significant.");
  }

  @Test
  void aTieOnTheCommonInstancesIsSettledByTheOthers() {
    runs.solve("small only", 1, 1, 90, 110);
    runs.solve("tight", 1, 1, 100, 100);
    runs.solve("strong", 1, 1, 100, 110);
    runs.solve("tight", 2, 1, 80, 110);
    runs.solve("strong", 2, 1, 100, 110);

    assertThat(runs.findings()).contains("Best plans: strong");
  }

  @Test
  void aSolverDoesNotLeadByFailingOnTheHardInstances() {
    runs.solve("steady", 1, 1, 99, 110);
    runs.solve("steady", 2, 1, 50, 110);
    runs.solve("brittle", 1, 1, 100, 110);
    runs.solve("brittle", 2, 1, 1, 1).ended(Status.ERROR, "boom");

    assertThat(runs.findings()).contains("Best plans: steady", "no plan on 1", "not significant");
  }

  @Test
  void scalingSaysHowFarProofsReachAndWhatGapIsLeft() {
    runs.solve("exact", 1, 0.002, 5, 5).n(10);
    runs.solve("exact", 1, 0.05, 5, 5).n(100);
    runs.solve("exact", 1, 1, 99, 100).n(1000).stop("time-limit");
    assertThat(runs.findings())
        .contains(
            "proves every instance up to n = 100, there in 50.0 ms",
            "mean gap of 1.00% at n = 1,000");
  }

  @Test
  void threadsAreComparedWhereTheClockDidNotStopBoth() {
    runs.solve("auto threads=1", 1, 3, 9, 10);
    runs.solve("auto threads=2", 1, 2, 9, 10).set(Metric.THREADS, 2);
    runs.solve("auto threads=1", 2, 5, 9, 10).stop("time-limit");
    runs.solve("auto threads=2", 2, 5, 9, 10).stop("time-limit").set(Metric.THREADS, 2);
    assertThat(runs.findings())
        .contains("threads=2 is 1.50 times as fast as on one thread", "on 1 instance.");
  }

  @Test
  void recordsAreReachedMissedOrBroken() {
    for (int value = 99; value <= 101; value++) {
      runs.solve("mine", value, 1, value, 110)
          .parameters("record=r" + value)
          .set(Metric.RECORD_VALUE, 100)
          .set(Metric.RECORD_BOUND, 105);
    }
    assertThat(runs.findings())
        .containsSubsequence("RECORD BROKEN on r101, by mine", "reaches 2 of 3", "1.00% at worst")
        .doesNotContain("better bound", "Warning");
    runs.solve("rash", 99, 1, 106, 110).parameters("record=r99");
    assertThat(runs.findings()).contains("above the bound 105 of the records");
  }

  @Test
  void aLargeRunStillFitsOneScreen() {
    for (int k = 0; k < 100; k++) {
      runs.solve("solver" + k, 1, 1, 99 + k, 100 + k).set(Metric.RECORD_VALUE, 100);
    }
    assertThat(new Reports(runs.results()).findings().lines())
        .hasSizeLessThanOrEqualTo(43)
        .anyMatch(line -> line.contains("more are in tables/findings.md"));
  }
}
