package org.incknap.engine.conditions.prerequisites;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.incknap.io.InstanceFiles;
import org.incknap.io.ReadOptions;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.Solution;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code auto} under work limits, against optima that HiGHS proved and best-known values. */
@Tag("reference")
class PublishedPrerequisitesTest {
  private static final Path SHARED = Path.of(System.getProperty("reference.dir", ""));

  @ParameterizedTest
  @CsvSource({"nrp1, 0.5, 1836", "nrp4, 0.7, 20912", "nrp-e2, 0.5, 10381", "nrp-m3, 0.3, 10391"})
  void provesNextReleaseOptima(String name, BigDecimal fraction, long optimum) {
    Path file = SHARED.resolve("public/next-release/" + name + ".txt");
    ReadOptions options = ReadOptions.DEFAULT.withWeightFractions(List.of(fraction));
    Solution solution = solve(InstanceFiles.read(file, options), 200_000_000);
    assertThat(List.of(solution.value(), solution.bound())).containsOnly(optimum);
  }

  @ParameterizedTest
  @CsvSource({"385_400_0.10_0.75, 10600", "600_585_0.15_0.85, 9357", "785_800_0.10_0.75, 9384"})
  void reachesBestKnownSetUnions(String name, long best) {
    Path file = SHARED.resolve("public/set-union/sukp_" + name + ".txt.gz");
    assertThat(solve(InstanceFiles.read(file), 200_000_000).value()).isGreaterThanOrEqualTo(best);
  }

  @Test
  void certifiesProjectsInPhases() {
    Instance phases = InstanceFiles.read(SHARED.resolve("reference/shapes/phases-n900-t20"));
    assertThat(solve(phases, 60_000_000).gap()).isLessThan(0.0005);
  }

  @Test
  void comesCloseToTheOptimumOfAMineUnderItsOwnLimits() {
    Instance mine = InstanceFiles.read(SHARED.resolve("public/minelib/newman1.cpit.gz"));
    Solution solution = solve(mine, 2_000_000_000);
    // The optimum is 24,176,865 and the linear relaxation 24,486,184.
    assertThat(mine.units().value(solution.value()).doubleValue()).isBetween(24.16e6, 24_176_866.0);
    assertThat(mine.units().value(solution.bound()).doubleValue()).isBetween(24_176_864.0, 24.49e6);
  }

  private static Solution solve(Instance instance, long work) {
    return IncKnap.solve(instance, Options.DEFAULT.withLimits(Limits.DEFAULT.withWork(work)));
  }
}
