package org.incknap.io;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.incknap.io.Fixtures.ONE_PERIOD;
import static org.incknap.io.Fixtures.file;
import static org.incknap.io.Fixtures.items;
import static org.incknap.io.Fixtures.periods;
import static org.incknap.io.Fixtures.value;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.incknap.generate.Families;
import org.incknap.generate.Family;
import org.incknap.generate.Recipe;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.model.Units;
import org.incknap.util.AtomicFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WritingTest {
  private static final Instance AWKWARD =
      Instance.builder()
          .ids(List.of("=1+1", "'-x", "a,\"b\"\nc;é"))
          .labels(List.of("@Q1", "Q2"))
          .profits(1234, 20, 0)
          .weights(1, 10_000_000, 3)
          .capacities(5, 20_000_000)
          .deltas(10, 5)
          .units(new Units(3, 7, 1))
          .build();

  @TempDir Path folder;

  static Stream<String> families() {
    return Families.all().stream().map(Family::name);
  }

  @ParameterizedTest
  @MethodSource("families")
  void everyFunctionSurvivesTheRoundTrip(String family) throws IOException {
    Instance original = Families.generate(Recipe.of(family, 40, 4, 7));
    InstanceFiles.write(original, folder);
    Instance copy = InstanceFiles.read(folder);
    assertThat(items(copy) + periods(copy)).isEqualTo(items(original) + periods(original));
    Random random = new Random(1);
    for (int k = 0; k < 50; k++) {
      int[] set = IntStream.range(0, original.size()).filter(i -> random.nextBoolean()).toArray();
      assertThat(copy.units().profit(value(copy, set)))
          .isEqualTo(original.units().profit(value(original, set)));
    }
  }

  @Test
  void textStaysTextAndNumbersStayPlain() throws IOException {
    InstanceFiles.write(AWKWARD, folder);
    assertThat(Files.readString(folder.resolve("items.csv")))
        .isEqualTo(
            """
            id,profit,weight
            '=1+1,1.234,0.0000001
            ''-x,0.02,1
            \"a,\"\"b\"\"
            c;é\",0,0.0000003
            """);
    assertThat(Files.readString(folder.resolve("periods.csv")))
        .isEqualTo("period,capacity,delta\n'@Q1,0.0000005,1\nQ2,2,0.5\n");
    Instance copy = InstanceFiles.read(folder);
    assertThat(items(copy) + periods(copy)).isEqualTo(items(AWKWARD) + periods(AWKWARD));
  }

  @Test
  void aPlanHasAByteOrderMarkOnlyIfItNeedsOne() throws IOException {
    Path file = folder.resolve("plan.csv");
    InstanceFiles.writePlan(AWKWARD, Plan.of(0, 1, Plan.NEVER), file);
    assertThat(Files.readString(file))
        .isEqualTo(
            "id,period,label,weight,profit\n'=1+1,1,'@Q1,0.0000001,1.234\n''-x,2,Q2,1,0.02\n");
    InstanceFiles.writePlan(AWKWARD, Plan.of(0, 1, 1), file);
    assertThat(Files.readString(file)).startsWith("\uFEFFid,");
  }

  @Test
  void anotherInstanceIsReplacedOnlyOnRequest() throws IOException {
    Instance grouped = Families.generate(Recipe.of("partition", 10, 2, 1));
    InstanceFiles.write(grouped, folder);
    InstanceFiles.write(grouped, folder);
    file(folder, "notes.txt", "mine");
    assertThatThrownBy(() -> InstanceFiles.write(AWKWARD, folder)).hasMessageContaining("--force");
    assertThat(periods(InstanceFiles.read(folder))).isEqualTo(periods(grouped));
    InstanceFiles.write(AWKWARD, folder, REPLACE_EXISTING);
    assertThat(folder.toFile().list()).containsOnly("items.csv", "periods.csv", "notes.txt");
  }

  @Test
  void convertingKeepsNamesAndNeverReplacesItsInput() throws IOException {
    Path items = file(folder, "items.csv", "Cost;Value;From;To\n1,5;2;Ely;Diss\n");
    Path out = folder.resolve("out");
    InstanceFiles.convert(items, ReadOptions.DEFAULT, out);
    assertThat(out.toFile().list()).containsOnly("items.csv");
    assertThat(out.resolve("items.csv")).hasContent("id,profit,weight,from,to\ni1,2,1.5,Ely,Diss");
    for (Path input : List.of(items, folder)) {
      assertThatThrownBy(
              () -> InstanceFiles.convert(input, ONE_PERIOD, out.resolve(".."), REPLACE_EXISTING))
          .hasMessageContaining("never overwritten");
    }
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = file(folder, "plan.csv", "old");
    AtomicFile.Content failing =
        out -> {
          out.write("new".repeat(100_000));
          throw new IOException("disk full");
        };
    assertThatThrownBy(() -> AtomicFile.write(file, failing))
        .hasMessageEndingWith("plan.csv: disk full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsOnly("plan.csv");
  }
}
