package org.incknap.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.Status;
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
  void aChangedSuiteOrBuildIsRefused() throws IOException {
    String suite = SUITE + "solvers = ['greedy']\n";
    assertThat(new BenchRun(folder, suite).run("--shard=2/2")).isZero();
    assertThat(new BenchRun(folder, suite + "# a remark").run("--shard=2/2")).isZero();

    BenchRun changed = new BenchRun(folder, suite + "time-limit = 1");
    assertThat(changed.run()).isEqualTo(2);
    assertThat(changed.err).contains("another suite");

    BenchRun rebuilt = new BenchRun(folder, suite);
    Files.writeString(folder.resolve("plugin/New.class"), "code");
    assertThat(rebuilt.run()).isEqualTo(2);
    assertThat(rebuilt.err).contains("another build");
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
  void slurmTasksAreWrittenAsRanges() {
    assertThat(Slurm.ranges(List.of(1, 2, 3, 5, 8, 9))).isEqualTo("1-3,5,8-9");
    assertThat(Shell.line(List.of("a=1", "it's here"))).isEqualTo("a=1 'it'\\''s here'");
  }

  private static Process start(BenchRun bench) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-cp", Build.current(List.of()).classPathOption(), Main.class.getName()));
    command.addAll(bench.arguments());
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }
}
