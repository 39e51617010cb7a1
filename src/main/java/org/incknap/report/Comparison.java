package org.incknap.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Results;
import org.incknap.bench.store.Row;
import org.incknap.report.CellPair.Change;
import org.incknap.report.CellPair.Verdict;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Html;
import org.incknap.report.page.Numbers;
import org.incknap.report.page.Table;
import org.incknap.report.page.Terminal;
import org.incknap.util.AtomicFile;
import org.incknap.util.Text;

/** What changed from run A to run B. Results are compared exactly, times statistically. */
public final class Comparison {
  private static final String TITLE = "incknap: run B against run A";

  private final List<CellPair> pairs = new ArrayList<>();
  private final List<Change> changes;
  private final PairedTests byCase;
  private final PairedTests byMethod;
  private final List<String> summary = new ArrayList<>();
  private final List<Table> tables;

  /**
   * Compares the cells that both runs hold.
   *
   * @param timeThreshold in percent: the least change of time that counts
   * @param valueTolerance in percent: how far a value or bound may move as noise when a time limit
   *     stopped the solver
   * @throws IllegalArgumentException if the runs share no cell
   */
  public Comparison(Results a, Results b, double timeThreshold, double valueTolerance) {
    Map<String, Row> earlier = new HashMap<>();
    a.rows().forEach(row -> earlier.put(row.cell().key(), row));
    for (Row row : b.rows()) {
      Row before = earlier.get(row.cell().key());
      if (before != null) {
        pairs.add(new CellPair(before, row));
      }
    }
    if (pairs.isEmpty()) {
      throw new IllegalArgumentException(
          "the two runs share no cell; cells match by experiment, instance, seed and method");
    }
    changes = pairs.stream().flatMap(pair -> pair.changes(valueTolerance).stream()).toList();
    List<CellPair> timed =
        pairs.stream()
            .filter(pair -> pair.isTimed() && !pair.isBrief() && !pair.wasBusy())
            .toList();
    byCase =
        new PairedTests("by-case", "Time, across seeds", timed, Comparison::scope, timeThreshold);
    byMethod =
        new PairedTests(
            "by-method", "Time, across all instances", timed, cell -> "", timeThreshold);
    tables = new ArrayList<>(List.of(cells(timed), byCase.table(), byMethod.table()));
    tables.addAll(changeTables());
    tables.add(busy());
    tables.removeIf(Table::isEmpty);
    summarise(a, b, timed.size());
  }

  /** Whether B is clearly slower somewhere, has a worse result, or contradicts A. */
  public boolean hasRegression() {
    return byCase.slower() + byMethod.slower() > 0 || worseResults() > 0;
  }

  /** The tables and then the summary, for a terminal. */
  public String text() {
    StringBuilder text = new StringBuilder();
    tables.forEach(table -> text.append(Terminal.of(table)).append('\n'));
    summary.forEach(sentence -> text.append(Text.printable(sentence)).append('\n'));
    return text.toString();
  }

  /** Writes {@code compare.html} and the tables in {@code compare/} into the folder. */
  public void write(Path folder) throws IOException {
    OutputFolder.writeTables(folder.resolve("compare"), TITLE, summary, tables);
    Html page = new Html(TITLE);
    summary.forEach(sentence -> page.element("p", sentence));
    for (int k = tables.size() - 1; k >= 0; k--) {
      page.table(tables.get(k));
    }
    AtomicFile.write(folder.resolve("compare.html"), page.finish());
  }

