package org.incknap.report.page;

import java.util.List;
import org.incknap.report.stats.Estimate;
import org.incknap.util.CsvWriter;

/** Tables as CSV: numbers with nine digits, and the ends of an interval in columns of their own. */
public final class CsvTable {

  private CsvTable() {}

  public static String of(Table table) {
    List<Table.Column> columns = table.columns();
    List<Table.Column> withIntervals = columns.stream().filter(table::hasIntervals).toList();
    CsvWriter csv = new CsvWriter();
    for (Table.Column column : columns) {
      String heading = Markdown.oneLine(column.flat());
      csv.text(heading);
      if (withIntervals.contains(column)) {
        csv.text(heading + " low").text(heading + " high");
      }
    }
    csv.endRow();
    for (Table.Line line : table.lines()) {
      columns.forEach(column -> add(csv, line.get(column), withIntervals.contains(column)));
      csv.endRow();
    }
    return csv.toString();
  }

  /** A line for each point of the plot. */
  public static String of(Plot plot) {
    CsvWriter csv = new CsvWriter().row(List.of("series", plot.x().title(), plot.y().title()));
    for (Plot.Series series : plot.series()) {
      for (Plot.Point point : series.points()) {
        csv.text(Markdown.oneLine(series.label()));
        csv.number(Numbers.stored(point.x())).number(Numbers.stored(point.y())).endRow();
      }
    }
    return csv.toString();
  }

  private static void add(CsvWriter csv, Entry entry, boolean withInterval) {
    if (entry.isText()) {
      csv.text(Markdown.oneLine(entry.stored()));
    } else {
      csv.number(entry.stored());
    }
    Estimate estimate = entry.estimate();
    if (withInterval) {
      csv.number(estimate.hasInterval() ? Numbers.stored(estimate.low()) : "");
      csv.number(estimate.hasInterval() ? Numbers.stored(estimate.high()) : "");
    }
  }
}
