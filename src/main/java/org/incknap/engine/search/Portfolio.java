package org.incknap.engine.search;

import java.util.ArrayList;
import java.util.List;
import org.incknap.engine.run.Run;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.MethodRow.Stage;
import org.jspecify.annotations.Nullable;

/** One worker's methods: divides its memory among them, and gives them turns. */
final class Portfolio {
  // An exchange takes a pass over all items, so a pause of so many times its work follows.
  private static final int PAUSE_AFTER_EXCHANGE = 20;

  private final Workspace workspace;
  private final WorkMeter meter;
  private final Scheduler scheduler;

  <W extends Workspace> Portfolio(MethodTable<W> table, W workspace, Seat seat) {
    this.workspace = workspace;
    meter = workspace.meter();
    scheduler = new Scheduler(workspace, seat);
    List<MethodRow<W>> rows = isRunning() ? rowsOf(table, workspace, seat) : List.of();
    double kept = 0;
    double scratch = 0;
    for (MethodRow<W> row : rows) {
      kept += row.memory();
      scratch = Math.max(scratch, row.scratch());
    }
    double bytesPerShare = meter.memoryBytes() / Math.max(1, kept + scratch);
    for (MethodRow<W> row : rows) {
      long bytes = (long) (bytesPerShare * (row.memory() + row.scratch()));
      double share = row.work().applyAsDouble(workspace);
      scheduler.add(
          row.stage(),
          new TrackRecord(
              row.name(), share, () -> row.constructor().create(workspace, bytes), workspace));
    }
  }

  /** Goes on until the search is over, or the meter has counted this much work. */
  void runUntil(long work) {
    String finder = Run.START;
    long nextExchange = 0;
    for (TrackRecord due = next(); due != null && meter.work() < work; due = next()) {
      long value = workspace.value();
      if (!meter.as(due.name, due::step)) {
        scheduler.remove(due);
      }
      finder = workspace.value() > value ? due.name : finder;
      if (meter.work() >= nextExchange) {
        long start = meter.work();
        exchange(workspace, finder);
        nextExchange = meter.work() + PAUSE_AFTER_EXCHANGE * (meter.work() - start);
      }
    }
    exchange(workspace, finder);
  }

  /** Trades plans with the run, in the name of the method that last improved the incumbent. */
  static void exchange(Workspace workspace, String finder) {
    workspace.meter().run(finder, workspace::exchange);
  }

  private @Nullable TrackRecord next() {
    return isRunning() ? scheduler.due() : null;
  }

  private boolean isRunning() {
    return !meter.spend(0) && MethodTable.isOpen(workspace);
  }

  /** Every heuristic, and this worker's part of the methods for bounds, which are dealt in turn. */
  private static <W extends Workspace> List<MethodRow<W>> rowsOf(
      MethodTable<W> table, W workspace, Seat seat) {
    List<MethodRow<W>> rows = new ArrayList<>();
    int dealt = 0;
    for (MethodRow<W> row : table.rows()) {
      if (row.stage() != Stage.FIRST && table.isOn(row, workspace)) {
        int owner = row.stage() == Stage.PLANS ? seat.worker() : dealt++ % seat.workers();
        if (owner == seat.worker()) {
          rows.add(row);
        }
      }
    }
    return rows;
  }
}
