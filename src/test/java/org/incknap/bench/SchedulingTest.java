package org.incknap.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.incknap.bench.suite.CellJob;
import org.incknap.bench.suite.Suite;
import org.incknap.bench.suite.Suites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The order of forks, and what is asked of Slurm and the system, which are played by this test. */
class SchedulingTest {
  private static final String SUITE =
      """
      [[experiment]]
      name = "e"
      families = "weak"
      n = 5
      seeds = [1, 2, 3]
      solvers = ["greedy", { name = "auto", label = "auto", threads = 4 }]
      heap-mb = 100
      forks = 3
      """;

  @TempDir Path folder;

  private final List<List<String>> submitted = new ArrayList<>();
  private String queue = "";
  private String cluster = "";
  private String nodeMemory = "64000";

  @Test
  void comparedMethodsTakeTurnsInChangingOrder() throws IOException {
    List<CellJob> jobs = suite().jobs();
    assertThat(turns(Batches.of(jobs, job -> 0)))
        .containsExactly("greedy 0", "auto 0", "auto 1", "greedy 1", "greedy 2", "auto 2");
    assertThat(turns(Batches.of(jobs, job -> job.cell().solver().equals("auto") ? 2 : 1)))
        .containsExactly("greedy 1", "greedy 2", "auto 2");
  }

  @Test
  void onlyShardsThatAreNotQueuedAreSubmitted() throws Exception {
    assertThat(submit(3)).contains("shards 1-3 of 3");
    String script = submitted.get(0).get(submitted.get(0).size() - 1);
    queue = "7 1 %s\n7 3 %s\n9 2 /elsewhere/slurm/shards-3.sh".formatted(script, script);
    assertThat(submit(3)).contains("shards 2 of 3");
    assertThat(submit(2)).contains("Nothing was submitted", "job 7");
    queue += "\n8 2 " + script;
    assertThat(submit(3)).contains("Nothing was submitted", "job 7, 8");
    assertThat(submitted).hasSize(2);
  }

  @Test
  void tasksAskForMemoryWhereSlurmWouldAcceptThat() throws Exception {
    submit(1);
    submit(1, "--mem-per-cpu=2G");
    nodeMemory = "1";
    submit(1);
    assertThat(submitted.get(0)).contains("--mem=1124M", "--cpus-per-task=2");
    assertThat(submitted.subList(1, 3)).noneMatch(words -> words.contains("--mem=1124M"));
  }

  @Test
  void theQueueIsThatOfTheClusterThatIsSubmittedTo() throws Exception {
    submit(1);
    queue = "CLUSTER: far\n7 1 " + submitted.get(0).get(submitted.get(0).size() - 1);
    cluster = "far";
    assertThat(submit(1, "--clusters=far")).contains("Nothing was submitted");
    assertThat(submit(1, "--time=5", "-M", "far")).contains("Nothing was submitted");
    assertThat(submit(1, "-Mfar")).contains("Nothing was submitted");
    assertThat(submit(1)).contains("shards 1 of 1");
  }

  @Test
  void slurmTasksAreWrittenAsRanges() {
    assertThat(Slurm.ranges(List.of(1, 2, 3, 5, 8, 9))).isEqualTo("1-3,5,8-9");
    assertThat(Shell.line(List.of("a=1", "it's here"))).isEqualTo("a=1 'it'\\''s here'");
  }

  @Test
  void aMacIsAskedForItsHostAndCpu() throws InterruptedException {
    Map<String, String> mac =
        Map.of("kern.hostname", "studio", "machdep.cpu.brand_string", "Apple M2");
    assertThat(
            Machine.environment(folder, command -> Optional.of(mac.get(command.get(2))))
                .properties())
        .containsEntry("host", "studio")
        .containsEntry("cpu", "Apple M2");
  }

  private Suite suite() throws IOException {
    return Suites.load(
        Files.writeString(folder.resolve("s.toml"), SUITE).toString(), null, List.of());
  }

  private String submit(int shards, String... options) throws Exception {
    Harness harness =
        new Harness(
            BenchRun.study(suite()), new Retry(false, false), new PrintWriter(new StringWriter()));
    return new Slurm(shards, true, List.of(options), this::answer)
        .submit(harness, new CellSelection(suite()), folder.resolve("my run"), List.of("java"))
        .orElseThrow();
  }

  private Optional<String> answer(List<String> command) {
    if (command.get(0).equals("sbatch")) {
      submitted.add(command);
      return Optional.of("Submitted batch job 7");
    }
    String node = command.contains("--format=%m") ? nodeMemory : "2";
    boolean there = cluster.isEmpty() || command.contains("--clusters=" + cluster);
    return Optional.of(command.get(0).equals("squeue") ? (there ? queue : "") : node);
  }

  private static List<String> turns(List<Batches.Batch> batches) {
    return batches.stream()
        .map(batch -> batch.jobs().get(0).cell().method() + " " + batch.round())
        .toList();
  }
}