  private void summarise(Results a, Results b, int timed) {
    summary.add("A: " + describe(a) + ". B: " + describe(b) + ".");
    summary.add(
        "%s in both, %s only in A, %s only in B."
            .formatted(
                Numbers.counted(pairs.size(), "cell"),
                Numbers.grouped(a.rows().size() - pairs.size()),
                Numbers.grouped(b.rows().size() - pairs.size())));
    long busy = pairs.stream().filter(CellPair::wasBusy).count();
    if (busy > 0) {
      summary.add(
          "For %s the machine was busy, so times and time-limited results are not judged there. bench --retry-busy measures such cells again."
              .formatted(Numbers.counted(busy, "cell")));
    }
    if (timed + busy < pairs.size()) {
      summary.add(
          "Times are not compared for %s: unmeasured, run only to count calls, under other limits, or stopped by the time limit in both runs."
              .formatted(Numbers.counted(pairs.size() - timed - busy, "cell")));
    }
    if (!a.environments().equals(b.environments())) {
      summary.add("The environments differ, so a change of time may be the machine's.");
    } else if (a.run().build().equals(b.run().build())
        && a.run().suiteHash().equals(b.run().suiteHash())) {
      summary.add("The build and the suite are the same, so a change of time is not the code's.");
    }
    summary.add(
        "Results: %s worse, %s better. Time: %s slower, %s faster."
            .formatted(
                worseResults(),
                changes.stream().filter(change -> change.verdict() == Verdict.BETTER).count(),
                Numbers.counted(byCase.slower() + byMethod.slower(), "group"),
                byCase.faster() + byMethod.faster()));
    summary.add(hasRegression() ? "B has regressed." : "No regression found.");
  }

  private long worseResults() {
    return changes.stream().filter(change -> change.verdict().regression).count();
  }

  private static Table cells(List<CellPair> timed) {
    String note = "The 95% confidence interval needs three forks in each run.";
    Table table = new Table("cells", "Time, cell by cell", note).asDetail();
    for (CellPair pair : timed) {
      line(table, pair.cell())
          .put("A (ms)", Entry.number(Rows.MILLIS * pair.before().number(Metric.SECONDS)))
          .put("B (ms)", Entry.number(Rows.MILLIS * pair.after().number(Metric.SECONDS)))
          .put("B / A", Entry.number(CellPair.ratio(List.of(pair))));
    }
    return table;
  }

  private Table busy() {
    Table table = new Table("busy", "Cells for which the machine was busy", "").asDetail();
    for (CellPair pair : pairs.stream().filter(CellPair::wasBusy).toList()) {
      String runs = (pair.before().wasBusy() ? "A " : "") + (pair.after().wasBusy() ? "B" : "");
      line(table, pair.cell()).put("the machine was busy in", Entry.text(runs.strip()));
    }
    return table;
  }

  private List<Table> changeTables() {
    Table noise =
        new Table(
            "noise", "Results that moved with the clock", "A time limit stopped one of the runs.");
    String note =
        "These are not timing noise. A conflict is a value in one run above the bound in the other.";
    Table real = new Table("changes", "Changed results", note);
    for (Change change : changes) {
      line(
              change.verdict() == Verdict.CLOCK || change.verdict() == Verdict.BUSY ? noise : real,
              change.cell())
          .put("what", Entry.text(change.what()))
          .put("A", Entry.text(change.before()))
          .put("B", Entry.text(change.after()))
          .put("verdict", Entry.text(change.verdict().label));
    }
    return List.of(noise.asDetail(), real);
  }

  private static Table.Line line(Table table, Cell cell) {
    return table
        .addLine()
        .put("experiment", Entry.text(cell.experiment()))
        .put("method", Entry.text(cell.method()))
        .put(
            "instance",
            Entry.text(scope(cell) + " seed=" + cell.seed() + RunTables.solverSeed(cell)));
  }

  private static String scope(Cell cell) {
    String cost = cell.oracleCostNanos() > 0 ? " cost=" + cell.oracleCostNanos() + "ns" : "";
    return cell.source() + " n=" + cell.n() + " T=" + cell.periods() + cost;
  }

  private static String describe(Results results) {
    return "suite %s, build %s, started %s"
        .formatted(results.run().suite(), results.run().build(), results.run().started());
  }
}
