package org.incknap.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.incknap.report.Runs.column;
import static org.incknap.report.Runs.fields;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.incknap.bench.store.Kind;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Status;
import org.incknap.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code report} on several folders, and its choice of solvers and labels. */
class MergeTest {
  @TempDir Path folder;
  private final Runs old = new Runs();
  private final Runs young = new Runs();
  private final StringWriter printed = new StringWriter();

  @Test
  void theSameSolverInTwoRunsIsOneAndARepeatedCellCountsOnce() throws IOException {
    old.solve("auto", 1, 1, 90, 100);
    young.solve("auto", 1, 1, 80, 100);
    young.solve("auto", 2, 1, 90, 100);

    assertThat(report()).isZero();
    assertThat(
            fields(table("solve-summary").get(0), "solver", "finished", "certified gap (%): worst"))
        .containsExactly("auto", "2", "10");
    assertThat(printed.toString()).contains("young repeats 1 cell of solve", "2 of 2 cells");
  }

  @Test
  void oneLabelForTwoBuildsProgramsOrLimitsIsToldApart() throws IOException {
    old.solve("auto", 1, 1, 90, 100).madeBy("b1", "", "");
    young.solve("auto", 1, 1, 95, 100).madeBy("b2", "", "");
    program(old, "mine", "b1", "first");
    program(young, "mine", "b2", "second");
    program(old, "same", "b1", "unchanged");
    program(young, "same", "b2", "unchanged");
    old.solve("quick", 1, 1, 50, 100).set(Metric.TIME_LIMIT_SECONDS, 1);
    young.solve("quick", 1, 1, 50, 100).set(Metric.TIME_LIMIT_SECONDS, 2);

    assertThat(report()).isZero();
    assertThat(column(table("solve-summary"), "solver"))
        .containsExactly(
            "auto (old)",
            "auto (young)",
            "mine (old)",
            "mine (young)",
            "quick (old)",
            "quick (young)",
            "same");
    assertThat(folder.resolve("out/tables/all.md"))
        .content()
        .contains(
            "auto differs between the runs in its build", "in its program", "in its settings");
    assertThat(column(table("origins"), "build")).contains("b1", "b2");
  }

  @Test
  void aRevisionThatOnlyFailsIsNotTakenForItsPredecessor() throws IOException {
    program(old, "mine", "b", "first");
    young.solve("mine", 1, 1, 1, 1).madeBy("b", "second", "").ended(Status.ERROR, "boom");

    assertThat(report()).isZero();
    assertThat(column(table("solve-summary"), "failed")).containsExactly("", "1");
  }

  @Test
  void twoRunsThatDifferAreNotJoinedThroughAThird() throws IOException {
    Runs third = new Runs();
    third.solve("auto", 1, 1, 90, 100).experiment("elsewhere");
    old.solve("auto", 1, 1, 90, 100).set(Metric.TIME_LIMIT_SECONDS, 1);
    young.solve("auto", 1, 1, 95, 100).set(Metric.TIME_LIMIT_SECONDS, 2);
    List<String> args =
        new ArrayList<>(List.of("report", "--tables-only", "--out", folder + "/out"));
    args.add(third.store(folder.resolve("third")));
    args.addAll(List.of(old.store(folder.resolve("old")), young.store(folder.resolve("young"))));

    assertThat(run(args)).isZero();
    assertThat(column(table("solve-summary"), "limit (s)")).containsExactly("1", "2");
  }

  @Test
  void twoBuildsUnderOneChosenLabelGetAWarning() throws IOException {
    old.solve("auto", 1, 1, 90, 100).madeBy("b1", "", "");
    young.solve("auto", 2, 1, 95, 100).madeBy("b2", "", "");

    assertThat(report("--label", "auto (old)=auto", "--label", "auto (young)=auto")).isZero();
    assertThat(column(table("solve-summary"), "finished")).containsExactly("2");
    assertThat(printed.toString()).contains("the rows of auto differ in their build");
  }

  @Test
  void aFileThatChangedIsAnotherInstance() throws IOException {
    old.solve("a", 1, 1, 10, 10).family("x.csv").madeBy("b", "", "before");
    young.solve("b", 1, 1, 99, 99).family("x.csv").madeBy("b", "", "after");

    assertThat(report()).isZero();
    assertThat(printed.toString()).contains("x.csv is not the same file in young");
    assertThat(folder.resolve("out/tables/solve-pairs.csv")).doesNotExist();
  }

  @Test
  void reductionsOfAnotherBuildAreAnotherExperiment() throws IOException {
    old.add(Kind.REDUCTION, "split", 9, 1).madeBy("b1", "", "");
    young.add(Kind.REDUCTION, "split", 9, 2).madeBy("b2", "", "");

    assertThat(report()).isZero();
    assertThat(column(table("reduction-time"), "time (ms)")).containsExactly("1000");
    assertThat(column(table("reduction-2-time"), "time (ms)")).containsExactly("2000");
  }

  @Test
  void solversAreSelectedOrderedAndRenamedThoughTheirLabelsHoldCommas() throws IOException {
    old.solve("auto", 1, 1, 100, 100);
    old.solve("auto without=a,b", 1, 1, 90, 100).solver("auto");
    young.solve("mine k=1", 1, 1, 80, 100).solver("mine").experiment("trial");
    young.solve("mine k=2", 1, 1, 70, 100).solver("mine").experiment("trial");

    assertThat(
            report(
                "--rename-experiment",
                "trial=solve",
                "--solver",
                "mine,auto without=a,b",
                "--label",
                "mine k=2=Ours, k = 2"))
        .isZero();
    List<CSVRecord> lines = table("solve-summary");
    assertThat(column(lines, "solver"))
        .containsExactly("mine k=1", "Ours, k = 2", "auto without=a,b");
    assertThat(column(lines, "mean loss (%)")).containsExactly("20", "30", "10");
    assertThat(column(table("solve-pairs"), "solver")).startsWith("mine k=1");
  }

  @Test
  void whatIsUnclearIsRefusedBeforeAnythingIsWritten() throws IOException {
    old.solve("a", 1, 1, 5, 9);
    young.solve("b", 1, 1, 5, 9);

    assertThat(report("--solver", "a,c")).isEqualTo(2);
    assertThat(report("--label", "c=d")).isEqualTo(2);
    assertThat(report("--label", "a=b")).isEqualTo(2);
    assertThat(run(List.of("report", folder + "/old", folder + "/young"))).isEqualTo(2);
    assertThat(printed.toString())
        .contains(
            "no solver 'c'; the results have 'a', 'b'",
            "'c=d' does not",
            "cannot share a label",
            "needs --out");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  private static void program(Runs runs, String name, String build, String hash) {
    runs.solve(name, 1, 1, 50, 100).set(Metric.START_VALUE, 0).madeBy(build, hash, "");
  }

  private int report(String... options) throws IOException {
    List<String> args =
        new ArrayList<>(List.of("report", "--tables-only", "--out", folder + "/out"));
    args.addAll(List.of(old.store(folder.resolve("old")), young.store(folder.resolve("young"))));
    args.addAll(List.of(options));
    return run(args);
  }

  private int run(List<String> args) {
    return Main.run(
        args.toArray(String[]::new), new PrintWriter(printed), new PrintWriter(printed));
  }

  private List<CSVRecord> table(String name) throws IOException {
    return Runs.read(folder.resolve("out/tables/" + name + ".csv"));
  }
}
