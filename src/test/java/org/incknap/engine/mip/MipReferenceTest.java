package org.incknap.engine.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.incknap.io.InstanceFiles;
import org.incknap.model.Solution;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.incknap.testing.Scripted;
import org.incknap.testing.SmallInstances;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("reference")
class MipReferenceTest {
  @ParameterizedTest
  @EnumSource(Backend.class)
  void provesTheKnownOptimaOfEveryFunctionThatItAccepts(Backend backend) throws IOException {
    assumeTrue(MipSolver.SCIP.refusal(SmallInstances.modular(1, 1, 1)).isEmpty());
    Path folder = Path.of(System.getProperty("reference.dir"), "reference", "structured");
    List<String> rows =
        Files.readAllLines(folder.resolve("expected.csv")).stream()
            .filter(
                row ->
                    row.endsWith(",true") || (row.endsWith(",false") && !row.startsWith("linear")))
            .toList();
    assertThat(rows).anyMatch(row -> row.endsWith(",false"));
    Options options = Options.DEFAULT.withSolver(backend.solverName).withLimits(Scripted.AMPLE);
    for (String row : rows) {
      String[] cells = row.split(",", -1);
      Solution solution = IncKnap.solve(InstanceFiles.read(folder.resolve(cells[0])), options);
      assertThat(solution.value()).as(row).isEqualTo(Long.parseLong(cells[1]));
      assertThat(solution.isOptimal()).as(row).isTrue();
    }
  }
}
