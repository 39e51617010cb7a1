package org.incknap.io.table.cells;

import org.incknap.io.context.BadInput;
import org.incknap.io.context.CellFaults;
import org.incknap.io.context.FaultKind;
import org.incknap.io.number.Numeral;
import org.incknap.io.table.header.Column;
import org.incknap.io.table.header.Header;
import org.incknap.io.table.header.TableSchema;
import org.incknap.io.table.source.TableContext;
import org.incknap.io.text.CellRows;
import org.jspecify.annotations.Nullable;

/**
 * Finds rows of separated text whose cells may have slipped into other columns. Spreadsheets do
 * drop and add empty cells at the end of a row, so that alone is no fault.
 */
final class RowWidths {
  private final Header header;
  private final CellFaults faults;
  private final TableContext input;
  private final int width;

  /** The first column after the last one that is read, and after the last that no row may lack. */
  private final int firstSpare;

  private final int firstOptional;

  private boolean sawFullWidth;
  private boolean sawSpareNumber;
  private @Nullable BadInput suspectShort;
  private @Nullable BadInput suspectLong;

  RowWidths(Header header, CellFaults faults, TableContext input) {
    this.header = header;
    this.faults = faults;
    this.input = input;
    width = header.cells.size();
    int read = 0;
    int needed = 0;
    for (Column column : header.matches.keySet()) {
      boolean optional =
          column.isCondition()
              || (header.schema.refersToItems() && !header.schema.required.contains(column))
              || header.rank(column) == Column.BY_CONTENT
              || (header.schema == TableSchema.PLAN && column == Column.PERIOD);
      read = Math.max(read, header.index(column) + 1);
      needed = Math.max(needed, optional ? 0 : header.index(column) + 1);
    }
    for (int index : header.resources) {
      read = Math.max(read, index + 1);
    }
    firstSpare = read;
    firstOptional = needed;
  }

  void check(CellRows row) {
    if (row.size() < firstOptional) {
      faults.breakRow(tooShort(row, FaultKind.SHORT_ROW));
      return;
    }
    for (int index = width; index < row.size(); index++) {
      if (!row.cell(index).isEmpty() && !endsInRemarks(row)) {
        faults.breakRow(tooLong(row, index));
        return;
      }
    }
    if (firstSpare < width && !header.schema.refersToItems()) {
      checkSpareColumn(row);
    }
  }

  /** Whether the last cell that is read is a number, of which no part can lie in the next. */
  private boolean endsInRemarks(CellRows row) {
    String next = row.cell(firstSpare);
    return (header.index(Column.WEIGHT) == firstSpare - 1
            || header.index(Column.PROFIT) == firstSpare - 1)
        && Numeral.isNumber(row.cell(firstSpare - 1))
        && !Numeral.isNumber(next)
        && (next.isEmpty() || !Character.isDigit(next.charAt(0)));
  }

  /** A missing cell pulls a number out of this column, and an unquoted 1,234 pushes one in. */
  private void checkSpareColumn(CellRows row) {
    boolean named = !header.cells.get(firstSpare).isEmpty();
    String cell = row.cell(firstSpare);
    boolean number = !cell.isEmpty() && Character.isDigit(cell.charAt(0)) && Numeral.isNumber(cell);
    if (number && !named && !sawSpareNumber) {
      input.note(row.place(firstSpare), "numbers without a heading are ignored");
    }
    sawSpareNumber |= number;
    sawFullWidth |= row.size() == width;
    if (suspectShort == null && named && row.size() < width && !number) {
      suspectShort = tooShort(row, FaultKind.SHIFTED_ROW);
    }
    if (suspectLong == null && number && row.size() > width && header.separator == ',') {
      suspectLong = tooLong(row, width);
    }
    if (suspectShort != null && sawSpareNumber) {
      faults.addSettled(suspectShort);
      suspectShort = null;
    }
    if (suspectLong != null && sawFullWidth) {
      faults.addSettled(suspectLong);
      suspectLong = null;
    }
  }

  private BadInput tooShort(CellRows row, FaultKind kind) {
    return row.place(row.size())
        .under(header.cells.get(row.size()))
        .fault(
            kind,
            "the row is short, with " + row.size() + " of the header's " + width + " cells",
            "complete the row or remove it");
  }

  private BadInput tooLong(CellRows row, int index) {
    return row.place(index)
        .fault(
            FaultKind.SHIFTED_ROW,
            "the row has more cells than the header's " + width,
            "put quotes around a cell that holds a separator, or give the column a heading");
  }
}
