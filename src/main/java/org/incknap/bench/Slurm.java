package org.incknap.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.incknap.bench.store.ResultFolder;
import org.incknap.bench.store.Results;
import org.incknap.bench.store.Shard;

/**
 * Submits a suite as a Slurm job array, one task per shard, all writing to one shared folder.
 *
 * @param shards how many parts the suite is cut into
 * @param exclusive whether each task gets a node to itself
 * @param options passed to sbatch last, so that they override ours
 */
public record Slurm(int shards, boolean exclusive, List<String> options) {
  /** Refuses a count that gives no valid shards. */
  public Slurm {
    if (shards < 1 || shards > Shard.MOST) {
      throw new IllegalArgumentException("--shards must be from 1 to " + Shard.MOST);
    }
  }

  /**
   * Submits the shards that lack cells, and returns what sbatch said; empty if none lacks any.
   *
   * @param command runs a shard once {@code --shard} is appended
   */
  public Optional<String> submit(
      Harness harness, CellSelection selection, Path path, List<String> command)
      throws IOException, InterruptedException {
    List<CellSelection> parts = selection.split(shards);
    Path logs = path.toAbsolutePath().resolve("slurm");
    String script = "shards-" + shards + ".sh";
    List<Integer> tasks = new ArrayList<>();
    try (ResultFolder folder = harness.open(path)) {
      Results stored = folder.read();
      for (int task = 1; task <= shards; task++) {
        if (!harness.lacking(parts.get(task - 1), stored).isEmpty()) {
          tasks.add(task);
        }
      }
      if (tasks.isEmpty()) {
        return Optional.empty();
      }
      folder.attach("slurm/" + script, script(command));
    }
    List<String> sbatch = new ArrayList<>(List.of("sbatch", "--array=" + ranges(tasks)));
    sbatch.add("--job-name=incknap-" + selection.suite().name());
    sbatch.add("--output=" + logs.toString().replace("%", "%%") + "/%A_%a.log");
    sbatch.addAll(exclusive ? List.of("--nodes=1", "--exclusive") : List.of("--nodes=1"));
    sbatch.addAll(options);
    sbatch.add(logs.resolve(script).toString());
    return Optional.of(execute(sbatch) + " (shards " + ranges(tasks) + " of " + shards + ")");
  }

  static String ranges(List<Integer> ascending) {
    List<String> ranges = new ArrayList<>();
    for (int from = 0, to = 1; from < ascending.size(); from = to++) {
      while (to < ascending.size() && ascending.get(to) == ascending.get(to - 1) + 1) {
        to++;
      }
      ranges.add(ascending.get(from) + (to - from > 1 ? "-" + ascending.get(to - 1) : ""));
    }
    return String.join(",", ranges);
  }

  private String script(List<String> command) {
    return "#!/bin/sh\nexec %s --shard \"$SLURM_ARRAY_TASK_ID/%s\"\n"
        .formatted(Shell.line(command), shards);
  }

  private static String execute(List<String> sbatch) throws IOException, InterruptedException {
    Process process;
    try {
      process = new ProcessBuilder(sbatch).redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "--slurm needs sbatch on the PATH; for another scheduler, use --shard i/k", e);
    }
    process.getOutputStream().close();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    if (process.waitFor() != 0) {
      throw new IOException("sbatch ended with status " + process.exitValue() + ": " + said);
    }
    return said;
  }
}
