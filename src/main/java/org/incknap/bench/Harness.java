package org.incknap.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Environment;
import org.incknap.bench.store.ResultFolder;
import org.incknap.bench.store.Results;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.RunManifest;
import org.incknap.bench.store.Shard;
import org.incknap.bench.suite.CellJob;

/** Runs the cells of a suite that a results folder lacks. */
public final class Harness {
  private final Study study;
  private final Retry retry;
  private final PrintWriter log;
  private final Set<Path> changedFiles = new TreeSet<>();

  /** Progress and warnings go to {@code log}. */
  public Harness(Study study, Retry retry, PrintWriter log) {
    this.study = study;
    this.retry = retry;
    this.log = log;
  }

  /** Opens the folder to hand its cells out; see {@link Study#open}. */
  ResultFolder open(Path path, CellSelection selection) throws IOException {
    return study.open(path, selection, null);
  }

  /** How far the folder's cells have been measured, less what is to be measured again. */
  Ledger ledger(ResultFolder folder) throws IOException {
    return new Ledger(folder, study.origins(), retry);
  }

  /**
   * Runs one shard of the selection, and returns all that the folder then holds.
   *
   * @param verbose whether to log each cell
   */
  public Results run(CellSelection selection, Shard shard, Path path, boolean verbose)
      throws IOException, InterruptedException {
    try (ResultFolder folder = study.open(path, selection, shard)) {
      Ledger ledger = ledger(folder);
      List<CellJob> own = selection.shard(shard).jobs();
      List<CellJob> jobs = ledger.lacking(own);
      log.println(
          "%s: %s to run, %s already in %s"
              .formatted(
                  selection.suite().name(),
                  size(jobs, ledger::forksDone),
                  own.size() - jobs.size(),
                  path));
      log.flush();
      List<Batches.Batch> batches = Batches.of(jobs, ledger::forksDone);
      measure(batches, folder, ledger, new ProgressLog(batches, log, verbose));
      study.finish(folder);
      changedFiles.addAll(ledger.changedFiles());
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
        for (List<CellJob> left = ledger.measurable(batch.jobs()); !left.isEmpty(); ) {
          int stored =
              new Fork(left, batch.round(), ledger, environment, progress::finished)
                  .run(study.build());
          left = left.subList(stored, left.size());
        }
        // Before the next round replaces these rows, which another shard's fold might then delete.
        folder.fold();
      }
    }
  }

  /**
   * One line for each selected cell that failed, each bound that a plan refutes, and each file that
   * changed meanwhile.
   */
  public List<String> problems(CellSelection selection, Results results) {
    Set<Cell> selected = selection.jobs().stream().map(CellJob::cell).collect(Collectors.toSet());
    List<String> problems =
        results.rows().stream()
            .filter(row -> row.status().isFailure() && selected.contains(row.cell()))
            .map(row -> "FAILED " + ProgressLog.describe(row))
            .collect(Collectors.toCollection(ArrayList::new));
    results.conflicts().forEach(conflict -> problems.add("INVALID BOUND " + conflict));
    changedFiles.forEach(
        file ->
            problems.add(
                file
                    + " changed during the run, so its cells were left out; the same command measures them"));
    return problems;
  }

  /** Lists the cells that the folder lacks, then what each experiment and the whole should take. */
  public void describe(CellSelection wanted, Path path, PrintWriter out) throws IOException {
    Map<Cell, Row> rows = new HashMap<>();
    study
        .preview(path)
        .forEach(row -> retry.kept(row).ifPresent(kept -> rows.put(row.cell(), kept)));
    ToIntFunction<CellJob> done = job -> Ledger.forksDone(rows.get(job.cell()), job);
    List<CellJob> lacking =
        wanted.jobs().stream().filter(job -> done.applyAsInt(job) < job.timing().forks()).toList();
    CellSelection selection = new CellSelection(wanted.suite(), lacking);
    selection.jobs().forEach(job -> out.println(job.cell().key() + "  " + job.cell().describe()));
    out.println();
    for (RunManifest.Experiment experiment : selection.suite().experiments()) {
      List<CellJob> own =
          selection.where(cell -> cell.experiment().equals(experiment.name())).jobs();
      if (!own.isEmpty()) {
        out.println(experiment.name() + ": " + size(own, done));
      }
    }
    out.println("Total: " + size(selection.jobs(), done) + "; less where solvers finish early.");
    if (lacking.size() < wanted.jobs().size()) {
      out.println((wanted.jobs().size() - lacking.size()) + " already in " + path);
    }
  }

  private static String size(List<CellJob> jobs, ToIntFunction<CellJob> forksDone) {
    return jobs.size()
        + (jobs.size() == 1 ? " cell" : " cells")
        + " (expected time "
        + TimeForecast.inWords(TimeForecast.ofAll(Batches.of(jobs, forksDone)))
        + ")";
  }
}
