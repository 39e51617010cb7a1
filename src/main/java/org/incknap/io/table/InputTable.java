package org.incknap.io.table;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.CellFaults;
import org.incknap.io.context.FaultKind;
import org.incknap.io.context.InputLimits;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.NumberStyle;
import org.incknap.io.number.Numeral;
import org.incknap.io.text.CellRows;
import org.incknap.io.text.TableSource;
import org.incknap.util.CsvWriter;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;

/**
 * A spreadsheet as people save it, read row by row. Every table goes through this. A bad cell does
 * not stop the reading: it goes to {@link #faults}, until {@link #refuseBadCells}.
 */
@SuppressWarnings("EnumOrdinal")
final class InputTable implements AutoCloseable {
  final TableSource source;
  final Header header;
  final CellFaults faults;
  final CellRows rows;
  final DataRows data;

  private final SourceLocation file;

  private final RowWidths widths;
  private final NumberStyle style;
  private final ReadContext input;

  // By the column's ordinal, as these are asked for in every row.
  private final int[] indices = new int[Column.values().length];
  private final @Nullable NumberColumn[] numbers = new NumberColumn[indices.length];
  private final boolean sheet;

  private final BitSet withDashes = new BitSet();
  private boolean fallbackNoted;

  InputTable(TableSource source, TableSchema schema, ReadContext input) {
    this(source, checked(Header.find(source, schema, input.settings), source, input), input);
  }

  private InputTable(TableSource source, Header header, ReadContext input) {
    this.source = source;
    this.header = header;
    this.input = input;
    file = source.place();

    sheet = source.isSheet();
    for (Column column : Column.values()) {
      indices[column.ordinal()] = header.index(column);
    }
    faults = new CellFaults(file);
    style = input.newStyle(header.separator);
    widths = new RowWidths(header, faults, input);
    rows = source.rows(header.separator);
    data = new DataRows(header, rows, input);
  }

  private static Header checked(Header header, TableSource source, ReadContext input) {
    new HeaderCheck(header, source, input).run();
    return header;
  }

  /** The same table from its start, read silently. */
  InputTable again() {
    return new InputTable(source, header, input.trial(input.settings));
  }

