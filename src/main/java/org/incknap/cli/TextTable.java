package org.incknap.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.incknap.util.Text;

/** Aligned columns, of which the last is wrapped. */
final class TextTable {
  private static final int LINE_WIDTH = 100;
  private static final int NARROWEST_WRAP = 30;
  private static final String GAP = "  ";

  private record Row(List<String> cells, List<String> pieces) {}

  private final String indent;
  private final BitSet rightAligned = new BitSet();
  private final List<Row> rows = new ArrayList<>();

  TextTable(String indent, int... rightAlignedColumns) {
    this.indent = indent;
    for (int column : rightAlignedColumns) {
      rightAligned.set(column);
    }
  }

  /** A row whose last cell may break at any space. */
  void add(String... cells) {
    int last = cells.length - 1;
    add(List.of(cells).subList(0, last), List.of(cells[last].split(" ", -1)));
  }

  /** A row whose last cell may break only between its {@code pieces}. */
  void add(List<String> cells, List<String> pieces) {
    rows.add(new Row(cells, pieces));
  }

  void print(PrintWriter out) {
    int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).cells.size()];
    for (Row row : rows) {
      for (int k = 0; k < widths.length; k++) {
        widths[k] = Math.max(widths[k], row.cells.get(k).length());
      }
    }
    for (Row row : rows) {
      StringBuilder line = new StringBuilder(indent);
      for (int k = 0; k < widths.length; k++) {
        String cell = Text.printable(row.cells.get(k));
        String padding = " ".repeat(widths[k] - cell.length());
        line.append(rightAligned.get(k) ? padding + cell : cell + padding).append(GAP);
      }
      wrap(line, row.pieces, out);
    }
  }

  private static void wrap(StringBuilder line, List<String> pieces, PrintWriter out) {
    int margin = line.length();
    int width = Math.max(LINE_WIDTH, margin + NARROWEST_WRAP);
    for (String piece : pieces) {
      if (line.length() > margin && line.length() + piece.length() > width) {
        out.println(line.toString().stripTrailing());
        line.replace(0, line.length(), " ".repeat(margin));
      }
      line.append(Text.printable(piece)).append(' ');
    }
    out.println(line.toString().stripTrailing());
  }
}
