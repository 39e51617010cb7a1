package org.incknap.engine.anytime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.incknap.io.InstanceFiles;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.Solution;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Holds {@code auto} and {@code exact} to values that were computed by other programs. */
@Tag("reference")
class ModularReferenceTest {
  // About what a warm JVM does in a second; a fresh one does a third to a half of it.
  private static final long SECOND = 60_000_000;

  private static Path folder(String set) {
    return Path.of(System.getProperty("reference.dir", ""), "reference", set);
  }

  private static List<CSVRecord> rows(String set) throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser parser =
        format.parse(Files.newBufferedReader(folder(set).resolve("expected.csv")))) {
      return parser.getRecords();
    }
  }

  private static long number(CSVRecord row, String column) {
    return Long.parseLong(row.get(column));
  }

  private static Solution solve(String set, CSVRecord row, String solver, long work) {
    Instance instance = InstanceFiles.read(folder(set).resolve(row.get("instance")));
    Solution solution =
        IncKnap.solve(
            instance, Options.DEFAULT.withSolver(solver).withLimits(Limits.DEFAULT.withWork(work)));
    assertThat(solution.value()).as(row.get("instance")).isLessThanOrEqualTo(number(row, "upper"));
    assertThat(solution.bound())
        .as(row.get("instance"))
        .isGreaterThanOrEqualTo(number(row, "best"));
    return solution;
  }

  @Test
  void autoBeatsTheMipSolversAndCertifiesASmallGap() throws IOException {
    int atLeastBest = 0;
    for (CSVRecord row : rows("modular")) {
      String name = row.get("instance");
      Solution solution = solve("modular", row, "auto", SECOND);
      for (String mip : List.of("scip_10s", "highs_10s", "cpsat_10s")) {
        assertThat(solution.value()).as(name).isGreaterThanOrEqualTo(number(row, mip));
      }
      assertThat(solution.gap()).as(name).isLessThan(name.contains("n1000") ? 0.0005 : 0.005);
      atLeastBest += solution.value() >= number(row, "best") ? 1 : 0;
    }
    assertThat(atLeastBest).isGreaterThanOrEqualTo(20);
  }

  @Test
  void exactProvesTheInstancesOfUpToTenPeriods() throws IOException {
    List<CSVRecord> small =
        rows("modular").stream().filter(row -> row.get("instance").matches(".*-t(5|10)")).toList();
    assertThat(small).hasSize(8);
    for (CSVRecord row : small) {
      assertThat(solve("modular", row, "exact", 1_000_000_000).isOptimal())
          .as(row.get("instance"))
          .isTrue();
    }
  }

  @Test
  void autoBeatsTheMipSolversOnCostsOfAnyShape() throws IOException {
    List<CSVRecord> rows = rows("wild");
    double gaps = 0;
    for (CSVRecord row : rows) {
      String name = row.get("instance");
      Solution solution = solve("wild", row, "auto", SECOND / 3);
      assertThat(solution.value()).as(name).isGreaterThanOrEqualTo(number(row, "mip_5s"));
      assertThat((double) solution.value()).as(name).isGreaterThan(0.9995 * number(row, "best"));
      assertThat(solution.gap()).as(name).isLessThan(0.01);
      gaps += solution.gap();
    }
    assertThat(gaps / rows.size()).isLessThan(0.001);
  }

  @Test
  void exactProvesEveryKnownOptimumOnCostsOfAnyShape() throws IOException {
    List<CSVRecord> closed =
        rows("wild").stream().filter(row -> number(row, "best") == number(row, "upper")).toList();
    assertThat(closed).hasSizeGreaterThan(15);
    for (CSVRecord row : closed) {
      assertThat(solve("wild", row, "exact", 3 * SECOND).isOptimal())
          .as(row.get("instance"))
          .isTrue();
    }
  }
}
