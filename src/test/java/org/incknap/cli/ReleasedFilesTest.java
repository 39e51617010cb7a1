package org.incknap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

/** What release 1.0.0 stored still opens, whole. */
class ReleasedFilesTest {
  private static final Path RELEASED = Path.of("src/test/resources/org/incknap/released");
  private static final Set<String> EFFORT = Set.of("work", "seconds", "oracleCalls", "itemsPassed");

  @TempDir Path scratch;

  static List<String> instances() {
    return List.of("weak", "laminar", "graphic", "linear", "transversal", "coverage", "decimals");
  }

  @ParameterizedTest
  @MethodSource("instances")
  void solvingGivesEveryFieldThatTheReleaseGave(String name) throws IOException {
    JsonNode then = Invocation.parse(Files.readString(RELEASED.resolve("json/" + name + ".json")));
    JsonNode now = Invocation.of("solve", RELEASED.resolve("instances/" + name), "--json").json();
    for (Map.Entry<String, JsonNode> field : then.properties()) {
      JsonNode same = now.path(field.getKey());
      assertThat(same.getNodeType()).as(field.getKey()).isEqualTo(field.getValue().getNodeType());
      if (same.isValueNode() && !EFFORT.contains(field.getKey())) {
        assertThat(same).as(field.getKey()).isEqualTo(field.getValue());
      }
    }
    // Another plan may be as good, so only the shape of these is fixed.
    for (String list : List.of("periods", "plan")) {
      for (Map.Entry<String, JsonNode> field : then.get(list).get(0).properties()) {
        assertThat(now.get(list).get(0).path(field.getKey()).getNodeType())
            .isEqualTo(field.getValue().getNodeType());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("instances")
  void anInstanceFolderIsWrittenBackWithTheSameTables(String name) throws IOException {
    Path folder = RELEASED.resolve("instances/" + name);
    assertThat(Invocation.of("convert", folder, "--out", scratch).status()).isZero();
    for (Path table : tables(folder)) {
      assertThat(scratch.resolve(table.getFileName())).hasSameTextualContentAs(table);
    }
  }

  @Test
  void aResultsFolderLosesNoCell() throws IOException {
    Results.read(RELEASED.resolve("results")).writeCsv(scratch);
    for (Path table : tables(RELEASED.resolve("results"))) {
      List<Map<String, String>> then = rows(table);
      List<Map<String, String>> now = rows(scratch.resolve(table.getFileName()));
      assertThat(now).hasSameSizeAs(then);
      for (int row = 0; row < then.size(); row++) {
        assertThat(now.get(row)).containsAllEntriesOf(then.get(row));
      }
    }
  }

  @Test
  void aResultsFolderIsReported() throws IOException {
    try (Stream<Path> files = Files.list(RELEASED.resolve("results"))) {
      for (Path file : files.toList()) {
        Files.copy(file, scratch.resolve(file.getFileName()));
      }
    }
    Invocation report = Invocation.of("report", scratch, "--tables-only");
    assertThat(report.status()).as(report.err()).isZero();
    assertThat(scratch.resolve("tables/solvers-gaps.csv")).content().contains("greedy", "auto");
  }

  private static List<Path> tables(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> tables = files.filter(file -> file.toString().endsWith(".csv")).toList();
      assertThat(tables).isNotEmpty();
      return tables;
    }
  }

  private static List<Map<String, String>> rows(Path table) throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser parser = CSVParser.parse(Files.readString(table), format)) {
      return parser.stream().map(CSVRecord::toMap).toList();
    }
  }
}
