package org.incknap.io.context;

import org.incknap.util.Text;

/**
 * Where something stands in the input. Lines and columns count from 1; 0 means unknown.
 *
 * @param sheet the sheet of a workbook, whose lines are rows; empty for text
 * @param across whether the table was transposed, so that its lines are columns of the file
 */
public record SourceLocation(
    String file, String sheet, int line, int column, String heading, boolean across) {
  public static SourceLocation of(Object file) {
    return new SourceLocation(Text.printable(file.toString()), "", 0, 0, "", false);
  }

  public SourceLocation inSheet(String name) {
    return new SourceLocation(file, Text.printable(name), line, column, heading, across);
  }

  public SourceLocation at(int line, int column) {
    return new SourceLocation(file, sheet, line, column, heading, across);
  }

  public SourceLocation under(String heading) {
    return new SourceLocation(file, sheet, line, column, Text.printable(heading), across);
  }

  public SourceLocation transposed() {
    return new SourceLocation(file, sheet, line, column, heading, true);
  }

  public BadInput error(String cause, String remedy) {
    return new BadInput(this, null, cause, remedy);
  }

  /** An error that a table collects with others of its kind, instead of stopping at it. */
  public BadInput fault(FaultKind kind, String cause, String remedy) {
    return new BadInput(this, kind, cause, remedy);
  }

  public BadInput truncated(String cause) {
    return error(cause, "the file seems truncated, so fetch it again or correct its counts");
  }

  /** As in "line 4" or "row 4". */
  public String lineName() {
    return across ? at(line, 0).under("").position() : (sheet.isEmpty() ? "line " : "row ") + line;
  }

  /** The place without its file and sheet, as in "line 4, column 2 (Cost)" or "cell B4 (Cost)". */
  public String position() {
    if (across) {
      return new SourceLocation(file, sheet, /* line= */ column, /* column= */ line, heading, false)
          .position();
    }
    String position;
    if (column == 0) {
      position = line == 0 ? "" : lineName();
    } else if (sheet.isEmpty()) {
      position = (line == 0 ? "" : lineName() + ", ") + "column " + column;
    } else {
      position = line == 0 ? "column " + letters(column) : "cell " + letters(column) + line;
    }
    return heading.isEmpty() ? position : (position + " (" + heading + ")").strip();
  }

  /** A workbook's name for the column: A to Z, then AA. */
  public static String letters(int column) {
    return column == 0 ? "" : letters((column - 1) / 26) + (char) ('A' + (column - 1) % 26);
  }

  @Override
  public String toString() {
    String position = position();
    String joint = line > 0 || column > 0 ? ", " : position.isEmpty() ? "" : " ";
    return file + (sheet.isEmpty() ? "" : ", sheet '" + sheet + "'") + joint + position;
  }
}
