package org.incknap.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.BufferedReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.incknap.bench.store.ForkSample;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Results;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.Status;
import org.incknap.bench.suite.Suite;
import org.incknap.bench.suite.Suites;
import org.incknap.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class ResumeTest {
  private static final String SUITE =
      """
      [[experiment]]
      name = "resume"
      families = ["uncorrelated"]
      n = 20
      """;

  @TempDir Path folder;

  @Test
  @Timeout(300)
  void aKilledRunResumesWithNothingLostOrDoubled() throws Exception {
    Path gate = folder.resolve("gate");
    BenchRun bench =
        new BenchRun(
            folder,
            SUITE
                + "seeds = [1, 2, %s, 99]\n".formatted(Saboteur.WAITS_FOR_THE_GATE)
                + "solvers = [{ name = 'saboteur', parameters = { gate = '%s' } }]"
                    .formatted(gate));
    Process process = start(bench);
    List<ProcessHandle> forks;
    try (BufferedReader log = process.inputReader()) {
      assertThat(log.lines().filter(line -> line.startsWith("[2/4")).findFirst()).isPresent();
      assertThat(bench.run()).isEqualTo(2);
      assertThat(bench.err).contains("another run is writing");
      assertThat(bench.run("--shard=2/2")).isEqualTo(2);
      BenchRun beside =
          new BenchRun(
              Files.createDirectory(folder.resolve("beside")), SUITE + "solvers = 'greedy'");
      assertThat(beside.run()).isZero();
      assertThat(beside.err).contains("another run is timing on this machine");
      Suite other = Suites.load(folder + "/beside/suite.toml", null, List.of());
      assertThatIllegalArgumentException()
          .as("a revision that takes no cells, as before a submission")
          .isThrownBy(
              () -> BenchRun.study(other).open(bench.results(), new CellSelection(other), null))
          .withMessageContaining("another run is writing");
      forks = process.children().toList();
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertThat(forks).hasSize(1);
    forks.get(0).onExit().get(60, TimeUnit.SECONDS);
    List<Row> before = bench.read().rows();
    assertThat(before).hasSize(2);

    Files.createFile(gate);
    assertThat(bench.run()).as(bench.err).isZero();
    List<Row> after = bench.read().rows();
    assertThat(after).extracting(Row::status).hasSize(4).containsOnly(Status.FEASIBLE);
    assertThat(after.subList(0, 2))
        .extracting(Row::metrics)
        .isEqualTo(List.of(before.get(0).metrics(), before.get(1).metrics()));
    assertThat(Files.readAllLines(bench.results().resolve("results.csv"))).hasSize(5);
  }

  @Test
  void shardsAddUpToTheWhole() throws IOException {
    BenchRun bench = new BenchRun(folder, SUITE + "seeds = [1, 2, 3]\nsolvers = ['greedy']");
    assertThat(bench.run("--shard=2/2")).isZero();
    assertThat(bench.read().rows()).extracting(row -> row.cell().seed()).containsExactly(2L);
    assertThat(bench.run("--shard=1/2")).isZero();
    assertThat(bench.run()).isZero();
    assertThat(bench.err).contains("3 already");
  }

  @Test
  void aDryRunListsTheFilteredCellsAndWritesNothing() throws IOException {
    BenchRun bench = new BenchRun(folder, SUITE + "seeds = [1, 2]\nsolvers = ['greedy', 'auto']");
    assertThat(bench.run("--dry-run", "--solver=auto")).isZero();
    assertThat(bench.out)
        .contains("seed=2", "Total: 2 cells (expected time")
        .doesNotContain("greedy");
    assertThat(bench.results()).doesNotExist();

    assertThat(bench.run("--solver=atuo")).isEqualTo(2);
    assertThat(bench.err).contains("no solver 'atuo'", "auto, greedy");
    assertThat(bench.run("--max-n=5")).isEqualTo(2);
    assertThat(bench.run("--shard=0/2")).isEqualTo(2);
    assertThat(bench.run("--shards=2")).isEqualTo(2);
    assertThat(bench.results()).doesNotExist();
  }

  @Test
  void forksAddUpAndOnlyBusyOnesAreMeasuredAgain() throws IOException {
    BenchRun bench = new BenchRun(folder, SUITE + "solvers = ['greedy']\nforks = 2");
    assertThat(bench.run()).as(bench.err).isZero();
    Row row = bench.read().rows().get(0);
    assertThat(row.forks()).extracting(ForkSample::jmhFile).hasSize(2).doesNotHaveDuplicates();
    assertThat(row.number(Metric.CPU_SECONDS))
        .isPositive()
        .isLessThanOrEqualTo(1.001 * row.number(Metric.SECONDS));

    Row busy = withFork(row, 555, 0).followedBy(withFork(row, 777, 1));
    Results stored = bench.read();
    new Results(stored.run(), "", List.of(busy), stored.environments()).writeCsv(bench.results());
    assertThat(bench.run()).isZero();
    assertThat(bench.err).contains("0 cells");
    assertThat(bench.out).contains("the machine was busy", "--retry-busy");

    assertThat(bench.run("--retry-busy")).isZero();
    assertThat(bench.read().rows().get(0).forks())
        .extracting(fork -> fork.number(Metric.SECONDS))
        .hasSize(2)
        .startsWith(555.0)
        .doesNotContain(777.0);
  }

  private static Row withFork(Row row, long seconds, long busy) {
    Map<Metric, BigDecimal> metrics = new HashMap<>(row.metrics());
    metrics.putAll(
        Map.of(Metric.SECONDS, BigDecimal.valueOf(seconds), Metric.BUSY, BigDecimal.valueOf(busy)));
    return new Row(
        row.cell(),
        row.status(),
        "",
        metrics,
        List.of(),
        List.of(),
        row.environment(),
        "",
        "",
        Map.of(),
        row.credits(),
        row.origin());
  }

  private static Process start(BenchRun bench) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-cp", Build.current(List.of()).classPathOption(), Main.class.getName()));
    command.addAll(bench.arguments("--verbose"));
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }
}
