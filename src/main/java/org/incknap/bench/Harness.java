package org.incknap.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Digest;
import org.incknap.bench.store.Environment;
import org.incknap.bench.store.ResultFolder;
import org.incknap.bench.store.Results;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.RunManifest;
import org.incknap.bench.store.Shard;
import org.incknap.bench.suite.CellJob;
import org.incknap.bench.suite.Suite;

/** Runs the cells of a suite that a results folder lacks. */
public final class Harness {
  private final Suite suite;
  private final Build build;
  private final RunManifest run;
  private final boolean retryFailed;
  private final PrintWriter log;

  /** With {@code retryFailed}, a cell that is stored as failed counts as lacking. */
  public Harness(Suite suite, Build build, String command, boolean retryFailed, PrintWriter log)
      throws IOException {
    this.suite = suite;
    this.build = build;
    this.retryFailed = retryFailed;
    this.log = log;
    run =
        new RunManifest(
            RunManifest.FORMAT,
            suite.name(),
            suite.hash(),
            Build.version(),
            build.hash(),
            command,
            Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
            suite.experiments());
  }

  /** A folder that is the same for the same suite and build, and new for any other. */
  public Path defaultFolder() {
    String hash = Digest.of((run.suiteHash() + run.build()).getBytes(UTF_8));
    return Path.of("bench-results", suite.name() + "-" + hash.substring(0, 8));
  }

  /** Opens the folder for this suite and build; see {@link ResultFolder#open}. */
  public ResultFolder open(Path path) throws IOException {
    return ResultFolder.open(path, run, suite.text());
  }

  /** The selected cells that are still to be run. */
  public List<CellJob> lacking(CellSelection selection, Results stored) {
    Set<Cell> done =
        stored.rows().stream()
            .filter(row -> !(retryFailed && row.status().isFailure()))
            .map(Row::cell)
            .collect(Collectors.toSet());
    return selection.where(cell -> !done.contains(cell)).jobs();
  }

  /** Runs one shard of the selection, and returns all that the folder then holds. */
  public Results run(CellSelection selection, Shard shard, Path path)
      throws IOException, InterruptedException {
    try (ResultFolder folder = open(path)) {
      folder.claim(shard);
      CellSelection own = selection.shard(shard);
      List<CellJob> jobs = lacking(own, folder.read());
      log.println(
          "%s: %s to run, %s already in %s"
              .formatted(suite.name(), size(jobs), own.jobs().size() - jobs.size(), path));
      log.flush();
      List<List<CellJob>> batches = Batches.of(jobs);
      ProgressLog progress = new ProgressLog(batches, log);
      Environment environment = Machine.environment();
      folder.fold();
      for (List<CellJob> batch : batches) {
        for (List<CellJob> left = batch; !left.isEmpty(); ) {
          int stored = new Fork(left, folder, environment, progress::finished).run(build);
          left = left.subList(stored, left.size());
        }
        folder.fold();
      }
      return folder.read();
    }
  }

  /** One line for each selected cell that failed, and for each bound that a plan refutes. */
  public static List<String> problems(CellSelection selection, Results results) {
    Set<Cell> selected = selection.jobs().stream().map(CellJob::cell).collect(Collectors.toSet());
    List<String> problems =
        results.rows().stream()
            .filter(row -> row.status().isFailure() && selected.contains(row.cell()))
            .map(row -> "FAILED " + ProgressLog.describe(row))
            .collect(Collectors.toCollection(ArrayList::new));
    results.conflicts().forEach(conflict -> problems.add("INVALID BOUND " + conflict));
    return problems;
  }

  /** Lists the cells, then what each experiment and the whole should take. */
  public static void describe(CellSelection selection, PrintWriter out) {
    selection.jobs().forEach(job -> out.println(job.cell().key() + "  " + job.cell().describe()));
    out.println();
    for (RunManifest.Experiment experiment : selection.suite().experiments()) {
      List<CellJob> own =
          selection.where(cell -> cell.experiment().equals(experiment.name())).jobs();
      if (!own.isEmpty()) {
        out.println(experiment.name() + ": " + size(own));
      }
    }
    out.println("Total: " + size(selection.jobs()) + "; less where solvers finish early.");
  }

  private static String size(List<CellJob> jobs) {
    return jobs.size()
        + (jobs.size() == 1 ? " cell" : " cells")
        + " (expected time "
        + TimeForecast.inWords(TimeForecast.ofAll(jobs))
        + ")";
  }
}
