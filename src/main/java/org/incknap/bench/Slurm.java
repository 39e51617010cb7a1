package org.incknap.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.incknap.bench.store.ResultFolder;
import org.incknap.bench.store.Shard;
import org.incknap.bench.suite.CellJob;
import org.incknap.bench.suite.Variant;

/** Submits a suite as a Slurm job array, one task per shard, all writing to one shared folder. */
public final class Slurm {
  /** The JVM that supervises the forks, and what a fork takes besides its heap. */
  private static final long OVERHEAD_MB = 1024;

  private static final Pattern CLUSTERS = Pattern.compile("(?:^| )(?:--clusters?[= ]|-M ?)(\\S+)");

  private final int shards;
  private final boolean exclusive;
  private final List<String> options;
  private final SystemCommands commands;

  /**
   * @param shards how many parts the suite is cut into
   * @param exclusive whether each task gets a node to itself
   * @param options passed to sbatch last, so that they override ours
   */
  public Slurm(int shards, boolean exclusive, List<String> options) {
    this(shards, exclusive, options, SystemCommands.REAL);
  }

  Slurm(int shards, boolean exclusive, List<String> options, SystemCommands commands) {
    if (shards < 1 || shards > Shard.MOST) {
      throw new IllegalArgumentException("--shards must be from 1 to " + Shard.MOST);
    }
    this.shards = shards;
    this.exclusive = exclusive;
    this.options = options;
    this.commands = commands;
  }

  /** A task that is waiting or running: its array's number, its own, and its script. */
  private record Queued(String job, String task, String script) {}

  /**
   * Submits the shards that lack cells and are not in the queue, and says what it did; empty if no
   * shard lacks any.
   *
   * @param command runs a shard once {@code --shard} is appended
   */
  public Optional<String> submit(
      Harness harness, CellSelection selection, Path path, List<String> command)
      throws IOException, InterruptedException {
    try (ResultFolder folder = harness.open(path, selection)) {
      // From the look at the queue to the submission, so that two commands cannot both submit.
      return folder.exclusively(() -> submitMissing(folder, harness, selection, command));
    }
  }

  private Optional<String> submitMissing(
      ResultFolder folder, Harness harness, CellSelection selection, List<String> command)
      throws IOException, InterruptedException {
    Path logs = folder.path().resolve("slurm");
    Path script = logs.resolve("shards-" + shards + ".sh");
    // The queue first: a task that ends meanwhile has stored its rows by then.
    List<Queued> queue = queued(logs);
    List<Integer> tasks = unfinished(selection, harness.ledger(folder));
    if (tasks.isEmpty()) {
      return Optional.empty();
    }
    // A task of another count of shards may share cells with any of these.
    tasks.removeIf(
        task ->
            queue.stream()
                .anyMatch(
                    q -> q.task.equals(task.toString()) || !q.script.equals(script.toString())));
    if (tasks.isEmpty()) {
      List<String> jobs = queue.stream().map(Queued::job).distinct().toList();
      return Optional.of(
          "Nothing was submitted: the unfinished shards are still queued or running, in job "
              + String.join(", ", jobs));
    }
    folder.attach("slurm/" + script.getFileName(), script(command));
    List<String> sbatch = new ArrayList<>(List.of("sbatch", "--array=" + ranges(tasks)));
    sbatch.add("--job-name=incknap-" + selection.suite().name());
    sbatch.add("--output=" + logs.toString().replace("%", "%%") + "/%A_%a.log");
    sbatch.addAll(resources(selection.jobs()));
    sbatch.addAll(options);
    sbatch.add(script.toString());
    return Optional.of(ask(sbatch) + " (shards " + ranges(tasks) + " of " + shards + ")");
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

  private List<Integer> unfinished(CellSelection selection, Ledger ledger) {
    List<CellSelection> parts = selection.split(shards);
    return IntStream.rangeClosed(1, shards)
        .filter(task -> !ledger.lacking(parts.get(task - 1).jobs()).isEmpty())
        .boxed()
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** The tasks whose script lies in the folder. */
  private List<Queued> queued(Path logs) throws IOException, InterruptedException {
    return askCluster("squeue", "--noheader", "--all", "--array", "--format=%F %K %o")
        .lines()
        .map(line -> line.split(" ", 3))
        .filter(fields -> fields.length == 3 && fields[2].startsWith(logs + File.separator))
        .map(fields -> new Queued(fields[0], fields[1], fields[2]))
        .toList();
  }

  /** What the most demanding cell needs. */
  private List<String> resources(List<CellJob> jobs) throws IOException, InterruptedException {
    List<String> asked =
        new ArrayList<>(exclusive ? List.of("--nodes=1", "--exclusive") : List.of("--nodes=1"));
    // A cluster that does not count memory gives each node 1 MB, and refuses whoever asks for more.
    // Slurm also refuses two ways of asking at once.
    if (mostOfAnyNode("%m") > 1
        && options.stream().noneMatch(option -> option.matches("--mem(-per-.pu)?([= ].*)?"))) {
      asked.add("--mem=" + jobs.stream().mapToLong(Slurm::megabytes).max().orElseThrow() + "M");
    }
    int threads = jobs.stream().mapToInt(job -> job.variant().threads()).max().orElseThrow();
    if (threads > 1) {
      asked.add("--cpus-per-task=" + Math.min(threads, mostOfAnyNode("%c")));
    }
    return asked;
  }

  private static long megabytes(CellJob job) {
    Variant variant = job.variant();
    long outsideTheHeap =
        variant.isForeign() || variant.launch() == Variant.Launch.WHOLE_COMMAND
            ? variant.toLimits().memoryBytes() >> 20
            : 0;
    return OVERHEAD_MB + job.timing().heapMegabytes() + outsideTheHeap;
  }

  private long mostOfAnyNode(String field) throws IOException, InterruptedException {
    return askCluster("sinfo", "--noheader", "--exact", "--format=" + field)
        .lines()
        .map(String::strip)
        .filter(line -> line.matches("\\d{1,18}"))
        .mapToLong(Long::parseLong)
        .max()
        .orElse(Long.MAX_VALUE);
  }

  private String script(List<String> command) {
    return "#!/bin/sh\nexec %s --shard \"$SLURM_ARRAY_TASK_ID/%s\"\n"
        .formatted(Shell.line(command), shards);
  }

  /** Asks about the clusters that sbatch is told to use. */
  private String askCluster(String... command) throws IOException, InterruptedException {
    String clusters = Objects.requireNonNullElse(System.getenv("SBATCH_CLUSTERS"), "");
    for (Matcher found = CLUSTERS.matcher(String.join(" ", options)); found.find(); ) {
      clusters = found.group(1);
    }
    List<String> words = new ArrayList<>(List.of(command));
    if (!clusters.isEmpty()) {
      words.add("--clusters=" + clusters);
    }
    return ask(words);
  }

  private String ask(List<String> command) throws IOException, InterruptedException {
    return commands
        .output(command)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "--slurm needs sbatch, squeue and sinfo on the PATH; for another scheduler, use --shard i/k"));
  }
}
