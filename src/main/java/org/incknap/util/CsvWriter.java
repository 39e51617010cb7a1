package org.incknap.util;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;

/**
 * Builds CSV text that no locale or JDK changes: commas, LF and plain decimals. Text that a
 * spreadsheet would run as a formula gets a leading apostrophe.
 */
public final class CsvWriter {
  private final StringBuilder csv = new StringBuilder();
  private boolean inRow;

  public CsvWriter text(String text) {
    String cell = startsFormula(text) ? "'" + text : text;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      // Semicolons and tabs too, since a spreadsheet may split on them.
      if (c == ',' || c == '"' || c == ';' || c < ' ') {
        return number('"' + cell.replace("\"", "\"\"") + '"');
      }
    }
    return number(cell);
  }

  /** A number that the caller has formatted, or nothing. It is neither guarded nor quoted. */
  public CsvWriter number(String formatted) {
    csv.append(inRow ? "," : "").append(formatted);
    inRow = true;
    return this;
  }

  /** A whole row: each {@link Number} as a number, and anything else as text. */
  public CsvWriter row(Iterable<?> cells) {
    for (Object cell : cells) {
      if (cell instanceof Number) {
        number(cell instanceof BigDecimal exact ? exact.toPlainString() : cell.toString());
      } else {
        text(cell.toString());
      }
    }
    return endRow();
  }

  public CsvWriter endRow() {
    csv.append('\n');
    inRow = false;
    return this;
  }

  /** Hands over what has been built and forgets it, so that a long table is never held whole. */
  public void drainTo(Writer out) throws IOException {
    out.append(csv);
    csv.setLength(0);
  }

  @Override
  public String toString() {
    return csv.toString();
  }

  /** Removes the apostrophe that {@link #text} adds. */
  public static String withoutFormulaGuard(String cell) {
    return cell.startsWith("'") && startsFormula(cell) ? cell.substring(1) : cell;
  }

  private static boolean startsFormula(String text) {
    int i = 0;
    while (i < text.length() && (text.charAt(i) == '\'' || text.charAt(i) == ' ')) {
      i++;
    }
    return i < text.length() && "=+-@\t\r".indexOf(text.charAt(i)) >= 0;
  }
}
