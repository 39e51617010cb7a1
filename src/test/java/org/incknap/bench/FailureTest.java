package org.incknap.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FailureTest {
  private static final String SUITE =
      """
      [[experiment]]
      name = "sabotage"
      families = ["uncorrelated"]
      n = 20
      """;

  @TempDir Path folder;

  @Test
  void eachFailureIsRecordedAndTheRestGoOn() throws IOException {
    List<Integer> seeds =
        List.of(
            1, Saboteur.THROWS, Saboteur.FILLS_THE_HEAP, Saboteur.EXITS, Saboteur.OVERFILLS, 99);
    Path gate = folder.resolve("gate");
    String solver =
        "solvers = [{ name = 'saboteur', parameters = { gate = '%s' } }]".formatted(gate);
    BenchRun bench = new BenchRun(folder, SUITE + solver + "\nseeds = " + seeds);

    assertThat(bench.run()).isEqualTo(1);
    List<Row> rows = bench.read().rows();
    assertThat(rows)
        .extracting(Row::status)
        .containsExactly(
            Status.FEASIBLE,
            Status.ERROR,
            Status.OUT_OF_MEMORY,
            Status.ERROR,
            Status.ERROR,
            Status.FEASIBLE);
    assertThat(rows.get(1).message()).contains("on purpose", "Saboteur.java");
    assertThat(rows.get(3).message()).contains("exit code 7");
    assertThat(Path.of(Files.readString(gate))).as("a halted fork's temporary file").doesNotExist();
    assertThat(rows.get(4).message()).contains("infeasible");

    assertThat(bench.run()).as("a stored failure still fails the run").isEqualTo(1);
    assertThat(bench.err).contains("0 cells", "FAILED", "seed=11");
    assertThat(bench.run("--seed=1,99")).isZero();
    assertThat(bench.run("--seed=1,11", "--retry-failed")).isEqualTo(1);
    assertThat(bench.err).contains("1 cell ");
    assertThat(bench.read().rows()).hasSameSizeAs(seeds);
  }

  @Test
  void aCellThatHangsIsKilled() throws IOException {
    BenchRun bench =
        new BenchRun(
            folder, SUITE + "solvers = ['saboteur']\ntimeout = 1\nseeds = " + Saboteur.HANGS);
    assertThat(bench.run()).isEqualTo(1);
    assertThat(bench.read().rows()).extracting(Row::status).containsExactly(Status.TIMEOUT);
    assertThat(ProcessHandle.current().children()).isEmpty();
  }

  @Test
  void aThreadLeftRunningGivesTheNextCellAFreshFork() throws IOException {
    List<Integer> seeds = List.of(1, Saboteur.LEAVES_A_THREAD, 99);
    BenchRun bench = new BenchRun(folder, SUITE + "solvers = ['saboteur']\nseeds = " + seeds);
    assertThat(bench.run()).as(bench.err).isZero();
    List<String> forks = bench.read().rows().stream().map(Row::jmhFile).toList();
    assertThat(forks.get(1)).isEqualTo(forks.get(0)).isNotEqualTo(forks.get(2));
    assertThat(bench.read().rows())
        .as("the warm-up's thread is noted")
        .extracting(row -> row.message().contains("ran meanwhile"))
        .containsExactly(false, true, false);
  }

  @Test
  void aValueAboveAnotherSolversBoundFailsTheRun() throws IOException {
    BenchRun bench =
        new BenchRun(
            folder,
            SUITE + "solvers = ['greedy', 'saboteur']\nseeds = " + Saboteur.UNDERSTATES_THE_BOUND);
    assertThat(bench.run()).isEqualTo(1);
    assertThat(bench.err).contains("INVALID BOUND", "above the bound 1 of saboteur");
  }

  @Test
  void aRefusalIsSkippedAndIsNoFailure() throws IOException {
    BenchRun bench =
        new BenchRun(
            folder,
            """
            [[experiment]]
            name = "refusals"
            families = ["uncorrelated", { name = "coverage", parameters = { overlap = 1 } }]
            n = 20
            periods = [2, 7]
            solvers = ["saboteur"]
            """);
    assertThat(bench.run()).as(bench.err).isZero();
    List<Row> rows = bench.read().rows();
    assertThat(rows)
        .extracting(Row::status)
        .containsExactly(Status.SKIPPED, Status.SKIPPED, Status.FEASIBLE, Status.SKIPPED);
    assertThat(rows.get(3).message()).contains("dislikes seven periods");
  }
}
