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
import org.incknap.io.InstanceFiles;
import org.incknap.model.Instance;
import org.incknap.testing.BruteForce;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command {@code records}, on a set of two small instances. */
class BenchmarkFolderTest {
  @TempDir Path folder;
  private String printed = "";

  @BeforeEach
  void writeRowsWithoutRecords() throws IOException {
    Files.writeString(
        folder.resolve("records.csv"),
        """
        name,family,n,periods,seed,parameters,value,bound,solver
        a,strong,14,3,1,,,,
        b,coverage,12,3,2,fill=0.4 overlap=1,,,
        """);
  }

  @Test
  void recordsRiseToTheOptimumAndNeverFall() throws IOException {
    assertThat(records()).isEqualTo(1);
    assertThat(printed).contains("a: it has no record yet");
    assertThat(records("--improve", "--solver", "greedy")).isZero();
    RecordEntry greedy = entry(0);
    assertThat(records("--improve", "--solver", "exact")).isZero();
    assertThat(printed).contains("better plan", "Proved optimal: 2");
    for (int row = 0; row < 2; row++) {
      assertThat(entry(row).value())
          .isEqualTo(BruteForce.optimum(instance(row)))
          .isEqualTo(entry(row).bound());
    }
    RecordEntry best = entry(0);
    assertThat(best.value()).isGreaterThan(greedy.value());
    Path worse = Files.writeString(folder.resolve("a.csv"), "id,period\n");
    assertThat(records("--offer", worse.toString())).isZero();
    assertThat(entry(0)).isEqualTo(best);
    assertThat(records()).isZero();
  }

  @Test
  void aStaleWriterKeepsWhatAnotherStored() throws IOException {
    records("--improve", "--solver", "greedy");
    BenchmarkFolder set = new BenchmarkFolder(folder);
    RecordEntry stale = entry(0);
    var plan = set.plan(stale, instance(0)).orElseThrow();
    records("--improve", "--solver", "exact");
    List<RecordEntry> best = set.entries();
    set.submit(stale, instance(0), plan, stale.bound(), "late");
    assertThat(set.entries()).isEqualTo(best);
    assertThat(records()).isZero();
  }

  @Test
  void anOfferedPlanIsCreditedIfItIsFeasibleAndBetter() throws IOException {
    Path plans = optimalPlansBesideGreedyRecords();
    Files.writeString(
        plans.resolve("b.csv"),
        "id,period\ni1,1\ni2,1\ni3,1\ni4,1\ni5,1\ni6,1\ni7,1\ni8,1\ni9,1\n");
    RecordEntry untouched = entry(1);
    assertThat(records("--offer", plans.toString(), "--credit", "my solver")).isEqualTo(1);
    assertThat(printed).contains("b: the offered plan was not taken");
    assertThat(entry(0).value()).isEqualTo(BruteForce.optimum(instance(0)));
    assertThat(entry(0).solver()).isEqualTo("my solver");
    assertThat(entry(1)).isEqualTo(untouched);
  }

  @Test
  void aPlanAboveTheBoundIsKeptAndReported() throws IOException {
    Path plans = optimalPlansBesideGreedyRecords();
    RecordEntry old = entry(0);
    store(new RecordEntry("a", old.recipe(), old.value(), old.value(), "wrong"));
    assertThat(records("--offer", plans.resolve("a.csv").toString())).isEqualTo(1);
    assertThat(printed).contains("which was wrong");
    assertThat(entry(0).bound()).isGreaterThan(entry(0).value());
    assertThat(entry(0).value()).isGreaterThan(old.value());
  }

  @Test
  void aDamagedPlanIsReportedAndItsValueStays() throws IOException {
    records("--improve", "--solver", "exact");
    RecordEntry best = entry(0);
    Files.writeString(folder.resolve("plans/a.csv"), "id,period\n");
    assertThat(records("--improve", "--solver", "greedy")).isEqualTo(1);
    assertThat(printed).contains("a: its plan is worth 0, not " + best.value());
    assertThat(entry(0)).isEqualTo(best);
    assertThat(records("--improve", "--solver", "exact")).isZero();
  }

  @Test
  void aSolverThatRefusesAnInstancePassesOverIt() {
    records("--improve", "--solver", "greedy");
    assertThat(records("--improve", "--solver", "h1")).isZero();
    assertThat(printed).contains("b is passed over");
  }

  @Test
  void writesTheSelectedInstances() throws IOException {
    records("--improve", "--only", "^b$", "--instances", folder.resolve("out").toString());
    assertThat(BruteForce.optimum(InstanceFiles.read(folder.resolve("out/b"))))
        .isEqualTo(entry(1).value());
    assertThat(folder.resolve("out/a")).doesNotExist();
    assertThat(records("--only", "c")).isEqualTo(2);
    assertThat(records("--offer", folder.resolve("out").toString())).isEqualTo(2);
  }

  private Path optimalPlansBesideGreedyRecords() throws IOException {
    String empty = Files.readString(folder.resolve("records.csv"));
    records("--improve", "--solver", "exact");
    Path plans = Files.move(folder.resolve("plans"), folder.resolve("offered"));
    Files.writeString(folder.resolve("records.csv"), empty);
    records("--improve", "--solver", "greedy");
    return plans;
  }

  private void store(RecordEntry first) throws IOException {
    Files.writeString(folder.resolve("records.csv"), RecordBook.format(List.of(first, entry(1))));
  }

  private RecordEntry entry(int row) throws IOException {
    return new BenchmarkFolder(folder).entries().get(row);
  }

  private Instance instance(int row) throws IOException {
    return Families.generate(entry(row).recipe());
  }

  private int records(String... options) {
    StringWriter text = new StringWriter();
    PrintWriter both = new PrintWriter(text);
    String[] args =
        Stream.concat(Stream.of("records", folder.toString()), Stream.of(options))
            .toArray(String[]::new);
    int status = Main.run(args, both, both);
    printed = text.toString();
    return status;
  }
}
