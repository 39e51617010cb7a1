package org.incknap.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.incknap.report.Runs.column;
import static org.incknap.report.Runs.fields;
import static org.incknap.report.Runs.number;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Status;
import org.incknap.report.page.Plot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Solver against solver: pairs, seeds, parameters and progress in time. */
class ContestTest {
  @TempDir Path folder;
  private final Runs runs = new Runs();

  /** The p-value and the interval are those of SciPy's wilcoxon and ttest_1samp. */
  @Test
  void pairsCountInstancesAndAgreeWithSciPy() throws IOException {
    int[] rival = {99, 196, 300, 404, 485, 570, 658, 744};
    for (int k = 0; k < rival.length; k++) {
      runs.solve("a", k, 1, 100L * (k + 1), 1000);
      runs.solve("b", k, 2, rival[k], 1000);
      runs.solve("c", k, 1, 1, 1000);
    }

    List<CSVRecord> pairs = runs.table(folder, "solve-pairs");
    CSVRecord first = pairs.get(0);
    assertThat(fields(first, "solver", "against", "wins", "ties", "losses", "p", "time ratio"))
        .containsExactly("a", "b", "6", "1", "1", "0.03125", "0.5");
    assertThat(number(first, "difference (%) low")).isCloseTo(0.4532527, within(1e-6));
    assertThat(number(first, "difference (%) high")).isCloseTo(5.2992225, within(1e-6));
    // Eight wins have p = 2 / 256, which Holm's method triples.
    assertThat(column(pairs, "p (Holm)")).containsExactly("0.03125", "0.0234375", "0.0234375");
  }

  @Test
  void aFailureForfeitsAnInstanceAndASkipDoesNot() throws IOException {
    for (int seed = 1; seed <= 4; seed++) {
      runs.solve("a", seed, 1, 90, 200);
    }
    runs.solve("scip", 1, 1, 100, 200);
    runs.solve("scip", 2, 1, 1, 1).ended(Status.TIMEOUT, "hung");
    runs.solve("scip", 3, 1, 0, 200);
    runs.solve("scip", 4, 1, 1, 1).ended(Status.SKIPPED, "too large");

    assertThat(
            fields(
                runs.table(folder, "solve-pairs").get(0),
                "wins",
                "losses",
                "forfeits",
                "difference (%)"))
        .containsExactly("2", "1", "2", "-10");
  }