  /** Some cells of the rows of these items, which ascend, by item. It takes a pass of its own. */
  String[][] cellsOf(int[] items, int[] columns) {
    NumberColumn weights = numbers(Column.WEIGHT);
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

  boolean has(Column column) {
    return indices[column.ordinal()] >= 0;
  }

  /** Moves to the next row of data. */
  boolean next() {
    boolean found = nextUnchecked();
    if (found) {
      checkWidth();
    }
    return found;
  }

  /** For a row that may yet turn out to be no data. */
  boolean nextUnchecked() {
    faults.endRow();
    return data.next();
  }

  void checkWidth() {
    if (!sheet) {
      widths.check(rows);
    }
  }

  /** Throws one error for all the bad cells, if there are any. */
  void refuseBadCells() {
    refuseBadCells(false);
  }

  /** {@code skippable}: whether --skip-incomplete is known to help. */
  void refuseBadCells(boolean skippable) {
    if (faults.isEmpty()) {
      return;
    }
    // Otherwise this waits, as a later table may settle it.
    for (NumberColumn column : numbers) {
      try {
        if (column != null) {
          column.settleMarks();
        }
      } catch (BadInput e) {
        faults.addSettled(e);
      }
    }
    throw faults.summary(skippable);
  }

  int line() {
    return rows.line();
  }

  /** The cell of this row; empty if the table lacks the column. */
  String text(Column column) {
    int index = indices[column.ordinal()];
    String cell = index < 0 ? "" : rows.cell(index);
    return sheet ? cell : CsvWriter.withoutFormulaGuard(cell);
  }

  /** The row's first filled cell, unless that is a plain number. */
  String firstText() {
    for (int index = 0; index < rows.size() && rows.digits(index) < 0; index++) {
      String cell = rows.cell(index);
      if (!cell.isEmpty()) {
        return cell;
      }
    }
    return "";
  }

  /** Whether the row's id is the one that an item of this number has anyway. */
  boolean hasDefaultId(int number) {
    int index = indices[Column.ID.ordinal()];
    return index >= 0 && rows.isDefaultId(index, number);
  }

  boolean isHidden() {
    return rows.isHidden();
  }

  /** The cell as a name, which may be empty. */
  String name(Column column) {
    String name = value(column);
    if (name.length() > InputLimits.NAME_CHARACTERS) {
      throw InputLimits.exceeded(
          place(column), InputLimits.NAME_CHARACTERS, "characters in a name");
    }
    return name;
  }

  /** The cell as a name; if that is empty, the cell has been reported. */
  String requiredName(Column column) {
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
  String value(Column column) {
    return !sheet || !has(column) || holdsValue(indices[column.ordinal()]) ? text(column) : "";
  }

  private boolean holdsValue(int index) {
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

  /** The text, which stands in the column, as a whole number that fits an int; else 0. */
  int count(Column column, String text) {
    String fault = "is not a whole number below " + Integer.MAX_VALUE;
    try {
      Numeral number = Numeral.parse(text);
      int count = number.value().intValueExact();
      if (count >= 0 && count < Integer.MAX_VALUE && !number.doubtful()) {
        return count;
      }
      fault = count < 0 ? "is negative" : fault;
    } catch (Numeral.Malformed | ArithmeticException e) {
      // Reported below, like any other text that is no count.
    }
    reject(
        column,
        FaultKind.NOT_A_COUNT,
        Text.quoted(text) + " " + fault,
        "write a whole number in plain digits");
    return 0;
  }

  /** The numbers that {@link #collect} has gathered from the column. */
  NumberColumn numbers(Column column) {
    NumberColumn collected = numbers[column.ordinal()];
    if (collected == null) {
      collected = new NumberColumn(file.under(header.heading(column)), style);
      collected.expect(source.mostRows());
      numbers[column.ordinal()] = collected;
    }
    return collected;
  }

  /** A new list for the numbers in this position. */
  NumberColumn numbersAt(int index) {
    return new NumberColumn(file.under(header.cells.get(index)), style);
  }

  /** Adds this row's number to {@link #numbers}, or 0 for a bad cell. Says whether it was good. */
  boolean collect(Column column) {
    return collect(indices[column.ordinal()], numbers(column));
  }

  /** The same by position. A column that is absent holds zeros. */
  boolean collect(int index, NumberColumn collected) {
    long digits = index < 0 ? 0 : rows.digits(index);
    if (digits >= 0) {
      collected.add(digits, line(), index + 1);
      return true;
    }
    int size = collected.size();
    try {
      return collectWritten(collected, index);
    } catch (BadInput e) {
      faults.add(e);
      return false;
    } finally {
      if (collected.size() == size) {
        collected.add(0, line(), index + 1);
      }
    }
  }

  private boolean collectWritten(NumberColumn collected, int index) {
    CellRows.Content content = rows.content(index);
    String text = sheet ? rows.cell(index) : CsvWriter.withoutFormulaGuard(rows.cell(index));
    if (!holdsValue(index)) {
      return false;
    } else if (content == CellRows.Content.NUMBER) {
      collected.add(new BigDecimal(text), line(), index + 1);
    } else if (content == CellRows.Content.DATE) {
      throw placeAt(index)
          .fault(
              FaultKind.NOT_A_NUMBER,
              text + " is a date",
              "enter a number, and format the cell as one");
    } else if (content == CellRows.Content.MERGED) {
      throw placeAt(index)
          .fault(
              FaultKind.MISSING_NUMBER,
              "the cell is merged with the one above, whose number would count twice",
              "give each row its own number");
    } else if (!Numeral.isDash(text)) {
      collected.add(text, line(), index + 1);
    } else if (!withDashes.get(index)) {
      withDashes.set(index);
      input.note(
          placeAt(index),
          "a lone dash in this column is read as 0; empty the cell if the number is unknown");
    }
    return true;
  }

  /** As {@link #collect}, but an empty cell or an absent column counts as 1. */
  void collectOrOne(Column column) {
    if (!text(column).isEmpty()) {
      collect(column);
      return;
    }
    if (has(column) && !fallbackNoted) {
      input.note(place(column), "empty cells count as 1");
      fallbackNoted = true;
    }
    numbers(column).add(1, line(), indices[column.ordinal()] + 1);
  }

  void reject(Column column, FaultKind kind, String cause, String remedy) {
    faults.add(place(column).fault(kind, cause, remedy));
  }

  SourceLocation placeAt(int index) {
    return file.at(line(), index + 1).under(header.cells.get(index));
  }

  SourceLocation place(Column column) {
    return place(column, line());
  }

  SourceLocation place(Column column, int line) {
    return file.at(line, indices[column.ordinal()] + 1).under(header.heading(column));
  }

  @Override
  public void close() {
    rows.close();
  }
}
