package org.incknap.report;

import java.util.ArrayList;
import java.util.List;
import org.incknap.bench.store.BoundCheck;
import org.incknap.bench.store.Environment;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Results;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.Status;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Numbers;
import org.incknap.report.page.Table;

/** What is said of a run as a whole: its machines, and whatever is missing or wrong. */
final class RunTables {
  private RunTables() {}

  static List<String> warnings(Results results) {
    List<String> warnings = new ArrayList<>();
    results.conflicts().forEach(conflict -> warnings.add("A bound is wrong. " + conflict + "."));
    long busy = results.rows().stream().filter(Row::wasBusy).count();
    if (busy > 0) {
      warnings.add(
          "For %s the machine was busy, which makes times too long; see the table 'busy'. The same bench command with --retry-busy measures such cells again."
              .formatted(Numbers.counted(busy, "cell")));
    }
    int planned = results.run().cells();
    if (results.rows().size() < planned) {
      warnings.add(
          "The run is incomplete: it holds %s of the suite's %s."
              .formatted(Numbers.grouped(results.rows().size()), Numbers.counted(planned, "cell")));
    }
    long failed = results.rows().stream().filter(row -> row.status().isFailure()).count();
    if (failed > 0) {
      warnings.add(Numbers.counted(failed, "cell") + " failed; see the cells without a result.");
    }
    for (Rows method :
        new Rows(results.rows()).groups(cell -> List.of(cell.experiment(), cell.method()))) {
      if (method.list().stream().allMatch(row -> row.status() == Status.SKIPPED)) {
        warnings.add(
            "%s was skipped in all of %s: %s"
                .formatted(
                    method.cell().method(),
                    method.cell().experiment(),
                    method.list().get(0).message()));
      }
    }
    if (results.environments().size() > 1) {
      warnings.add(
          "The cells ran in %s environments. Compare their times only if the hardware is alike."
              .formatted(results.environments().size()));
    }
    new BoundCheck(results.rows())
        .refutedMipClaims()
        .forEach(
            claim ->
                warnings.add(
                    "A MIP solver's claim is refuted, and is not counted. " + claim + "."));
    return warnings;
  }

  static Table busy(Results results) {
    String note =
        "The timed code had to wait for a processor in at least one fork. Its time is too long, and what it found within a time limit may be too little.";
    Table table = new Table("busy", "Cells for which the machine was busy", note).asDetail();
    for (Row row : new Rows(results.rows()).where(Row::wasBusy).list()) {
      table
          .addLine()
          .put("experiment", Entry.text(row.cell().experiment()))
          .put("method", Entry.text(row.cell().method()))
          .put("instance", Entry.text(row.cell().instance()))
          .put("time (ms)", Entry.number(Rows.MILLIS * row.number(Metric.SECONDS)))
          .put("CPU time (ms)", Entry.number(Rows.MILLIS * row.number(Metric.CPU_SECONDS)));
    }
    return table;
  }

  /** Each failure has a line; the skips of a method are counted by their reason. */
  static Table unmeasured(Results results) {
    Table table = new Table("unmeasured", "Cells without a result", "");
    Rows lacking = new Rows(results.rows()).where(row -> !row.status().isMeasured());
    for (Rows method : lacking.groups(cell -> List.of(cell.experiment(), cell.method()))) {
      method.where(row -> row.status().isFailure()).list().forEach(row -> line(table, row, 1));
      Rows skipped = method.where(row -> !row.status().isFailure());
      for (String reason : skipped.list().stream().map(Row::message).distinct().toList()) {
        Rows alike = skipped.where(row -> row.message().equals(reason));
        line(table, alike.list().get(0), alike.size());
      }
    }
    return table;
  }

  private static void line(Table table, Row row, int count) {
    table
        .addLine()
        .put("experiment", Entry.text(row.cell().experiment()))
        .put("method", Entry.text(row.cell().method()))
        .put(
            "instance",
            Entry.text(count > 1 ? Numbers.counted(count, "cell") : row.cell().instance()))
        .put("status", Entry.text(row.status().label()))
        .put("reason", Entry.text(row.message()));
  }

  static Table environments(Results results) {
    Table table = new Table("environment", "Environment", "").asDetail();
    for (Environment environment : results.environments()) {
      String id = environment.id();
      Entry name = results.environments().size() > 1 ? Entry.text(id) : Entry.MISSING;
      long cells = results.rows().stream().filter(row -> row.environment().equals(id)).count();
      table.startBlock();
      property(table, name, "cells run", Numbers.grouped(cells));
      environment.properties().forEach((key, value) -> property(table, name, key, value));
    }
    return table;
  }

  private static void property(Table table, Entry environment, String name, String value) {
    table
        .addLine()
        .put("environment", environment)
        .put("property", Entry.text(name))
        .put("value", Entry.text(value));
  }
}
