package org.incknap.io.text;

import org.incknap.io.context.SourceLocation;

/** The rows of a table, one at a time: cells trimmed, empty rows skipped. */
public interface CellRows extends AutoCloseable {
  /** What a workbook knows of a cell. In separated text, every cell is {@link #TEXT}. */
  enum Content {
    TEXT,
    /** A number, whose text is a plain decimal with a point. */
    NUMBER,
    DATE,
    ERROR,
    /** A formula that was never calculated. */
    NO_RESULT,
    /** A lower part of merged cells, which shows what the top one holds. */
    MERGED
  }

  /** Moves to the next row that holds anything. */
  boolean next();

  int size();

  /** The cell, counted from 0; empty beyond the end of the row. */
  String cell(int index);

  /** The cell's value if it is up to 18 plain digits and that is quick to see, or else -1. */
  long digits(int index);

  /** Whether the cell is the id that an item of this number has by default, as in i12. */
  default boolean isDefaultId(int index, int number) {
    return cell(index).equals("i" + number);
  }

  /** The line on which the row starts. */
  int line();

  /** The line on which it ends, since a quoted cell may hold line ends. */
  default int lastLine() {
    return line();
  }

  SourceLocation place(int index);

  default Content content(int index) {
    return Content.TEXT;
  }

  /** Whether the cell is a formula that adds up cells of its own column. */
  default boolean isColumnSum(int index) {
    return false;
  }

  /** Whether the cell is any formula over several other cells of its own column, such as a mean. */
  default boolean summarisesColumn(int index) {
    return isColumnSum(index);
  }

  /** The same across columns, which tells where items stand side by side. */
  default boolean summarisesRow(int index) {
    return false;
  }

  /** Whether the row is one text, merged across the table as far as this cell. */
  default boolean isTitleOver(int index) {
    return false;
  }

  default boolean isHidden() {
    return false;
  }

  @Override
  void close();
}
