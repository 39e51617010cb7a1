package org.incknap.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.Status;
import org.incknap.io.InstanceFiles;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Solvers that run in a process of their own, measured against records. */
class OutsideSolversTest {
  private static final String SUITE =
      """
      [[experiment]]
      name = "outside"
      files = [{ path = "k.txt", best-known = "best.csv" }]
      """;

  @TempDir Path folder;

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aProgramsClaimIsStoredAndChecked() throws IOException {
    writeInstance(11);
    Files.writeString(folder.resolve("mine.sh"), "echo hello $1; echo plan 0 0 1; echo bound 7\n");
    BenchRun bench =
        new BenchRun(
            folder, SUITE + "solvers = [{ name = 'mine', command = ['sh', 'mine.sh', '{seed}'] }]");
    assertThat(bench.run()).as(bench.err).isEqualTo(1);
    assertThat(bench.err).contains("INVALID BOUND", "worth 11, above the claimed bound 7 of mine");
    Row row = bench.read().rows().get(0);
    assertThat(row.status()).isEqualTo(Status.FEASIBLE);
    assertThat(row.number(Metric.VALUE)).isEqualTo(7).isEqualTo(row.number(Metric.CLAIMED_BOUND));
    assertThat(row.number(Metric.BOUND)).isGreaterThanOrEqualTo(11);
    assertThat(row.number(Metric.CLOSED_SECONDS)).isPositive();
    assertThat(bench.results().resolve("logs/" + row.cell().key() + ".log")).hasContent("hello 1");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anAnswerToSigtermCountsAndALaterOneIsMarked() throws IOException {
    // The reduction drops the first item, so the plan that counts has to be mapped back.
    Files.writeString(folder.resolve("k.csv"), "id,profit,weight\nz,0,1\na,5,2\nb,7,3\n");
    BenchRun bench =
        new BenchRun(
            folder,
            """
        [[experiment]]
        name = "limit"
        files = { path = "k.csv", capacities = 9 }
        time-limit = 1
        solver-seeds = %s
        solvers = [
          { name = "prompt", command = ["sh", "-c", "trap 'echo plan 1 1; exit' TERM; sleep 99 & wait"] },
          { name = "tardy", command = ["sh", "-c", "trap '' TERM; echo plan 1 0; sleep 1.5; echo plan 1 1; echo bound 12"] },
          "saboteur",
        ]
        """
                .formatted(Saboteur.IMPROVES_LATE));
    assertThat(bench.run()).as(bench.err).isZero();
    List<Row> rows = bench.read().rows();
    assertThat(rows)
        .extracting(row -> row.cell().solver())
        .containsExactly("prompt", "saboteur", "tardy");
    assertThat(rows.get(0).number(Metric.VALUE)).isEqualTo(12);
    assertThat(rows.get(0).wasLate()).isFalse();
    for (Row late : rows.subList(1, 3)) {
      assertThat(late.status()).isEqualTo(Status.FEASIBLE);
      assertThat(late.wasLate()).isTrue();
      assertThat(late.number(Metric.VALUE))
          .isEqualTo(5)
          .isEqualTo(late.number(Metric.REDUCED_VALUE));
      assertThat(late.number(Metric.LATE_VALUE)).isEqualTo(12);
      assertThat(late.number(Metric.BEST_SECONDS)).isLessThan(1);
      assertThat(late.has(Metric.CLAIMED_BOUND)).isFalse();
      assertThat(late.trace()).allMatch(point -> point.value().intValue() <= 5);
      assertThat(late.message()).contains("worth 12 came late");
    }
    assertThat(bench.command("verify", bench.results().toString())).as(bench.err).isZero();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void resourcesReachOnlyThoseWhoKnowThemAndMayLeaveARowWithoutAPlan() throws IOException {
    // Both items are required, and the crew allows one a period. The seed picks the answer.
    Path crew = Files.createDirectory(folder.resolve("crew"));
    Files.writeString(crew.resolve("items.csv"), "id,profit,weight\na,5,1\nb,7,1\n");
    Files.writeString(crew.resolve("periods.csv"), "capacity\n9\n9\n");
    Files.writeString(crew.resolve("conditions.csv"), "id,status\na,required\nb,required\n");
    Files.writeString(crew.resolve("resource-limits.csv"), "resource,period,limit\ncrew,,1.5\n");
    Files.writeString(
        crew.resolve("resource-uses.csv"), "id,resource,amount\na,crew,1\nb,crew,1\n");
    Files.writeString(
        folder.resolve("mine.sh"),
        """
        cat "$1/resource-limits.csv"
        case $2 in 1) echo plan 2 1 ;; 2) echo plan 1 1 ;; 4) trap '' TERM; sleep 1.5; echo plan 2 1 ;; esac
        """);
    BenchRun bench =
        new BenchRun(
            folder,
            """
        [[experiment]]
        name = "crew"
        files = "crew"
        solvers = [
          { name = "mine", command = ["sh", "mine.sh", "{instance}", "{seed}"], solver-seeds = [1, 2, 3] },
          { name = "mine", command = ["sh", "mine.sh", "{instance}", "{seed}"], solver-seeds = 4, time-limit = 1 },
          "saboteur",
        ]
        """);
    assertThat(bench.run()).as(bench.err).isEqualTo(1);
    List<Row> rows = bench.read().rows();
    assertThat(rows)
        .extracting(Row::status)
        .map(Status::label)
        .map(label -> label.replace("optimal", "feasible"))
        .containsExactly("feasible", "error", "no-plan", "no-plan", "skipped");
    assertThat(rows.get(0).number(Metric.VALUE))
        .isEqualTo(19)
        .isEqualTo(rows.get(3).number(Metric.LATE_VALUE));
    assertThat(rows.get(1).message()).contains("infeasible", "crew");
    assertThat(rows.get(2).metrics()).containsKey(Metric.SECONDS).doesNotContainKey(Metric.VALUE);
    assertThat(bench.results().resolve(rows.get(0).logFile(1))).content().contains("crew,,15,");
    assertThat(bench.command("verify", bench.results().toString())).as(bench.err).isZero();
    assertThat(bench.out).contains("1 of 1");
  }

  @Test
  void aWholeCommandThatBreaksARecordLeavesItsPlan() throws IOException {
    writeInstance(10);
    BenchRun bench =
        new BenchRun(folder, SUITE + "solvers = [{ name = 'exact', whole-command = true }]");
    assertThat(bench.run()).as(bench.err).isZero();
    assertThat(bench.out).contains("RECORD BROKEN on k.txt, by exact whole-command");
    assertThat(bench.read().rows()).extracting(Row::status).containsExactly(Status.OPTIMAL);
    Instance instance = InstanceFiles.read(folder.resolve("k.txt"));
    Plan plan = InstanceFiles.readPlan(instance, bench.results().resolve("plans/k.txt.csv"));
    assertThat(Evaluation.of(instance, plan).value()).isEqualTo(11);
  }

  /** The optimum is 11, by the first two items. */
  private void writeInstance(int record) throws IOException {
    Files.writeString(folder.resolve("best.csv"), "file,best\nk.txt," + record + "\n");
    Files.writeString(folder.resolve("k.txt"), "3 10\n5 4\n6 6\n7 10\n");
  }
}
