package org.incknap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.incknap.bench.store.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the releases stored still opens, whole. */
class ReleasedFilesTest {
  private static final Path FIRST = Path.of("src/test/resources/org/incknap/released");
  private static final Path SECOND = FIRST.resolve("1.1.0");
  private static final Path PROGRAMME = SECOND.resolve("instances/programme");
  private static final Set<String> EFFORT =
      Set.of("work", "seconds", "oracleCalls", "itemsPassed", "threads");

  @TempDir Path scratch;

  static List<Path> releases() {
    return List.of(FIRST, SECOND);
  }

  static List<Path> instances() throws IOException {
    List<Path> folders = new ArrayList<>();
    for (Path release : releases()) {
      folders.addAll(files(release.resolve("instances")));
    }
    return folders;
  }

  @ParameterizedTest
  @MethodSource("instances")
  void solvingGivesEveryFieldThatTheReleaseGave(Path folder) throws IOException {
    Path json = folder.getParent().resolveSibling("json/" + folder.getFileName() + ".json");
    assertKeeps(json, Invocation.of("solve", folder, "--json"));
  }

  @Test
  void theOtherCommandsGiveEveryFieldThatTheReleaseGave() throws IOException {
    for (String plan : List.of("plans/plan.csv", "plans/plan.xlsx")) {
      assertKeeps(
          SECOND.resolve("json/evaluate.json"),
          Invocation.of("evaluate", PROGRAMME, SECOND.resolve(plan), "--json"));
    }
    assertKeeps(
        SECOND.resolve("json/explain.json"), Invocation.of("explain", PROGRAMME, "i1 --json"));
    Invocation check = Invocation.of("check", FIRST.resolve("instances/coverage"), "--json");
    assertKeeps(SECOND.resolve("json/check.json"), check);
  }

  @ParameterizedTest
  @MethodSource("instances")
  void anInstanceFolderIsWrittenBackWithTheSameTables(Path folder) throws IOException {
    assertConvertsTo(folder, folder);
  }

  @Test
  void aWorkbookHoldsTheTablesThatItWasMadeFrom() throws IOException {
    assertConvertsTo(SECOND.resolve("programme.xlsx"), PROGRAMME);
  }

  @Test
  void recordsStillHold() throws IOException {
    copy(SECOND.resolve("records"), scratch);
    Invocation records = Invocation.of("records", scratch);
    assertThat(records.status()).as(records.err()).isZero();
    assertThat(records.out()).contains("30641641", "21686", "Proved optimal: 2");
  }

  @ParameterizedTest
  @MethodSource("releases")
  void aResultsFolderLosesNoCell(Path release) throws IOException {
    Results.read(release.resolve("results")).writeCsv(scratch);
    for (Path table : tables(release.resolve("results"))) {
      List<Map<String, String>> then = rows(table);
      List<Map<String, String>> now = rows(scratch.resolve(table.getFileName()));
      assertThat(now).hasSameSizeAs(then);
      for (int row = 0; row < then.size(); row++) {
        assertThat(now.get(row)).containsAllEntriesOf(then.get(row));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void aResultsFolderIsReported(Path release) throws IOException {
    copy(release.resolve("results"), scratch);
    Invocation report = Invocation.of("report", scratch, "--tables-only");
    assertThat(report.status()).as(report.err()).isZero();
    assertThat(scratch.resolve("tables/solvers-gaps.csv")).content().contains("greedy", "auto");
  }

  private static void assertKeeps(Path released, Invocation now) throws IOException {
    assertThat(now.out()).as(now.err()).isNotEmpty();
    assertKeeps(Invocation.parse(Files.readString(released)), Invocation.parse(now.out()));
  }

  /** Another plan may be as good, so only the names and not the values within lists are fixed. */
  private static void assertKeeps(JsonNode then, JsonNode now) {
    for (Map.Entry<String, JsonNode> field : then.properties()) {
      JsonNode old = field.getValue();
      JsonNode same = now.path(field.getKey());
      assertThat(same.getNodeType()).as(field.getKey()).isEqualTo(old.getNodeType());
      if (old.isObject()) {
        assertKeeps(old, same);
      } else if (old.isArray()) {
        old.path(0)
            .fieldNames()
            .forEachRemaining(name -> assertThat(same.path(0).has(name)).as(name).isTrue());
      } else if (!EFFORT.contains(field.getKey())) {
        assertThat(same).as(field.getKey()).isEqualTo(old);
      }
    }
  }

  private void assertConvertsTo(Path input, Path folder) throws IOException {
    assertThat(Invocation.of("convert", input, "--out", scratch).status()).isZero();
    for (Path table : tables(folder)) {
      assertThat(scratch.resolve(table.getFileName())).hasSameTextualContentAs(table);
    }
  }

  private static void copy(Path folder, Path target) throws IOException {
    for (Path file : files(folder)) {
      copy(file, Files.copy(file, target.resolve(file.getFileName())));
    }
  }

  /** Nothing, unless it is a folder. */
  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      return files.sorted().toList();
    }
  }

  private static List<Path> tables(Path folder) throws IOException {
    List<Path> tables =
        files(folder).stream().filter(file -> file.toString().endsWith(".csv")).toList();
    assertThat(tables).isNotEmpty();
    return tables;
  }

  private static List<Map<String, String>> rows(Path table) throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser parser = CSVParser.parse(Files.readString(table), format)) {
      return parser.stream().map(CSVRecord::toMap).toList();
    }
  }
}
