package org.incknap.report;

import java.math.BigDecimal;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Row;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Table;

/** The distance to the best values and bounds that were known before the run. */
final class RecordViews {
  private static final String NOTE =
      "The distance is (record - value) / record, with the best value known before the run; it is negative for a new record.";
  private static final int MOST_NAMED = 3;

  private RecordViews() {}

  static void addTo(Section section) {
    Rows rows =
        section.measured().where(row -> row.has(Metric.RECORD_VALUE) && row.has(Metric.VALUE));
    if (rows.isEmpty()) {
      return;
    }
    broken(
        section,
        section
            .runs(section.all())
            .where(run -> run.has(Metric.RECORD_VALUE) && run.has(Metric.VALUE)));
    Table table = section.table("records", "Against the records", NOTE);
    for (Rows own : section.byMethod(rows)) {
      String method = own.cell().method();
      int reached = own.where(row -> distance(row) <= 0).size();
      table
          .addLine()
          .put("solver", Entry.text(method))
          .put("finished", Entry.exact(own.size()))
          .put("reaches the record", Entry.exact(reached))
          .put(
              "breaks it",
              Entry.exact(
                  own.where(row -> !section.runs(row).where(RecordViews::hasBetterValue).isEmpty())
                      .size()))
          .put(
              "proves a better bound",
              Entry.exact(
                  own.where(row -> !section.runs(row).where(RecordViews::hasBetterBound).isEmpty())
                      .size()))
          .put("distance (%)", "mean", Entry.number(own.mean(RecordViews::distance)))
          .put("distance (%)", "worst", Entry.number(own.max(RecordViews::distance)));
      String shortfall =
          Phrases.spread(section::family, own, row -> StrictMath.max(0, distance(row)));
      section.find(
          Finding.Topic.RECORDS,
          "%s reaches %s best-known values and proves %s%s."
                  .formatted(
                      Phrases.solver(own),
                      Phrases.share(reached, own.size()),
                      own.proved().size(),
                      reached == own.size() ? "" : ". It falls short by " + shortfall)
              + Phrases.certifiedGap(section::family, own));
    }
    distances(section, rows);
  }

  private static void distances(Section section, Rows rows) {
    Table table = section.table("distances", "Distance to each record", NOTE).asDetail();
    for (Rows instance : rows.groups(Cell::instance)) {
      Row any = instance.list().get(0);
      Table.Line line = section.line(table, any.cell(), Factor.values());
      line.put("record", "value", exact(any, Metric.RECORD_VALUE))
          .put("record", "bound", exact(any, Metric.RECORD_BOUND));
      for (String method : section.methods()) {
        line.put(
            "distance (%)", method, Entry.number(instance.of(method).mean(RecordViews::distance)));
      }
    }
  }

  private static void broken(Section section, Rows rows) {
    Table table =
        section.table(
            "broken",
            "Broken records",
            "Each better plan is verified, and kept in the run's folder plans.");
    Rows better = rows.where(row -> hasBetterValue(row) || hasBetterBound(row));
    for (Row row : better.list()) {
      table
          .addLine()
          .put("instance", Entry.text(section.source(row.cell())))
          .put("solver", Entry.text(row.cell().method()))
          .put("value", "record", exact(row, Metric.RECORD_VALUE))
          .put("value", "new", hasBetterValue(row) ? Entry.exact(bestValue(row)) : Entry.MISSING)
          .put("bound", "record", exact(row, Metric.RECORD_BOUND))
          .put("bound", "new", hasBetterBound(row) ? exact(row, Metric.BOUND) : Entry.MISSING);
    }
    Rows values = better.where(RecordViews::hasBetterValue);
    Rows bounds = better.where(RecordViews::hasBetterBound);
    if (!values.isEmpty()) {
      section.find(
          Finding.Topic.NEW_RECORDS,
          "RECORD BROKEN on " + where(section, values) + ". The plans are in the folder plans.");
    }
    if (!bounds.isEmpty()) {
      section.find(
          Finding.Topic.NEW_RECORDS,
          "A better bound than on record is proved on " + where(section, bounds) + ".");
    }
  }

  private static String where(Section section, Rows rows) {
    return Phrases.list(rows.distinct(section::source), MOST_NAMED)
        + ", by "
        + Phrases.list(rows.methods(), MOST_NAMED);
  }

  private static double distance(Row row) {
    return Rows.hasPlan(row)
        ? BestKnown.shortfall(row.exact(Metric.VALUE), row.exact(Metric.RECORD_VALUE))
        : Double.NaN;
  }

  /** Any fork can break a record. */
  private static BigDecimal bestValue(Row row) {
    return row.inEachFork(Metric.VALUE).reduce(row.exact(Metric.VALUE), BigDecimal::max);
  }

  private static boolean hasBetterValue(Row row) {
    return bestValue(row).compareTo(row.exact(Metric.RECORD_VALUE)) > 0;
  }

  private static boolean hasBetterBound(Row row) {
    return row.has(Metric.BOUND)
        && row.has(Metric.RECORD_BOUND)
        && row.exact(Metric.BOUND).compareTo(row.exact(Metric.RECORD_BOUND)) < 0;
  }

  private static Entry exact(Row row, Metric metric) {
    return row.has(metric) ? Entry.exact(row.exact(metric)) : Entry.MISSING;
  }
}
