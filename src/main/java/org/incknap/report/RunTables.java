package org.incknap.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.incknap.bench.store.BoundCheck;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Results;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.Status;
import org.incknap.report.merge.Lineup;
import org.incknap.report.merge.Merge;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Numbers;
import org.incknap.report.page.Table;

/** What is said of a run as a whole: whatever is missing or wrong. */
final class RunTables {
  private static final int MOST_NAMED = 3;

  private RunTables() {}

  /**
   * @param shown the rows of the solvers that the report shows
   */
  static List<String> warnings(Merge merge, Lineup lineup, Rows shown) {
    Results results = merge.results();
    BoundCheck check = new BoundCheck(lineup.labelled());
    List<String> warnings = new ArrayList<>();
    check.conflicts().forEach(conflict -> warnings.add("A bound is wrong. " + conflict + "."));
    warnings.addAll(merge.notes());
    warnings.addAll(Provenance.warnings(shown, results.environments()));
    int busy = shown.where(Row::wasBusy).size();
    if (busy > 0) {
      warnings.add(
          "For %s the machine was busy, which makes times too long; see the table 'busy'. The same bench command with --retry-busy measures such cells again."
              .formatted(Numbers.counted(busy, "cell")));
    }
    Rows late = shown.where(Row::wasLate);
    if (!late.isEmpty()) {
      warnings.add(
          "%s answered after the time limit in %s. The table 'late' says what counts."
              .formatted(
                  Phrases.list(late.methods(), MOST_NAMED), Numbers.counted(late.size(), "cell")));
    }
    int planned = results.run().cells();
    if (results.rows().size() < planned) {
      warnings.add(
          "The run is incomplete: it holds %s of the suite's %s."
              .formatted(Numbers.grouped(results.rows().size()), Numbers.counted(planned, "cell")));
    }
    int failed = shown.where(row -> row.status().isFailure()).size();
    if (failed > 0) {
      warnings.add(Numbers.counted(failed, "cell") + " failed; see the cells without a result.");
    }
    for (Rows method : shown.groups(cell -> List.of(cell.experiment(), cell.method()))) {
      if (method.list().stream().allMatch(row -> row.status() == Status.SKIPPED)) {
        warnings.add(
            "%s was skipped in all of %s: %s"
                .formatted(
                    method.cell().method(),
                    method.cell().experiment(),
                    method.list().get(0).message()));
      }
    }
    for (String claim : check.refutedMipClaims()) {
      warnings.add("A MIP solver's claim is refuted, and is not counted. " + claim + ".");
    }
    return warnings;
  }

  static Table late(Rows rows) {
    String note =
        "The other tables use the value that counts: the one that a solver had in time. Only a whole command, which prints once, keeps its late value.";
    Table table = new Table("late", "Answers that came after the time limit", note).asDetail();
    for (Row row : rows.where(Row::wasLate).list()) {
      cellLine(table, row)
          .put("limit (s)", Entry.number(row.number(Metric.TIME_LIMIT_SECONDS)))
          .put("time (s)", Entry.number(row.number(Metric.SECONDS)))
          .put(
              "value",
              "that counts",
              Rows.isAnswered(row) ? Entry.exact(row.exact(Metric.VALUE)) : Entry.MISSING)
          .put(
              "value",
              "late",
              row.has(Metric.LATE_VALUE)
                  ? Entry.exact(row.exact(Metric.LATE_VALUE))
                  : Entry.MISSING);
    }
    return table;
  }

  static Table busy(Rows rows) {
    String note =
        "The timed code had to wait for a processor in at least one fork. Its time is too long, and what it found within a time limit may be too little.";
    Table table = new Table("busy", "Cells for which the machine was busy", note).asDetail();
    for (Row row : rows.where(Row::wasBusy).list()) {
      cellLine(table, row)
          .put("time (ms)", Entry.number(Rows.MILLIS * row.number(Metric.SECONDS)))
          .put("CPU time (ms)", Entry.number(Rows.MILLIS * row.number(Metric.CPU_SECONDS)));
    }
    return table;
  }

  /** Each failure has a line; the other cells of a method are counted by status and reason. */
  static Table unmeasured(Rows rows) {
    Table table = new Table("unmeasured", "Cells without a result", "");
    Rows lacking = rows.where(row -> !row.status().isMeasured());
    for (Rows method : lacking.groups(cell -> List.of(cell.experiment(), cell.method()))) {
      method.where(row -> row.status().isFailure()).list().forEach(row -> line(table, row, 1));
      Map<List<Object>, List<Row>> alike =
          method.where(row -> !row.status().isFailure()).list().stream()
              .collect(
                  Collectors.groupingBy(
                      row -> List.of(row.status(), row.message()),
                      LinkedHashMap::new,
                      Collectors.toList()));
      alike.values().forEach(same -> line(table, same.get(0), same.size()));
    }
    return table;
  }

  /** Words to follow the name of an instance, if the solver had a seed of its own. */
  static String solverSeed(Cell cell) {
    return cell.solverSeed() == cell.seed() ? "" : " solver seed " + cell.solverSeed();
  }

  private static void line(Table table, Row row, int count) {
    Table.Line line = cellLine(table, row);
    if (count > 1) {
      line.put("instance", Entry.text(Numbers.counted(count, "cell")));
    }
    line.put("status", Entry.text(row.status().label())).put("reason", Entry.text(row.message()));
  }

  private static Table.Line cellLine(Table table, Row row) {
    Cell cell = row.cell();

    return table
        .addLine()
        .put("experiment", Entry.text(cell.experiment()))
        .put("method", Entry.text(cell.method()))
        .put("instance", Entry.text(cell.instance() + solverSeed(cell)));
  }
}
