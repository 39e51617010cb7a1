package org.incknap.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.incknap.report.stats.Estimate;

/** Tables as CSV: numbers with nine digits, and the ends of an interval in columns of their own. */
public final class Csv {
  private static final Pattern FORMULA = Pattern.compile("^[' ]*[=+\\-@]");
  // Semicolons too, since a spreadsheet may split on them.
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"]");

  private Csv() {}

  public static String of(Table table) {
    List<Table.Column> columns = table.columns();
    List<Table.Column> withIntervals = columns.stream().filter(table::hasIntervals).toList();
    List<String> headings = new ArrayList<>();
    for (Table.Column column : columns) {
      headings.add(text(column.flat()));
      if (withIntervals.contains(column)) {
        headings.addAll(List.of(text(column.flat() + " low"), text(column.flat() + " high")));
      }
    }
    StringBuilder csv = new StringBuilder(String.join(",", headings) + "\n");
    for (Table.Line line : table.lines()) {
      List<String> fields = new ArrayList<>();
      for (Table.Column column : columns) {
        Entry entry = line.get(column);
        fields.add(entry.isText() ? text(entry.stored()) : entry.stored());
        if (withIntervals.contains(column)) {
          fields.add(ends(entry.estimate()));
        }
      }
      csv.append(String.join(",", fields)).append('\n');
    }
    return csv.toString();
  }

  private static String ends(Estimate estimate) {
    return estimate.hasInterval()
        ? Numbers.stored(estimate.low()) + "," + Numbers.stored(estimate.high())
        : ",";
  }

  private static String text(String raw) {
    String line = Markdown.oneLine(raw);
    String field = FORMULA.matcher(line).find() ? "'" + line : line;
    return NEEDS_QUOTES.matcher(field).find() ? '"' + field.replace("\"", "\"\"") + '"' : field;
  }
}
