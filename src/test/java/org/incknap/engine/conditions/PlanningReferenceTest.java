package org.incknap.engine.conditions;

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

/** Holds {@code auto} to HiGHS's results after 10 s, and to the published results for a mine. */
@Tag("reference")
class PlanningReferenceTest {
  private static final Path SHARED = Path.of(System.getProperty("reference.dir", ""));

  @Test
  void matchesHighsAndCertifiesASmallGap() throws IOException {
    Path folder = SHARED.resolve("reference").resolve("planning");
    List<String> lines = Files.readAllLines(folder.resolve("expected.csv"));
    assertThat(lines)
        .hasSizeGreaterThan(20)
        .first()
        .isEqualTo("instance,highs_10s,upper,highs_proof_seconds");
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      Instance instance = InstanceFiles.read(folder.resolve(cells[0]));
      Solution solution = solve(instance, 200_000_000);
      assertThat(solution.gap()).as(cells[0]).isLessThanOrEqualTo(instance.size() <= 40 ? 0 : 0.01);
      if (!cells[1].isEmpty()) {
        long highs = Long.parseLong(cells[1]);
        long least = cells[3].isEmpty() ? highs - highs / 2000 : highs;
        assertThat(solution.value()).as(cells[0]).isBetween(least, Long.parseLong(cells[2]));
        assertThat(solution.bound()).as(cells[0]).isGreaterThanOrEqualTo(highs);
      }
    }
  }

  @Test
  void matchesHighsUnderResources() throws IOException {
    Path folder = SHARED.resolve("reference").resolve("yearly");
    List<String> lines = Files.readAllLines(folder.resolve("expected.csv"));
    assertThat(lines).hasSizeGreaterThan(20);
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      Instance instance = InstanceFiles.read(folder.resolve(cells[0]));
      Solution solution = solve(instance, cells[0].startsWith("crews") ? 500_000_000 : 300_000_000);
      long highs = Long.parseLong(cells[1]);
      assertThat(solution.gap()).as(cells[0]).isLessThanOrEqualTo(instance.size() <= 14 ? 0 : 0.03);
      assertThat(solution.value())
          .as(cells[0])
          .isBetween(highs - highs / 1000, Long.parseLong(cells[2]));
      assertThat(solution.bound()).as(cells[0]).isGreaterThanOrEqualTo(highs);
    }
  }

  @Test
  void beatsThePublishedPlanForAMine() {
    Instance mine = InstanceFiles.read(SHARED.resolve("public").resolve("mines").resolve("kd"));
    Solution solution = solve(mine, 3_000_000_000L);
    // In dollars. The published bound of the linear relaxation is 409,511,619.
    assertThat(solution.value() / 100_000_000).isGreaterThan(409_106_524);
    assertThat(solution.bound() / 100_000_000).isBetween(409_511_500L, 409_511_700L);
  }

  private static Solution solve(Instance instance, long work) {
    return IncKnap.solve(instance, Options.DEFAULT.withLimits(Limits.DEFAULT.withWork(work)));
  }
}
