package org.incknap.io.table;

import org.incknap.io.context.BadInput;
import org.incknap.io.number.Numeral;
import org.incknap.io.text.CsvRows;
import org.jspecify.annotations.Nullable;

/**
 * Refuses rows whose cells may have slipped into other columns. Spreadsheets do drop and add empty
 * cells at the end of a row, so that alone is no fault.
 */
final class RowWidths {
  private final Header header;
  private final ReadContext input;
  private final int width;

  /** The first column after the last one that is read. */
  private final int firstSpare;

  private boolean sawFullWidth;
  private boolean sawSpareNumber;
  private @Nullable BadInput firstShort;
  private @Nullable BadInput firstShifted;

  RowWidths(Header header, TableSchema schema, ReadContext input) {
    this.header = header;
    this.input = input;
    width = header.cells.size();
    firstSpare = 1 + schema.columns().stream().mapToInt(header::index).max().orElse(0);
  }

  void check(CsvRows row) {
    if (row.size() < firstSpare) {
      throw tooShort(row);
    }
    for (int index = width; index < row.size(); index++) {
      if (!row.cell(index).isEmpty()) {
        throw tooLong(row, index);
      }
    }
    if (firstSpare < width) {
      checkSpareColumn(row);
    }
  }

  /** A missing cell pulls a number out of this column, and an unquoted 1,234 pushes one in. */
  private void checkSpareColumn(CsvRows row) {
    boolean named = !header.cells.get(firstSpare).isEmpty();
    String cell = row.cell(firstSpare);
    boolean number = !cell.isEmpty() && Character.isDigit(cell.charAt(0)) && Numeral.isNumber(cell);
    if (number && !named && !sawSpareNumber) {
      input.note(row.place(firstSpare), "numbers without a heading are ignored");
    }
    sawSpareNumber |= number;
    sawFullWidth |= row.size() == width;
    if (firstShort == null && named && row.size() < width && !number) {
      firstShort = tooShort(row);
    }
    if (firstShifted == null && number && row.size() > width && header.separator == ',') {
      firstShifted = tooLong(row, width);
    }
    if (firstShort != null && sawSpareNumber) {
      throw firstShort;
    } else if (firstShifted != null && sawFullWidth) {
      throw firstShifted;
    }
  }

  private BadInput tooShort(CsvRows row) {
    return row.place(row.size())
        .under(header.cells.get(row.size()))
        .error(
            "the row is short, with " + row.size() + " of the header's " + width + " cells",
            "complete the row, or remove it");
  }

  private BadInput tooLong(CsvRows row, int index) {
    return row.place(index)
        .error(
            "the row has more cells than the header's " + width,
            "put quotes around a cell that holds a separator, or give the column a heading");
  }
}
