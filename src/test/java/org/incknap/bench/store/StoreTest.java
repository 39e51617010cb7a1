package org.incknap.bench.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreTest {
  private static final Environment HERE = new Environment(Map.of("cpu", "one, \"fast\""));
  private static final Environment THERE = new Environment(Map.of("cpu", "another"));

  @TempDir Path folder;

  @Test
  void rowsReadBackTheSameBeforeAndAfterFolding() throws IOException {
    List<Row> rows =
        List.of(row("'quoted", -3, 5, 9, HERE), row("=1+1, ü", -3, 7, Long.MAX_VALUE, HERE));
    try (ResultFolder store = ResultFolder.open(folder, run("build"), "text")) {
      for (Row row : rows) {
        store.add(row, HERE);
      }
      assertThat(store.read().rows()).isEqualTo(rows);
      store.fold();
    }
    assertThat(folder.resolve("pending")).isEmptyDirectory();
    assertThat(Results.read(folder))
        .isEqualTo(new Results(run("build"), "text", rows, List.of(HERE)));
    assertThat(Files.readString(folder.resolve("results.csv")))
        .contains("\"'=1+1, ü\"", ",''quoted,", ",-3,");
  }

  @Test
  void rowsSurviveColumnsThatWereAddedOrAreUnknown() throws IOException {
    Row row = row("a", 1, 5, 6, HERE);
    store("a", "build", row, HERE);
    Path file = folder.resolve("a/results.csv");
    Files.writeString(file, Files.readString(file).replace(",work_limit,", ",yet_to_come,"));
    assertThat(Results.read(folder).rows()).containsExactly(row);

    Files.writeString(file, Files.readString(file).replace(",seed,", ",sead,"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Results.read(folder))
        .withMessageContaining("the column seed is missing");
  }

  @Test
  void everyForkIsStoredAndChecked() throws IOException {
    Row row = row("a", 1, 5, 9, HERE).followedBy(row("a", 1, 8, 9, HERE));
    store("a", "build", row, HERE);
    assertThat(Results.read(folder).rows().get(0).forks()).isEqualTo(row.forks()).hasSize(2);
    store("b", "build", row("b", 1, 5, 7, HERE), HERE);
    assertThat(Results.read(folder).conflicts()).singleElement().asString().contains("worth 8");
  }

  @Test
  void aRowThatAnEarlierVersionLeftPendingIsRead() throws IOException {
    Row row = row("a", 1, 5, 6, HERE);
    try (ResultFolder store = ResultFolder.open(folder, run("build"), "")) {
      store.add(row, HERE);
    }
    Path file = folder.resolve("pending/" + row.cell().key() + ".json");
    ObjectNode released = (ObjectNode) new ObjectMapper().readTree(file.toFile());
    released.withObject("/row").remove(List.of("forks", "solverParameters", "credits", "origin"));
    released
        .withObject("/row/cell")
        .put("variant", "auto width=2 time-limit=1")
        .remove("solverSeed");
    released.withObject("/row/trace/0").remove(List.of("planBy", "boundBy"));
    Files.writeString(file, released.toString());
    Row read = Results.read(folder).rows().get(0);
    assertThat(read.cell()).matches(cell -> cell.solverSeed() == 1 && cell.seed() == 1);
    assertThat(read.metrics()).isEqualTo(row.metrics());
    assertThat(read.trace()).isEqualTo(row.trace());
    assertThat(read.solverParameters()).isEqualTo(Map.of("width", "2"));
    assertThat(read.origin().build()).isEqualTo("build");
  }

  @Test
  void aPlanRefutesAProofThatThereIsNone() {
    Row plan = row("a", 1, 5, 9, HERE);
    Row none =
        new Row(
            plan.cell().renamed("e", "b"),
            Status.IMPOSSIBLE,
            "",
            Map.of(),
            List.of(),
            List.of(),
            "",
            "",
            "",
            Map.of(),
            Credits.NONE,
            plan.origin());
    assertThat(new BoundCheck(List.of(none)).conflicts()).isEmpty();
    assertThat(new BoundCheck(List.of(none, plan)).conflicts())
        .singleElement()
        .asString()
        .contains("b calls it impossible");
  }

  @Test
  void aFoldCutShortDoublesNothing() throws IOException {
    Row row = row("a", 1, 5, 9, HERE);
    try (ResultFolder store = ResultFolder.open(folder, run("build"), "")) {
      store.add(row, HERE);
      store.fold();
      store.add(row, HERE);
      Files.writeString(folder.resolve("pending/.half.tmp"), "{\"row\":");
      store.fold();
    }
    assertThat(Results.read(folder).rows()).containsExactly(row);
  }

  @Test
  void separateShardsMergeKeepingTheirMachinesAndAreCrossChecked() throws IOException {
    store("a", "build", row("a", 1, 5, 6, HERE), HERE);
    store("b", "build", row("b", 1, 6, 9, THERE), THERE);
    store("c", "build", row("b", 2, 8, 9, THERE), THERE);
    Results merged = Results.read(folder);
    assertThat(merged.rows())
        .extracting(Row::environment)
        .containsExactly(HERE.id(), THERE.id(), THERE.id());
    assertThat(merged.environments()).containsExactlyInAnyOrder(HERE, THERE);
    assertThat(merged.conflicts()).isEmpty();

    store("d", "build", row("c", 1, 7, 9, THERE), THERE);
    assertThat(Results.read(folder).conflicts())
        .singleElement()
        .asString()
        .contains("worth 7", "bound 6 of a");

    store("e", "other build", row("d", 1, 5, 9, HERE), HERE);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Results.read(folder))
        .withMessageContaining("different suites or builds");
  }

  @Test
  void damageAndOtherFormatsAreNamed() throws IOException {
    store("a", "build", row("a", 1, 5, 6, HERE), HERE);
    Files.writeString(folder.resolve("a/traces.csv"), "key,seconds,value,bound\nk,1,x,2\n");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Results.read(folder))
        .withMessageContaining("traces.csv is damaged at line 2");
    Files.writeString(folder.resolve("a/run.json"), "{\"format\": 2}");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Results.read(folder))
        .withMessageContaining("format 2");
  }

  @Test
  void someoneElsesFilesAreNotOverwritten() throws IOException {
    Path own = Files.writeString(folder.resolve("results.csv"), "mine");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ResultFolder.open(folder, run("build"), ""));
    assertThat(own).hasContent("mine");
  }

  @Test
  void theDocsExplainEveryColumnAndStatus() throws IOException {
    assertThat(Files.readString(Path.of("docs/columns.md")))
        .contains(
            Stream.of(
                    ResultCsv.RESULT_COLUMNS,
                    ResultCsv.FORK_COLUMNS,
                    ResultCsv.TRACE_COLUMNS,
                    ResultCsv.METHOD_COLUMNS,
                    ResultCsv.ENVIRONMENT_COLUMNS,
                    Stream.of(Status.values()).map(Status::label).toList())
                .flatMap(List::stream)
                .map(name -> "`" + name + "`")
                .toList());
  }

  private void store(String name, String build, Row row, Environment machine) throws IOException {
    try (ResultFolder store = ResultFolder.open(folder.resolve(name), run(build), "")) {
      store.add(row, machine);
      store.fold();
    }
  }

  private static RunManifest run(String build) {
    RunManifest.Experiment experiment = new RunManifest.Experiment("e", "Title", Kind.SOLVE, 2);
    return new RunManifest(
        RunManifest.FORMAT,
        "s",
        "hash",
        "1",
        build,
        Map.of(),
        "bench s",
        "now",
        List.of(experiment));
  }

  private static Row row(String variant, long seed, long value, long bound, Environment machine) {
    return new Row(
        new Cell(
            "e", Kind.SOLVE, "weak", "fill=0.5", 10, 2, seed, "", 0, variant, "auto", seed + 1),
        Status.FEASIBLE,
        "finished",
        Map.of(
            Metric.VALUE, BigDecimal.valueOf(value),
            Metric.BOUND, BigDecimal.valueOf(bound),
            Metric.SECONDS, new BigDecimal("1.25e-9")),
        List.of(),
        List.of(new TracePoint(0.25, BigDecimal.ONE, BigDecimal.TEN)),
        machine.id(),
        "jmh/e.json",
        "a remark,\non two lines",
        Map.of("without", "-a,b"),
        new Credits("beam", "lp", List.of(new Credits.Method("beam", 7, 2, 0))),
        new Origin("1.2", "abc", "build", "program", "", "settings"));
  }
}
