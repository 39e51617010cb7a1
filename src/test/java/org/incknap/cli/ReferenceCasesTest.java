package org.incknap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.incknap.io.InstanceFiles;
import org.incknap.model.Units;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Published and independently computed optima, through the command line. */
@Tag("reference")
class ReferenceCasesTest {
  private static final Path ROOT = Path.of(System.getProperty("reference.dir", ""));
  private static final Path PUBLIC = ROOT.resolve("public");
  private static final String SOLVE = "solve --json --quiet --work-limit 1e8";

  @TempDir Path scratch;

  static Stream<Arguments> structured() throws IOException {
    return rows(ROOT.resolve("reference/structured/expected.csv"));
  }

  @ParameterizedTest
  @MethodSource
  void structured(String name, long optimum, boolean allOrNothing) throws Exception {
    Path folder = ROOT.resolve("reference/structured").resolve(name);
    Invocation run = Invocation.of(SOLVE, folder);
    assertProved(run.json(), optimum);
    assertThat(run.json().get("allOrNothing").booleanValue()).isEqualTo(allOrNothing);
    assertThat(Invocation.of("check", folder).status()).isEqualTo(allOrNothing ? 0 : 1);
    assertAcceptedByTheChecker(run, folder);
  }

  static Stream<Arguments> publicCases() throws IOException {
    return rows(ROOT.resolve("reference/public-cases.csv"));
  }

  @ParameterizedTest
  @MethodSource
  void publicCases(String name, String options, long best, long upper) throws Exception {
    Invocation run = Invocation.of(SOLVE, PUBLIC.resolve(name), options);
    boolean coverage = name.startsWith("coverage") || options.contains("voters");
    long least = coverage ? (long) Math.ceil(0.995 * best) : best;
    assertThat(run.json().get("value").longValue()).isBetween(least, upper);
    assertThat(run.json().get("bound").longValue()).isGreaterThanOrEqualTo(best);
    // The checker takes whole numbers only, so it gets the weights as they are stored.
    Path converted = scratch.resolve("converted");
    Invocation.of("convert", PUBLIC.resolve(name), options, "--out", converted);
    Path whole = scratch.resolve("whole");
    InstanceFiles.write(
        InstanceFiles.read(converted).toBuilder().units(Units.WHOLE).build(), whole);
    assertAcceptedByTheChecker(run, whole);
  }

  static Stream<Arguments> pisinger() throws IOException {
    return rows(PUBLIC.resolve("knapsack-pisinger/optima.csv"));
  }

  @ParameterizedTest
  @MethodSource
  void pisinger(String name, BigDecimal optimum) throws IOException {
    JsonNode json = Invocation.of(SOLVE, PUBLIC.resolve("knapsack-pisinger").resolve(name)).json();
    // One optimum is published to four places.
    assertThat(json.get("value").decimalValue()).isCloseTo(optimum, within(new BigDecimal("5e-5")));
    assertThat(json.get("status").textValue()).isEqualTo("optimal");
  }

  static Stream<Arguments> pisingerMulti() throws IOException {
    List<Arguments> cases = new ArrayList<>();
    try (Stream<Path> files = Files.walk(PUBLIC.resolve("knapsack-pisinger-csv"))) {
      for (Path file :
          files.filter(f -> f.getFileName().toString().startsWith("knapPI")).toList()) {
        List<String> lines = Files.readAllLines(file);
        for (int k = 0; k < lines.size(); k++) {
          if (lines.get(k).startsWith("z ")) {
            cases.add(Arguments.of(lines.get(k - 3), file, lines.get(k).substring(2)));
          }
        }
      }
    }
    assertThat(cases).hasSize(600);
    return cases.stream();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void pisingerMulti(String name, Path file, long optimum) throws IOException {
    assertProved(Invocation.of(SOLVE, file, "--instance", name).json(), optimum);
  }

  static Stream<Arguments> jooken() throws IOException {
    return rows(PUBLIC.resolve("knapsack-jooken/optima.csv"));
  }

  @ParameterizedTest
  @MethodSource
  void jooken(String name, long optimum) throws IOException {
    JsonNode json = Invocation.of(SOLVE, PUBLIC.resolve("knapsack-jooken").resolve(name)).json();
    assertThat(json.get("value").longValue()).isBetween(optimum - optimum / 10_000, optimum);
    assertThat(json.get("bound").longValue()).isGreaterThanOrEqualTo(optimum);
  }

  private static void assertProved(JsonNode json, long optimum) {
    assertThat(json.get("value").longValue()).isEqualTo(optimum);
    assertThat(json.get("bound").longValue()).isEqualTo(optimum);
    assertThat(json.get("status").textValue()).isEqualTo("optimal");
  }

  private static void assertAcceptedByTheChecker(Invocation run, Path folder) throws Exception {
    Process checker =
        new ProcessBuilder("python3", ROOT.resolve("check_plan.py").toString(), folder.toString())
            .redirectErrorStream(true)
            .start();
    try (OutputStream in = checker.getOutputStream()) {
      in.write(run.out().getBytes(UTF_8));
    }
    assertThat(new String(checker.getInputStream().readAllBytes(), UTF_8)).startsWith("ok");
    assertThat(checker.waitFor()).isZero();
  }

  private static Stream<Arguments> rows(Path file) throws IOException {
    try (Reader text = Files.newBufferedReader(file)) {
      List<CSVRecord> records = CSVFormat.DEFAULT.parse(text).getRecords();
      return records.stream().skip(1).map(row -> Arguments.of(row.toList().toArray()));
    }
  }
}
