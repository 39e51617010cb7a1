package org.incknap.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.incknap.bench.jmh.Outcome;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Environment;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Origin;
import org.incknap.bench.store.ResultFolder;
import org.incknap.bench.store.Row;
import org.incknap.bench.suite.CellJob;
import org.incknap.bench.suite.KnownRecord;
import org.jspecify.annotations.Nullable;

/** How far each cell has been measured, and the rows to which later forks are added. */
final class Ledger {
  private final ResultFolder folder;
  private final Origins origins;
  private final Set<Path> changedFiles = new TreeSet<>();
  private final Map<Cell, Row> rows = new HashMap<>();
  private final Map<String, BigDecimal> bestValues = new HashMap<>();

  Ledger(ResultFolder folder, Origins origins, Retry retry) throws IOException {
    this.folder = folder;
    this.origins = origins;
    for (Row row : folder.read().rows()) {
      retry.kept(row).ifPresent(kept -> rows.put(row.cell(), kept));
      row.inEachFork(Metric.VALUE)
          .forEach(value -> bestValues.merge(row.cell().instance(), value, BigDecimal::max));
    }
  }

  int forksDone(CellJob job) {
    return forksDone(rows.get(job.cell()), job);
  }

  /** A cell that failed, was skipped or has no plan needs no more forks. */
  static int forksDone(@Nullable Row row, CellJob job) {
    if (row == null) {
      return 0;
    }
    return row.status().isMeasured() ? row.forks().size() : job.timing().forks();
  }

  Origin origin(CellJob job) {
    return origins.of(job);
  }

  Measurement start(CellJob job) {
    return new Measurement(job, origin(job));
  }

  /** Whether a file of the cell has changed since the run began, so that no row can be stored. */
  private boolean isOutdated(CellJob job) {
    List<Path> changed = origins.changed(job);
    changedFiles.addAll(changed);
    return !changed.isEmpty();
  }

  /** The files that made a cell outdated. */
  Set<Path> changedFiles() {
    return changedFiles;
  }

  List<CellJob> lacking(List<CellJob> jobs) {
    return jobs.stream().filter(job -> forksDone(job) < job.timing().forks()).toList();
  }

  List<CellJob> measurable(List<CellJob> jobs) {
    return lacking(jobs).stream().filter(job -> !isOutdated(job)).toList();
  }

  /** Stores what one fork measured of a cell: first its files, then the row that speaks of them. */
  void add(Measurement measurement, Row row, Environment environment) throws IOException {
    CellJob job = measurement.job();
    if (isOutdated(job)) {
      return;
    }
    Row earlier = rows.get(job.cell());
    if (!measurement.log().isEmpty()) {
      folder.attach(
          row.logFile(earlier == null ? 1 : earlier.forks().size() + 1), measurement.log());
    }
    Outcome.Answer answer = row.status().isMeasured() ? measurement.answer().orElse(null) : null;
    if (answer != null) {
      folder.attach(answer.plan());
    }
    KnownRecord record = job.record();
    if (record != null && answer != null && !answer.recordPlan().isEmpty()) {
      BigDecimal best = bestValues.get(job.cell().instance());
      if (best == null || row.exact(Metric.VALUE).compareTo(best) >= 0) {
        bestValues.put(job.cell().instance(), row.exact(Metric.VALUE));
        folder.attach("plans/" + record.name() + ".csv", answer.recordPlan());
      }
    }
    Row whole = earlier != null && row.status().isMeasured() ? earlier.followedBy(row) : row;
    folder.add(whole, environment);
    rows.put(job.cell(), whole);
  }

  void attach(String name, String text) throws IOException {
    folder.attach(name, text);
  }
}
