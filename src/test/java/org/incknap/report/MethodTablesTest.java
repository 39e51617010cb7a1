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
import org.incknap.bench.store.Credits;
import org.incknap.bench.store.Metric;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MethodTablesTest {
  @TempDir Path folder;
  private final Runs runs = new Runs();

  @Test
  void methodsShareTheWorkAndAreCreditedWithPlansAndBounds() throws IOException {
    runs.solve("auto", 1, 1, 9, 10).credits("beam", "lp", worked("beam", 90), worked("lp", 10));
    runs.solve("auto", 2, 1, 9, 10).credits("lp", "lp", worked("lp", 5000));

    List<CSVRecord> lines = runs.table(folder, "solve-methods");
    assertThat(column(lines, "method")).containsExactly("lp", "beam");
    assertThat(column(lines, "work (%)")).containsExactly("55", "45");
    assertThat(column(lines, "final: plans")).containsExactly("1", "1");
    assertThat(column(lines, "final: bounds")).containsExactly("2", "0");
    assertThat(column(runs.table(folder, "solve-sources"), "plan by"))
        .containsExactly("beam", "lp");
  }

  @Test
  void aMethodThatMattersOnOneFamilyShowsBesideNoiseOnAnother() throws IOException {
    for (int seed = 1; seed <= 3; seed++) {
      runs.solve("auto", seed, 1, 1000, 1000).family("easy").experiment("a");
      without("dp", seed, 1000 - seed, 1000).family("easy").experiment("a");
      runs.solve("auto", seed, 1, 800, 1000).family("hard").experiment("b");
      without("dp", seed, seed == 1 ? 780 : 800, 1000).family("hard").experiment("b");
    }

    CSVRecord line = runs.table(folder, "ablation").get(0);
    assertThat(fields(line, "without", "instances", "change: proved"))
        .containsExactly("dp", "6", "-50");
    assertThat(
            fields(
                line,
                "most needed on: family",
                "most needed on: gap without (%)",
                "most needed on: proofs lost"))
        .containsExactly("easy", "0.2", "3");
    // The losses 0.1, 0.2 and 0.3, with SciPy's interval.
    CSVRecord easy = runs.table(folder, "a-ablation").get(0);
    assertThat(number(easy, "change: loss high")).isCloseTo(0.4484138, within(1e-6));
  }

  @Test
  void instancesOnWhichAMethodNeverRunsDoNotDiluteIt() throws IOException {
    runs.solve("auto", 1, 1, 100, 100).credits("dp", "dp", worked("dp", 1)).set(Metric.WORK, 10);
    without("dp", 1, 100, 100).set(Metric.WORK, 80);
    runs.solve("auto", 2, 1, 100, 100).credits("lp", "lp", worked("lp", 1)).set(Metric.WORK, 10);
    without("dp", 2, 100, 100).set(Metric.WORK, 10);

    assertThat(fields(runs.table(folder, "solve-ablation").get(0), "instances", "work"))
        .containsExactly("1", "8");

    without("beam", 2, 100, 100);
    assertThat(runs.findings()).contains("These instances never use beam.");
  }

  @Test
  void aVariantWithAnotherLimitIsNoAblation() {
    runs.solve("auto", 1, 1, 100, 100).set(Metric.WORK_LIMIT, 10);
    without("dp", 1, 90, 100).set(Metric.WORK_LIMIT, 5);

    assertThat(Ablation.of(new Reports(runs.results()).sections().get(0))).isEmpty();
  }

  @Test
  void anAblationDoesNotSilenceTheFindingOnTheOtherSolvers() {
    runs.solve("auto", 1, 1, 100, 100).setting("without", "");
    without("dp", 1, 99, 100);
    runs.solve("mine", 1, 1, 90, 100);

    assertThat(runs.findings()).contains("Of 1 method switched off", "Next: mine");
  }

  @Test
  void aVariantIsHeldAgainstItsNamesake() throws IOException {
    runs.solve("a whole command", 1, 1, 50, 100).solver("auto");
    runs.solve("auto", 1, 1, 100, 100);
    without("dp", 1, 99, 100);

    assertThat(column(runs.table(folder, "solve-ablation"), "change: loss")).containsExactly("1");
  }

  private Runs.Draft without(String method, long seed, long value, long bound) {
    return runs.solve("auto without=" + method, seed, 1, value, bound)
        .solver("auto")
        .setting("without", method);
  }

  private static Credits.Method worked(String name, long work) {
    return new Credits.Method(name, work, 1, 1);
  }
}