  @Test
  void provingThatThereIsNoPlanCountsAgainstNobody() throws IOException {
    runs.solve("a", 1, 1, 90, 100);
    runs.solve("scip", 1, 1, -5, 100).without(Metric.START_VALUE);
    runs.solve("a", 2, 1, 1, 1).ended(Status.IMPOSSIBLE, "");
    runs.solve("scip", 2, 1, 1, 1).ended(Status.NO_PLAN, "");

    List<CSVRecord> lines = runs.table(folder, "solve-summary");
    assertThat(column(lines, "proved impossible")).containsExactly("1", "");
    assertThat(column(lines, "no plan reported")).containsExactly("", "1");
    assertThat(fields(runs.table(folder, "solve-pairs").get(0), "wins", "ties"))
        .containsExactly("1", "1");
    assertThat(runs.findings()).contains("4 of 4 cells measured", "Best plans: a (mean loss 0%).");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void seedsOnOneFileAreRunsOnOneInstance(boolean asSolverSeeds) throws IOException {
    for (int seed = 1; seed <= 5; seed++) {
      long instanceSeed = asSolverSeeds ? 1 : seed;
      runs.solve("mine", instanceSeed, 1, 102 - 2 * seed, 200).solverSeed(seed).family("a.csv");
      runs.solve("steady", instanceSeed, 1, 97, 200).solverSeed(seed).family("a.csv");
    }

    assertThat(fields(runs.table(folder, "solve-summary").get(0), "finished", "mean loss (%)"))
        .containsExactly("1", "4");
    CSVRecord seeds = runs.table(folder, "solve-seeds").get(0);
    assertThat(
            fields(
                seeds, "instances", "runs", "loss (%): best", "loss (%): mean", "loss (%): worst"))
        .containsExactly("1", "5", "0", "4", "8");
    assertThat(number(seeds, "loss (%): deviation")).isCloseTo(Math.sqrt(10), within(1e-6));
    assertThat(
            fields(
                runs.table(folder, "solve-values").get(0),
                "value: best",
                "value: mean",
                "value: worst"))
        .containsExactly("100", "96.00", "92");
    assertThat(fields(runs.table(folder, "solve-pairs").get(0), "wins", "ties", "losses"))
        .containsExactly("0", "0", "1");
  }

  @Test
  void anInstanceIsProvedOnlyIfEverySeedProvesIt() throws IOException {
    runs.solve("a", 1, 1, 10, 10).solverSeed(1);
    runs.solve("a", 1, 1, 9, 10).solverSeed(2);
    runs.solve("a", 2, 1, 10, 10).solverSeed(1);
    runs.solve("a", 2, 1, 10, 10).solverSeed(2);

    assertThat(
            fields(
                runs.table(folder, "solve-summary").get(0),
                "finished",
                "proved",
                "certified gap (%): worst"))
        .containsExactly("2", "1", "5");
  }

  @Test
  void parametersThatVaryGetColumns() throws IOException {
    for (int depth : new int[] {2, 10}) {
      runs.solve("mine " + depth, 1, 1, 90 + depth, 200)
          .solver("mine")
          .setting("depth", "" + depth)
          .setting("rule", "x");
    }

    List<CSVRecord> lines = runs.table(folder, "solve-parameters");
    assertThat(column(lines, "depth")).containsExactly("2", "10");
    assertThat(column(lines, "loss (%)")).containsExactly("8", "0");
    assertThat(lines.get(0).isMapped("rule")).isFalse();
  }

  @Test
  void integralsAndTimesFollowTheTrace() throws IOException {
    runs.solve("a", 1, 8, 100, 200)
        .found(1, 50)
        .found(3, 99)
        .found(4, 100)
        .set(Metric.TIME_LIMIT_SECONDS, 10);
    runs.solve("b", 1, 2, 80, 200);
    runs.solve("c", 1, 1, 1, 1).ended(Status.ERROR, "boom");

    List<CSVRecord> lines = runs.table(folder, "solve-anytime");
    // 1 + 2 * 0.5 + 0.01; then 2 + 8 * 0.2, as b keeps its plan; and c never has one.
    assertThat(column(lines, "primal integral (s)")).containsExactly("2.01", "3.6", "10");
    assertThat(column(lines, "time to its best plan (ms)")).containsExactly("4000", "2000", "");
    assertThat(column(lines, "target: median time (ms)")).containsExactly("3000", "", "");
  }

  /** A geometric mean would put the solver that is sometimes perfect first. */
  @Test
  void theAnytimeFigureEndsAtTheTablesMeans() throws IOException {
    runs.solve("erratic", 1, 1, 100, 100);
    runs.solve("erratic", 2, 2, 90, 100);
    runs.solve("even", 1, 1, 98, 100);
    runs.solve("even", 2, 1, 98, 100);

    assertThat(column(runs.table(folder, "solve-summary"), "gap to best bound (%): mean"))
        .containsExactly("5", "2");
    List<Plot.Series> curves = runs.plot("solve-gap-by-time").orElseThrow().series();
    assertThat(curves.get(0).points())
        .isNotEmpty()
        .allMatch(point -> point.x() >= 2 && point.y() == 5);
    assertThat(curves.get(1).points()).isNotEmpty().allMatch(point -> point.y() == 2);
  }

  @Test
  void aFigureThatShowsNothingIsLeftOut() {
    for (int seed = 1; seed <= 2; seed++) {
      runs.solve("a", seed, 1, 100, 100);
      runs.solve("b", seed, 2, 100, 100);
    }

    assertThat(runs.plot("solve-quality")).isEmpty();
    assertThat(runs.plot("solve-gap-by-time")).isEmpty();
    assertThat(runs.plot("solve-profile")).isPresent();
  }
}
