package org.incknap.engine.submodular;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.incknap.io.InstanceFiles;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.Solution;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The targets on public data, under work limits below what their time limits allow. */
@Tag("reference")
class SubmodularReferenceTest {
  private static final Path SHARED = Path.of(System.getProperty("reference.dir", "."));

  @Test
  void budgetedMaximumCoverageReachesEveryBestKnownValue() throws IOException {
    List<String[]> rows = rows("public/coverage-bmcp/best-known.csv");
    assertThat(rows).hasSize(30);
    for (String[] row : rows) {
      long best = Long.parseLong(row[1]);
      Options untilReached =
          within(300_000_000)
              .withListener(
                  progress -> {
                    if (progress.value() >= best) {
                      Thread.currentThread().interrupt();
                    }
                  });
      Solution solution = IncKnap.solve(read("public/coverage-bmcp/" + row[0]), untilReached);
      Thread.interrupted();
      assertThat(solution.value()).as(row[0]).isGreaterThanOrEqualTo(best);
    }
  }

  @Test
  void citiesReachTheBestKnownPlanAndGap() throws IOException {
    List<String[]> rows = rows("public/cities/expected.csv");
    assertThat(rows).hasSize(12);
    for (String[] row : rows) {
      boolean votes = row[0].endsWith("votes");
      double best = Double.parseDouble(row[1]);
      double upper = Double.parseDouble(row[2]);
      Options options = votes ? within(1_000_000_000).withSolver("exact") : within(300_000_000);
      Solution solution = IncKnap.solve(read("public/cities/" + row[0]), options);
      assertThat((double) solution.value()).as(row[0]).isBetween(0.9995 * best, upper);
      assertThat((double) solution.bound()).as(row[0]).isGreaterThanOrEqualTo(best);
      assertThat(gap(solution))
          .as(row[0])
          .isLessThanOrEqualTo(votes ? 0 : 1 - best / upper + 0.0005);
    }
  }

  @ParameterizedTest
  @CsvSource({"laminar-n47-t10", "graphic-n56-t5"})
  void matroidsOfFewHeavyItemsAreCertified(String name) {
    Solution solution =
        IncKnap.solve(read("cases/" + name), within(20_000_000).withSolver("exact"));
    assertThat(gap(solution)).isLessThan(0.001);
  }

  @Test
  void lazyGreedyIsNotMisledByALoop() {
    Options options = Options.DEFAULT.withSolver("lazy-greedy");
    assertThat(IncKnap.solve(read("cases/lazy-greedy-loop"), options).value()).isEqualTo(1000);
  }

  private static double gap(Solution solution) {
    return (double) (solution.bound() - solution.value()) / (double) solution.bound();
  }

  private static Options within(long work) {
    return Options.DEFAULT.withLimits(Limits.DEFAULT.withWork(work));
  }

  private static Instance read(String path) {
    return InstanceFiles.read(SHARED.resolve(path));
  }

  private static List<String[]> rows(String path) throws IOException {
    return Files.readAllLines(SHARED.resolve(path)).stream()
        .skip(1)
        .map(line -> line.split(","))
        .toList();
  }
}
