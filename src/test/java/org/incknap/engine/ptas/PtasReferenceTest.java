package org.incknap.engine.ptas;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.incknap.io.InstanceFiles;
import org.incknap.model.Solution;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.incknap.testing.Scripted;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("reference")
class PtasReferenceTest {
  @Test
  void establishesItsEpsilonOnSpreadCosts() throws IOException {
    Path wild = Path.of(System.getProperty("reference.dir"), "reference", "wild");
    List<String> rows = Files.readAllLines(wild.resolve("expected.csv"));
    assertThat(rows).hasSizeGreaterThan(30);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split(",", -1);
      Solution solution = established(wild.resolve(cells[0]));
      assertThat(solution.bound()).as(cells[0]).isGreaterThanOrEqualTo(Long.parseLong(cells[1]));
      assertThat(solution.value()).as(cells[0]).isLessThanOrEqualTo(Long.parseLong(cells[2]));
    }
  }

  @Test
  void establishesItsEpsilonOnProfitsOfManyScales() {
    established(Path.of(System.getProperty("reference.dir"), "cases", "ptas-scales-n40"));
  }

  private static Solution established(Path instance) {
    Options options =
        Options.DEFAULT.withSolver("ptas").withLimits(Scripted.AMPLE.withWork(20_000_000));
    Solution solution = IncKnap.solve(InstanceFiles.read(instance), options);
    assertThat(solution.gap()).as("%s", instance).isLessThanOrEqualTo(0.1);
    assertThat(solution.notes()).isEmpty();
    return solution;
  }
}
