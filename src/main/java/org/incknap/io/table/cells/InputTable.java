package org.incknap.io.table.cells;

import java.util.stream.IntStream;
import org.incknap.io.context.CellFaults;
import org.incknap.io.context.FaultKind;
import org.incknap.io.context.InputLimits;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.NumberStyle;
import org.incknap.io.table.header.Column;
import org.incknap.io.table.header.Header;
import org.incknap.io.table.header.HeaderCheck;
import org.incknap.io.table.header.TableSchema;
import org.incknap.io.table.source.TableContext;
import org.incknap.io.text.CellRows;
import org.incknap.io.text.TableSource;
import org.incknap.util.CsvWriter;
import org.incknap.util.Text;

/**
 * A spreadsheet as people save it, read row by row. Every table goes through this. A bad cell does
 * not stop the reading: it goes to {@link #faults}, until {@link #refuseBadCells}.
 */
@SuppressWarnings("EnumOrdinal")
public final class InputTable implements AutoCloseable {
  public final TableSource source;
  public final Header header;
  public final CellFaults faults;
  public final CellRows rows;
  public final DataRows data;
  public final NumberCells numbers;

  private final SourceLocation file;

  private final RowWidths widths;

  private final TableContext input;

  // By the column's ordinal, as they are asked for in every row.
  private final int[] indices = new int[Column.values().length];

  private final boolean sheet;

  public InputTable(TableSource source, TableSchema schema, TableContext input) {
    this(source, checked(Header.find(source, schema, input.settings), source, input), input);
  }

  private InputTable(TableSource source, Header header, TableContext input) {
    this.source = source;
    this.header = header;
    this.input = input;
    file = source.place();

    sheet = source.isSheet();
    for (Column column : Column.values()) {
      indices[column.ordinal()] = header.index(column);
    }
    faults = new CellFaults(file);
    NumberStyle style = input.newStyle(header.separator);
    widths = new RowWidths(header, faults, input);
    rows = source.rows(header.separator);
    data = new DataRows(header, rows, input);
    numbers = new NumberCells(this, style, input);
  }

  private static Header checked(Header header, TableSource source, TableContext input) {
    new HeaderCheck(header, source, input).run();
    return header;
  }

  /** The same table from its start, read silently. */
  public InputTable again() {
    return new InputTable(source, header, input.trial(input.settings));
  }

  /** Some cells of the rows of these items, which ascend, by item. It takes a pass of its own. */
  public String[][] cellsOf(int[] items, int[] columns) {
    NumberColumn weights = numbers.of(Column.WEIGHT);
    String[][] cells = new String[weights.size()][];
    try (CellRows all = source.rows(header.separator)) {
      for (int k = 0; columns.length > 0 && k < items.length && all.next(); ) {
        if (all.line() == weights.place(items[k]).line()) {
          cells[items[k++]] = IntStream.of(columns).mapToObj(all::cell).toArray(String[]::new);
        }
      }
    }
    return cells;
  }

  /** The position of the column, counted from 0, or -1. */
  int index(Column column) {
    return indices[column.ordinal()];
  }

  public boolean has(Column column) {
    return index(column) >= 0;
  }

  /** Moves to the next row of data. */
  public boolean next() {
    boolean found = nextUnchecked();
    if (found) {
      checkWidth();
    }
    return found;
  }

  /** For a row that may yet turn out to be no data. */
  public boolean nextUnchecked() {
    faults.endRow();
    return data.next();
  }

  public void checkWidth() {
    if (!sheet) {
      widths.check(rows);
    }
  }

  /** Throws one error for all the bad cells, if there are any. */
  public void refuseBadCells() {
    refuseBadCells(false);
  }

  /** {@code skippable}: whether --skip-incomplete is known to help. */
  public void refuseBadCells(boolean skippable) {
    if (faults.isEmpty()) {
      return;
    }
    // Otherwise this waits, as a later table may settle it.

    numbers.settleMarks();
    throw faults.summary(skippable);
  }

  public int line() {
    return rows.line();
  }

  /** The cell of this row; empty if the table lacks the column. */
  public String text(Column column) {
    int index = index(column);
    String cell = index < 0 ? "" : rows.cell(index);
    return sheet ? cell : CsvWriter.withoutFormulaGuard(cell);
  }

  /** The row's first filled cell, unless that is a plain number. */
  public String firstText() {
    for (int index = 0; index < rows.size() && rows.digits(index) < 0; index++) {
      String cell = rows.cell(index);
      if (!cell.isEmpty()) {
        return cell;
      }
    }
    return "";
  }

  /** Whether the row's id is the one that an item of this number has anyway. */
  public boolean hasDefaultId(int number) {
    int index = index(Column.ID);
    return index >= 0 && rows.isDefaultId(index, number);
  }

  public boolean isHidden() {
    return rows.isHidden();
  }

  /** The cell as a name, which may be empty. */
  public String name(Column column) {
    String name = value(column);
    if (name.length() > InputLimits.NAME_CHARACTERS) {
      throw InputLimits.exceeded(
          place(column), InputLimits.NAME_CHARACTERS, "characters in a name");
    }
    return name;
  }

  /** The cell as a name; if that is empty, the cell has been reported. */
  public String requiredName(Column column) {
    String name = name(column);
    if (name.isEmpty() && text(column).isEmpty()) {
      boolean numbering = column == Column.ID && header.schema == TableSchema.ITEMS;
      reject(
          column,
          FaultKind.MISSING_NAME,
          "the cell is empty",
          numbering
              ? "fill it in, number the items with --column id="
              : "fill it in, or remove the row");
    }
    return name;
  }

  /** The cell, or nothing if it is an error value or lacks its result, which is then reported. */
  public String value(Column column) {
    return !sheet || !has(column) || holdsValue(index(column)) ? text(column) : "";
  }

  boolean holdsValue(int index) {
    CellRows.Content content = rows.content(index);
    if (content == CellRows.Content.ERROR) {
      faults.add(
          placeAt(index)
              .fault(
                  FaultKind.ERROR_VALUE,
                  "it shows the error " + Text.quoted(rows.cell(index)),
                  "correct the formula"));
    } else if (content == CellRows.Content.NO_RESULT) {
      faults.add(
          placeAt(index)
              .fault(
                  FaultKind.NO_RESULT,
                  "the formula " + Text.quoted(rows.cell(index)) + " has no stored result",
                  "open and save the workbook in Excel or LibreOffice"));
    }
    return content != CellRows.Content.ERROR && content != CellRows.Content.NO_RESULT;
  }

  public void reject(Column column, FaultKind kind, String cause, String remedy) {
    faults.add(place(column).fault(kind, cause, remedy));
  }

  public SourceLocation placeAt(int index) {
    return file.at(line(), index + 1).under(header.cells.get(index));
  }

  public SourceLocation place(Column column) {
    return place(column, line());
  }

  public SourceLocation place(Column column, int line) {
    return file.at(line, index(column) + 1).under(header.heading(column));
  }

  @Override
  public void close() {
    rows.close();
  }
}
