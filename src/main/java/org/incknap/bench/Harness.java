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
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Digest;
import org.incknap.bench.store.Environment;
import org.incknap.bench.store.ResultFolder;
import org.incknap.bench.store.Results;
import org.incknap.bench.store.RunManifest;
import org.incknap.bench.store.Shard;
import org.incknap.bench.suite.CellJob;
import org.incknap.bench.suite.Suite;

/** Runs the cells of a suite that a results folder lacks. */
public final class Harness {
  private final Suite suite;
  private final Build build;
  private final RunManifest run;
  private final Retry retry;
  private final PrintWriter log;

  /** Progress and warnings go to {@code log}. */
  public Harness(Suite suite, Build build, String command, Retry retry, PrintWriter log)
      throws IOException {
    this.suite = suite;
    this.build = build;
    this.retry = retry;
    this.log = log;
    run =
        new RunManifest(
            RunManifest.FORMAT,
            suite.name(),
            suite.hash(),
            Build.version(),
            build.hash(),
            suite.programs(),
            command,
            Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
            suite.experiments());
  }

  /** A folder that is the same for the same suite, build and programs, and new for any other. */
  public Path defaultFolder() {
    String hash =
        Digest.of(
            (run.suiteHash() + run.build() + String.join("", run.programs().values()))
                .getBytes(UTF_8));
    return Path.of("bench-results", suite.name() + "-" + hash.substring(0, 8));
  }

  /** Opens the folder for this suite and build; see {@link ResultFolder#open}. */
  ResultFolder open(Path path) throws IOException {
    return ResultFolder.open(path, run, suite.text());
  }

  /** How far the folder's cells have been measured, less what is to be measured again. */
  Ledger ledger(ResultFolder folder) throws IOException {
    return new Ledger(folder, retry);
  }

  /**
   * Runs one shard of the selection, and returns all that the folder then holds.
   *
   * @param verbose whether to log each cell
   */
  public Results run(CellSelection selection, Shard shard, Path path, boolean verbose)
      throws IOException, InterruptedException {
    try (ResultFolder folder = open(path)) {
      folder.claim(shard);
      folder.fold();
      Ledger ledger = ledger(folder);
      List<CellJob> own = selection.shard(shard).jobs();
      List<CellJob> jobs = ledger.lacking(own);
      log.println(
          "%s: %s to run, %s already in %s"
              .formatted(
                  suite.name(), size(jobs, ledger::forksDone), own.size() - jobs.size(), path));
      log.flush();
      List<Batches.Batch> batches = Batches.of(jobs, ledger::forksDone);
      measure(batches, folder, ledger, new ProgressLog(batches, log, verbose));
      return folder.read();
    }
  }

  private void measure(
      List<Batches.Batch> batches, ResultFolder folder, Ledger ledger, ProgressLog progress)
      throws IOException, InterruptedException {
    Environment environment = Machine.environment();
    boolean warned = false;
    try (TimingBeacon beacon = new TimingBeacon()) {
      for (Batches.Batch batch : batches) {
        if (beacon.seesAnotherRun() && !warned) {
          log.println(
              "Warning: another run is timing on this machine, and each may slow the other down.");
          log.flush();
          warned = true;
        }
        for (List<CellJob> left = ledger.lacking(batch.jobs()); !left.isEmpty(); ) {
          int stored =
              new Fork(left, batch.round(), ledger, environment, progress::finished).run(build);
          left = left.subList(stored, left.size());
        }
        // Before the next round replaces these rows, which another shard's fold might then delete.
        folder.fold();
      }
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
        out.println(experiment.name() + ": " + size(own, job -> 0));
      }
    }
    out.println(
        "Total: " + size(selection.jobs(), job -> 0) + "; less where solvers finish early.");
  }

  private static String size(List<CellJob> jobs, ToIntFunction<CellJob> forksDone) {
    return jobs.size()
        + (jobs.size() == 1 ? " cell" : " cells")
        + " (expected time "
        + TimeForecast.inWords(TimeForecast.ofAll(Batches.of(jobs, forksDone)))
        + ")";
  }
}
