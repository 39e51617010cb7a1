package org.incknap.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.incknap.report.Runs.column;
import static org.incknap.report.Runs.fields;
import static org.incknap.report.Runs.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Kind;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Status;
import org.incknap.report.page.Plot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TablesTest {
  @TempDir Path folder;
  private final Runs runs = new Runs();

  @Test
  void meansAreOverTheInstancesThatAllFinished() throws IOException {
    runs.solve("a", 1, 0.03, 100, 100);
    runs.solve("a", 2, 0.08, 190, 250);
    runs.solve("a", 3, 50, 7, 7);
    runs.solve("b", 1, 1, 90, 120);
    runs.solve("b", 2, 1, 180, 200);
    runs.solve("b", 3, 1, 1, 1).ended(Status.TIMEOUT, "hung");
    runs.solve("c", 1, 1, 1, 1).ended(Status.SKIPPED, "not installed");
    List<CSVRecord> lines = runs.table(folder, "solve-summary");
    assertThat(column(lines, "finished")).containsExactly("3", "2", "0");
    assertThat(column(lines, "proved")).containsExactly("2", "0", "0");
    assertThat(column(lines, "failed")).containsExactly("", "1", "");
    // sqrt((30 + 10) * (80 + 10)) - 10
    assertThat(column(lines, "time (ms)")).containsExactly("50", "1000", "");
    assertThat(column(lines, "gap to best bound (%): mean")).containsExactly("2.5", "10", "");
    assertThat(column(lines, "certified gap (%): worst")).containsExactly("24", "25", "");
    assertThat(Files.readString(folder.resolve("tables/solve-summary.md")))
        .contains("**50.0**", "**2.50**", "| 10.0 |", "the 2 instances that every solver finished");
    assertThat(column(runs.table(folder, "unmeasured"), "reason"))
        .containsOnly("hung", "not installed");
  }

  @Test
  void valuesThatADoubleCannotTellApartStillDiffer() throws IOException {
    runs.solve("a", 1, 1, Long.MAX_VALUE, Long.MAX_VALUE);
    runs.solve("b", 1, 1, Long.MAX_VALUE - 1, Long.MAX_VALUE);
    assertThat(column(runs.table(folder, "solve-summary"), "best value")).containsExactly("1", "0");
  }

  @Test
  void speedUpsAreAgainstTheFastestMipThatProved() throws IOException {
    runs.solve("exact", 1, 0.01, 10, 10);
    runs.solve("scip", 1, 0.1, 10, 10);
    runs.solve("highs", 1, 0.5, 10, 10);
    runs.solve("exact", 2, 0.001, 10, 10);
    runs.solve("scip", 2, 0.002, 9, 11);
    runs.solve("highs", 2, 1, 10, 10);
    runs.solve("exact", 3, 2, 9, 11);
    runs.solve("scip", 3, 1, 10, 10);
    CSVRecord line = runs.table(folder, "solve-proofs").get(0);
    assertThat(
            List.of(
                line.get("proved by: a MIP"),
                line.get("proved by: both"),
                line.get("speed-up: geometric mean"),
                line.get("speed-up: least")))
        .containsExactly("3", "2", "100", "10");
    assertThat(column(runs.table(folder, "solve-mip"), "matches MIP"))
        .containsExactly("2", "2", "2");
  }

  @Test
  void aMipSolverThatReportedNoPlanHasNoGap() throws IOException {
    runs.solve("auto", 1, 1, 9, 10);
    runs.solve("scip", 1, 10, 0, 10);
    runs.solve("auto", 2, 1, 10, 10);
    runs.solve("scip", 2, 10, 8, 10);
    List<CSVRecord> lines = runs.table(folder, "solve-mip");
    assertThat(column(lines, "no plan reported")).containsExactly("0", "1");
    assertThat(column(lines, "certified gap (%): mean")).containsExactly("0", "20");
    assertThat(column(lines, "certified gap (%): worst")).containsExactly("0", "20");
  }

  @Test
  void theOverviewCountsEveryInstanceAndTheWorstFamily() throws IOException {
    for (int seed = 1; seed <= 2; seed++) {
      runs.solve("auto", seed, 0.01, 100, 100).parameters("costs=even");
      runs.solve("scip", seed, seed == 1 ? 0.1 : 10, 100, 100).parameters("costs=even");
      runs.solve("auto", seed, 1, 90 + 5 * seed, 125).parameters("costs=wild");
      runs.solve("scip", seed, 10, 100, 200).parameters("costs=wild");
    }
    runs.solve("highs", 1, 10, 90, 200).parameters("costs=wild");

    CSVRecord line = runs.table(folder, "against-mip").get(0);
    assertThat(fields(line, "instances", "no worse", "most behind (%)", "proved"))
        .containsExactly("4", "3", "5", "2");
    assertThat(fields(line, "certified gap (%): mean", "certified gap (%): worst family"))
        .containsExactly("11", "22");
    assertThat(
            fields(
                line,
                "MIP solvers: closed",
                "MIP solvers: gap (%)",
                "MIP solvers: one has no result"))
        .containsExactly("2", "25", "3");
    assertThat(
            fields(
                runs.table(folder, "against-mip-proofs").get(0),
                "speed-up: geometric mean",
                "speed-up: least"))
        .containsExactly("100", "10");
  }

  @Test
  void experimentsWithTheSameLimitsArePooledAndAnInstanceCountsOnce() throws IOException {
    for (int seed = 1; seed <= 2; seed++) {
      runs.solve("auto", seed, 0.01, 100, 100).experiment("a");
      runs.solve("scip", seed, 10, 90, 200).experiment("a");
      runs.solve("auto", seed + 1, 1, seed == 1 ? 100 : 81, 100).experiment("b");
      runs.solve("scip", seed + 1, 10, 90, 200).experiment("b");
    }
    runs.solve("auto", 4, 0.01, 100, 100).experiment("c");
    runs.solve("scip", 4, 1, 90, 200).experiment("c").set(Metric.TIME_LIMIT_SECONDS, 1);

    List<CSVRecord> lines = runs.table(folder, "against-mip");
    assertThat(column(lines, "experiment")).containsExactly("a", "b", "(pooled)", "c");
    assertThat(fields(lines.get(2), "instances", "no worse")).containsExactly("3", "2");
  }

  @Test
  void theLeastCallsStandBesideThoseMade() throws IOException {
    runs.add(Kind.CALLS, "split", 200, 1)
        .set(Metric.ORACLE_CALLS, 50)
        .set(Metric.LEAST_CALLS, 10)
        .set(Metric.LEAST_CALLS_BY_CLASS, 30);

    assertThat(
            fields(
                runs.table(folder, "calls-calls").get(0),
                "least calls per item: any method",
                "least calls per item: class by class"))
        .containsExactly("0.05", "0.15");
    assertThat(runs.findings()).contains("split 0.250. In the worst case any method needs 0.0500.");
  }

  @Test
  void aGuaranteeIsMetBrokenOrNotBinding() throws IOException {
    int[] values = {80, 49, 40};
    for (int seed = 0; seed < values.length; seed++) {
      reduced(runs.solve("exact", seed, 1, 100, 100), 100, 100).set(Metric.RATIO, 1);
      reduced(runs.solve("mine", seed, 1, values[seed], 120), values[seed], 120)
          .set(Metric.RATIO, 0.5)
          .stop(seed == 2 ? "time-limit" : "finished");
    }

    CSVRecord mine = runs.table(folder, "solve-theorem-1").get(1);
    assertThat(
            fields(
                mine,
                "guaranteed ratio",
                "on the reduced instance: least",
                "on the original instance: mean"))
        .containsExactly("0.5000", "0.4000", "0.5633");
    assertThat(
            fields(
                mine,
                "runs: optimum known",
                "guarantee: binds",
                "guarantee: met",
                "guarantee: broken"))
        .containsExactly("3", "2", "1", "1");
    assertThat(runs.findings())
        .contains("worth as much on the original", "met in 4 of 5", "BROKEN in 1, by mine");

    reduced(runs.solve("exact", 9, 1, 90, 100), 100, 100);
    assertThat(runs.findings()).contains("In 1 of 7 runs the plan is NOT worth the same");
  }

  @Test
  void aLateAnswerIsShownAndDoesNotCount() throws IOException {
    runs.solve("auto", 1, 0.1, 15, 20);
    runs.solve("slow", 1, 0.9, 0, 20)
        .set(Metric.START_VALUE, 0)
        .set(Metric.LATE, 1)
        .set(Metric.LATE_VALUE, 16);

    assertThat(column(runs.table(folder, "solve-summary"), "late")).containsExactly("", "1");
    assertThat(column(runs.table(folder, "late"), "value: late")).containsExactly("16");
    assertThat(runs.findings())
        .contains("Best plans: auto", "slow answered after the time limit in 1 cell");
  }

  @Test
  void closingWithinToleranceCountsAsAProofUnlessAPlanRefutesIt() throws IOException {
    for (int seed = 1; seed <= 2; seed++) {
      runs.solve("exact", seed, 0.01, 100, 100);
      int value = seed == 1 ? 100 : 99;
      runs.solve("scip", seed, 3, value, 125)
          .set(Metric.CLAIMED_BOUND, value)
          .set(Metric.CLOSED_SECONDS, 2);
    }
    List<CSVRecord> lines = runs.table(folder, "solve-mip");
    assertThat(column(lines, "proved")).containsExactly("2", "0");
    assertThat(column(lines, "closed within its own tolerance")).containsExactly("2", "1");
    assertThat(column(lines, "own gap (%): mean")).containsExactly("0", "10.4");
    assertThat(column(runs.table(folder, "solve-proofs"), "speed-up: least"))
        .containsExactly("200");
    assertThat(runs.results().conflicts()).isEmpty();
    assertThat(runs.findings()).contains("claim is refuted", "above the claimed bound 99 of scip");
  }

  @Test
  void aSingleSampleHasNoIntervalAndNoBold() throws IOException {
    List<Runs.Draft> drafts =
        List.of(runs.add(Kind.REDUCTION, "split", 9, 1), runs.add(Kind.REDUCTION, "paper", 9, 2));
    drafts.forEach(draft -> draft.set(Metric.SAMPLES, 5).set(Metric.SECONDS_ERROR, 0.1));
    runs.solve("a", 1, 1, 5, 5);
    runs.solve("b", 1, 2, 4, 6);
    new Reports(runs.results()).writeTables(folder);
    assertThat(folder.resolve("tables/all.md"))
        .content()
        .contains("| 2,000 |")
        .doesNotContain("**", "[");

    drafts.get(0).forks(0.9, 1, 1.1);
    drafts.get(1).forks(1.9, 2, 2.1);
    new Reports(runs.results()).writeTables(folder);
    assertThat(folder.resolve("tables/reduction-time.md")).content().contains("**997** [");
  }

  @Test
  void anEmptyPlanDoesNotMatchAnotherEmptyPlan() throws IOException {
    runs.solve("auto", 1, 1, 9, 10);
    runs.solve("scip", 1, 10, 0, 10);
    assertThat(column(runs.table(folder, "solve-mip"), "matches MIP")).containsExactly("1", "0");
  }

  @Test
  void callsAreCountedPerItemInNaturalOrder() throws IOException {
    runs.add(Kind.CALLS, "split", 100, 1).parameters("d=20").set(Metric.ORACLE_CALLS, 4);
    runs.add(Kind.CALLS, "split", 100, 1).parameters("d=4").set(Metric.ORACLE_CALLS, 20);
    runs.add(Kind.CALLS, "split", 100, 1).parameters("d=4").seed(2).set(Metric.ORACLE_CALLS, 30);
    assertThat(column(runs.table(folder, "calls-calls"), "calls per item: split"))
        .containsExactly("0.25", "0.04");
  }

  @Test
  void theCostModelRecoversItsCoefficients() throws IOException {
    for (int log = 10; log <= 20; log += 5) {
      int n = 1 << log;
      runs.add(Kind.REDUCTION, Cell.ARRAYS_SORT, n, 2e-9 * n * log);
      for (long cost : new long[] {10, 1000}) {
        double asking = 0.25 * n * cost * 1e-9;
        runs.add(Kind.REDUCTION, "split", n, 3e-9 * n * log + asking)
            .cost(cost)
            .set(Metric.ORACLE_CALLS, 0.25 * n)
            .set(Metric.ORACLE_SECONDS, asking);
      }
    }
    List<CSVRecord> fits = runs.table(folder, "reduction-fit");
    assertThat(column(fits, "method")).containsExactly("split");
    assertThat(number(fits.get(0), "a (ns)")).isCloseTo(3, withinPercentage(0.01));
    assertThat(number(fits.get(0), "b")).isCloseTo(0.25, withinPercentage(0.01));
    assertThat(number(fits.get(0), "residual (%): largest")).isLessThan(0.001);
    assertThat(number(runs.table(folder, "reduction-time").get(1), "ratio to: Arrays.sort"))
        .isCloseTo(32.5 / 20, within(1e-5));
  }

  @Test
  void exponentsLeaveOutRunsThatHitALimit() throws IOException {
    for (int n : new int[] {10, 100, 1000}) {
      runs.solve("a", 1, 1e-6 * n * n, 1, 1).n(n);
    }
    runs.solve("a", 1, 2, 1, 2).n(10_000).stop("time-limit");
    CSVRecord line = runs.table(folder, "solve-time-by-n").get(0);
    assertThat(line.get("sizes fitted")).isEqualTo("3");
    assertThat(number(line, "exponent")).isCloseTo(2, within(1e-6));
  }

  @Test
  void epsilonIsEstablishedOnlyByAProof() throws IOException {
    runs.solve("loose", 1, 1, 90, 100).solver("ptas").set(Metric.EPSILON, 0.1);
    runs.solve("tight", 1, 2, 98, 100).solver("ptas").set(Metric.EPSILON, 0.01).stop("time-limit");
    assertThat(column(runs.table(folder, "solve-epsilon"), "established"))
        .containsExactly("1", "0");
  }

  @Test
  void theBoundaryShowsWhatAMisappliedReductionLoses() throws IOException {
    for (int overlap = 0; overlap <= 1; overlap++) {
      runs.solve("auto", 1, 1, 200, 200 + 50 * overlap).parameters("overlap=" + overlap);
      runs.solve("wrong", 1, 1, 200 - 30 * overlap, 999)
          .parameters("overlap=" + overlap)
          .without(Metric.BOUND, Metric.GAP);
    }
    List<CSVRecord> lines = runs.table(folder, "solve-boundary");
    assertThat(column(lines, "loss (%): wrong")).containsExactly("0", "15");
    assertThat(column(lines, "certified gap (%): auto")).containsExactly("0", "20");
  }

  @Test
  void theProfileCountsOnlyProofs() {
    runs.solve("a", 1, 1, 5, 5);
    runs.solve("b", 1, 4, 5, 5);
    runs.solve("a", 2, 0.5, 4, 6);
    runs.solve("b", 2, 2, 5, 5);
    Plot profile = new Reports(runs.results()).sections().get(0).plots().get(0);
    assertThat(profile.series().get(0).points())
        .containsExactly(new Plot.Point(1, 50), new Plot.Point(10, 50));
    assertThat(profile.series().get(1).points())
        .containsExactly(new Plot.Point(1, 50), new Plot.Point(4, 100), new Plot.Point(10, 100));
  }

  private static Runs.Draft reduced(Runs.Draft draft, int value, int bound) {
    return draft.set(Metric.REDUCED_VALUE, value).set(Metric.REDUCED_BOUND, bound);
  }
}
