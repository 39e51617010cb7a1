package org.incknap.bench.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.incknap.cli.Main;
import org.incknap.generate.Families;
import org.incknap.generate.Family;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The folder benchmark/, as a user would check it. */
class StandardSetTest {
  private static final Path SET = Path.of("benchmark");

  @Test
  void evaluateConfirmsEveryRecord(@TempDir Path instances) throws IOException {
    run("records", SET.toString(), "--instances", instances.toString());
    for (RecordEntry entry : entries()) {
      Path plan = SET.resolve("plans").resolve(entry.name() + ".csv");
      String json =
          run("evaluate", instances.resolve(entry.name()).toString(), plan.toString(), "--json");
      assertThat(json.lines().filter(line -> line.startsWith("  \"value\"")))
          .as(entry.name())
          .containsExactly("  \"value\": " + entry.value() + ",");
    }
  }

  @Test
  void everyFamilyIsInItAndNoPlanIsLeftOver() throws IOException {
    assertThat(entries().stream().map(entry -> entry.recipe().family()))
        .containsAll(
            Families.all().stream()
                .filter(
                    family -> family.getClass().getPackage().equals(Families.class.getPackage()))
                .map(Family::name)
                .toList());
    try (Stream<Path> plans = Files.list(SET.resolve("plans"))) {
      assertThat(plans.map(plan -> plan.getFileName().toString()))
          .containsExactlyInAnyOrderElementsOf(
              entries().stream().map(entry -> entry.name() + ".csv").toList());
    }
  }

  private static List<RecordEntry> entries() throws IOException {
    return new BenchmarkFolder(SET).entries();
  }

  private static String run(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    assertThat(Main.run(args, new PrintWriter(out), new PrintWriter(err))).as("%s", err).isZero();
    return out.toString();
  }
}
