package org.incknap.io.workbook;

import java.util.Optional;

/** A rectangle of cells. Rows count from 1, as lines do, and columns from 0. */
record CellRange(int firstRow, int lastRow, int firstColumn, int lastColumn) {
  static final int COLUMNS = 16_384;

  /** Reads B2:D9, or B2 alone. */
  static Optional<CellRange> parse(String reference) {
    int colon = reference.indexOf(':');
    String first = colon < 0 ? reference : reference.substring(0, colon);
    String last = reference.substring(colon + 1);
    return Optional.of(new CellRange(row(first), row(last), column(first), column(last)))
        .filter(range -> range.firstRow > 0 && range.firstColumn >= 0);
  }

  /** The column that an address starts with; -1 if it names none. */
  static int column(String address) {
    int column = 0;
    for (int at = 0; at < address.length() && column <= COLUMNS; at++) {
      int letter = Character.toUpperCase(address.charAt(at)) - 'A';
      column = letter >= 0 && letter < 26 ? 26 * column + letter + 1 : column;
    }
    return column > COLUMNS ? -1 : column - 1;
  }

  /** The row that an address ends with; 0 if it names none. */
  static int row(String address) {
    int start = address.length();
    while (start > 0 && Character.isDigit(address.charAt(start - 1))) {
      start--;
    }
    int digits = address.length() - start;
    return digits == 0 || digits > 9 ? 0 : Integer.parseInt(address.substring(start));
  }

  boolean contains(int row, int column) {
    return row >= firstRow && row <= lastRow && column >= firstColumn && column <= lastColumn;
  }
}
