package org.incknap.report.page;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Tables as Markdown. */
public final class Markdown {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028\\u2029]");
  // The last two alternatives keep addresses from becoming links.
  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*_\\[\\]<>|~&$#@]|:(?=//)|(?<=www)\\.");

  private Markdown() {}

  public static String of(Table table) {
    List<Table.Column> columns = table.columns();
    StringBuilder text = new StringBuilder("### " + escape(table.caption()) + "\n\n");
    text.append(line(columns, column -> escape(column.flat())));
    text.append(line(columns, column -> table.isText(column) ? ":--" : "--:"));
    for (Table.Line line : table.lines()) {
      text.append(line(columns, column -> entry(line.get(column))));
    }
    return text + (table.note().isEmpty() ? "" : "\n" + escape(table.note()) + "\n");
  }

  /** The text on one line, with nothing that Markdown or the HTML in it would act on. */
  public static String escape(String text) {
    return MARKUP.matcher(oneLine(text)).replaceAll("\\\\$0");
  }

  /** The text with a space for each control character. */
  static String oneLine(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  private static String entry(Entry entry) {
    String shown = escape(entry.shown());
    return ((entry.bold() ? "**" + shown + "**" : shown) + " " + entry.interval()).strip();
  }

  private static String line(List<Table.Column> columns, Function<Table.Column, String> cell) {
    return "| " + String.join(" | ", columns.stream().map(cell).toList()) + " |\n";
  }
}
