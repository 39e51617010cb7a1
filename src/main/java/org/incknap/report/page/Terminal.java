package org.incknap.report.page;

import java.util.List;

/** Tables as aligned plain text. A star stands for bold. */
public final class Terminal {
  private static final String GAP = "  ";
  private static final int NOTE_WIDTH = 100;

  private Terminal() {}

  public static String of(Table table) {
    List<Table.Column> columns = table.columns();
    String[][] cells = new String[columns.size()][];
    for (int c = 0; c < cells.length; c++) {
      cells[c] = column(table, columns.get(c));
    }
    String groups = groupHeadings(table, cells);
    StringBuilder text = new StringBuilder(Markdown.oneLine(table.caption()) + "\n\n" + groups);
    for (int row = 0; row <= table.lines().size(); row++) {
      StringBuilder line = new StringBuilder();
      for (String[] column : cells) {
        line.append(GAP).append(column[row]);
      }
      text.append(line.toString().stripTrailing()).append('\n');
      if (row == 0) {
        text.append(GAP).append("-".repeat(line.length() - GAP.length())).append('\n');
      }
    }
    String note = Markdown.oneLine(table.note());
    return text + (note.isEmpty() ? "" : "\n" + wrapped(note, NOTE_WIDTH, GAP));
  }

  /** Lays out the group headings, and widens the columns under one that is too long. */
  private static String groupHeadings(Table table, String[][] cells) {
    StringBuilder line = new StringBuilder();
    for (Table.Span span : table.spans()) {
      int width = GAP.length() * (span.width() - 1);
      for (int c = span.first(); c < span.first() + span.width(); c++) {
        width += cells[c][0].length();
      }
      String heading = Markdown.oneLine(span.group());
      String[] first = cells[span.first()];
      for (int row = 0; row < first.length; row++) {
        first[row] = spaces(heading.length() - width) + first[row];
      }
      int spare = Math.max(0, width - heading.length());
      line.append(GAP).append(spaces(spare / 2)).append(heading).append(spaces(spare - spare / 2));
    }
    return line.isEmpty() ? "" : line.toString().stripTrailing() + "\n";
  }

  /** The heading and the entries, all of one width. */
  private static String[] column(Table table, Table.Column column) {
    List<Entry> entries = table.lines().stream().map(line -> line.get(column)).toList();
    int intervalWidth = entries.stream().mapToInt(e -> interval(e).length()).max().orElse(0);
    String[] cells = new String[entries.size() + 1];
    cells[0] = Markdown.oneLine(column.name());
    int width = cells[0].length();
    for (int row = 1; row < cells.length; row++) {
      Entry entry = entries.get(row - 1);
      String interval = interval(entry) + spaces(intervalWidth - interval(entry).length());
      String shown = (entry.bold() ? "*" : "") + Markdown.oneLine(entry.shown());
      cells[row] = interval.isEmpty() ? shown : shown + " " + interval;
      width = Math.max(width, cells[row].length());
    }
    boolean left = table.isText(column);
    for (int row = 0; row < cells.length; row++) {
      String padding = spaces(width - cells[row].length());
      cells[row] = left ? cells[row] + padding : padding + cells[row];
    }
    return cells;
  }

  /**
   * The text in lines of at most this width, each after the margin. Intervals and equations stay
   * whole.
   */
  public static String wrapped(String text, int width, String margin) {
    return text.replaceAll(
        "(.{1," + width + "}|\\S+)(?:(?<!=) +(?![-\\d.,e]+]|=)|$)", margin + "$1\n");
  }

  /** In ASCII, which every terminal shows. */
  private static String interval(Entry entry) {
    return entry.interval().replace("±", "+/-");
  }

  private static String spaces(int count) {
    return " ".repeat(Math.max(0, count));
  }
}
