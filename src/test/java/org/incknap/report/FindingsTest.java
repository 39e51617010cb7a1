package org.incknap.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Status;
import org.junit.jupiter.api.Test;

class FindingsTest {
  private final Runs runs = new Runs();

  @Test
  void theMipFindingCountsEveryInstanceAndNamesTheWorstFamily() {
    for (int seed = 1; seed <= 2; seed++) {
      runs.solve("auto", seed, 0.01, 100, 100)
          .parameters("costs=even")
          .set(Metric.TIME_LIMIT_SECONDS, 1);
      runs.solve("scip", seed, seed == 1 ? 0.1 : 10, 100, 100).parameters("costs=even");
      runs.solve("auto", seed, 1, 90 + 5 * seed, 125).parameters("costs=wild");
      runs.solve("scip", seed, 10, 100, 200).parameters("costs=wild");
    }
    assertThat(runs.findings())
        .contains(
            "auto at 1 s is at least as good as every MIP solver on 3 of 4 instances (at worst 5.00% behind)",
            "It proves 2, and they close 2.",
            "gap is 11.0% [0; 31.4] on average, 22.0% in the worst family (weak costs=wild) and 24.0% at worst",
            "auto proves all 2 instances that a MIP solver closed, 100 times as fast as the fastest and 10.0 times at worst");
  }

  @Test
  void theMipFindingSaysWhereAPeerHasNoResult() {
    for (int seed = 1; seed <= 3; seed++) {
      runs.solve("auto", seed, 0.01, 100, 100);
      runs.solve("scip", seed, 10, 90, 200);
    }
    runs.solve("highs", 1, 10, 90, 200);
    runs.solve("highs", 2, 10, 90, 200).ended(Status.ERROR, "crashed");
    assertThat(runs.findings())
        .contains("every MIP solver on all 3 instances, but on 2 a MIP solver has no result.");
  }

  @Test
  void experimentsWithTheSameLimitsArePooledAndAnInstanceCountsOnce() {
    for (int seed = 1; seed <= 2; seed++) {
      runs.solve("auto", seed, 0.01, 100, 100).experiment("a");
      runs.solve("scip", seed, 10, 90, 200).experiment("a");
    }
    for (int seed = 2; seed <= 3; seed++) {
      runs.solve("auto", seed, 1, seed == 2 ? 100 : 81, 100).experiment("b");
      runs.solve("scip", seed, 10, 90, 200).experiment("b");
    }
    runs.solve("auto", 4, 0.01, 100, 100).experiment("c");
    runs.solve("scip", 4, 1, 90, 200).experiment("c").set(Metric.TIME_LIMIT_SECONDS, 1);
    assertThat(runs.findings())
        .contains(
            "Over a, b: auto is at least as good as every MIP solver on 2 of 3 instances"
                + " (at worst 10.0% behind). It proves 2, and they close 0.")
        .containsSubsequence("pooled Over a, b", " c auto is", " a auto is", " b auto is");
  }

  @Test
  void scalingSaysHowFarProofsReachAndWhatGapIsLeft() {
    runs.solve("exact", 1, 0.002, 5, 5).n(10);
    runs.solve("exact", 1, 0.05, 5, 5).n(100);
    runs.solve("exact", 1, 1, 99, 100).n(1000).stop("time-limit");
    assertThat(runs.findings())
        .contains(
            "proves every instance up to n = 100, there in 50.0 ms", "gap of 1.00% at n = 1,000");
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
        .hasSizeLessThanOrEqualTo(40)
        .anyMatch(line -> line.contains("more are in tables/findings.md"));
  }
}
