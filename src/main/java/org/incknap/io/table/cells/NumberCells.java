package org.incknap.io.table.cells;

import java.math.BigDecimal;
import java.util.BitSet;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.FaultKind;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.NumberStyle;
import org.incknap.io.number.Numeral;
import org.incknap.io.table.header.Column;
import org.incknap.io.table.source.TableContext;
import org.incknap.io.text.CellRows;
import org.incknap.util.CsvWriter;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;

/** Reads the cells of a table that hold numbers, and gathers them by column. */
@SuppressWarnings("EnumOrdinal")
public final class NumberCells {
  private final InputTable table;
  private final NumberStyle style;
  private final TableContext input;
  private final @Nullable NumberColumn[] byColumn = new NumberColumn[Column.values().length];
  private final BitSet withDashes = new BitSet();
  private boolean fallbackNoted;

  NumberCells(InputTable table, NumberStyle style, TableContext input) {
    this.table = table;
    this.style = style;
    this.input = input;
  }

  /** The text, which stands in the column, as a whole number that fits an int; else 0. */
  public int count(Column column, String text) {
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
    table.reject(
        column,
        FaultKind.NOT_A_COUNT,
        Text.quoted(text) + " " + fault,
        "write a whole number in plain digits");
    return 0;
  }

  /** The numbers that {@link #collect} has gathered from the column. */
  public NumberColumn of(Column column) {
    NumberColumn collected = byColumn[column.ordinal()];
    if (collected == null) {
      collected = new NumberColumn(table.source.place().under(table.header.heading(column)), style);
      collected.expect(table.source.mostRows());
      byColumn[column.ordinal()] = collected;
    }
    return collected;
  }

  /** A new list for the numbers in this position. */
  public NumberColumn at(int index) {
    return new NumberColumn(table.source.place().under(table.header.cells.get(index)), style);
  }

  /** Adds this row's number to {@link #of}, or 0 for a bad cell. Says whether it was good. */
  public boolean collect(Column column) {
    return collect(table.index(column), of(column));
  }

  /** The same by position. A column that is absent holds zeros. */
  public boolean collect(int index, NumberColumn collected) {
    long digits = index < 0 ? 0 : table.rows.digits(index);
    if (digits >= 0) {
      collected.add(digits, table.line(), index + 1);
      return true;
    }
    int size = collected.size();
    try {
      return collectWritten(collected, index);
    } catch (BadInput e) {
      table.faults.add(e);
      return false;
    } finally {
      if (collected.size() == size) {
        collected.add(0, table.line(), index + 1);
      }
    }
  }

  private boolean collectWritten(NumberColumn collected, int index) {
    CellRows.Content content = table.rows.content(index);
    String text =
        table.source.isSheet()
            ? table.rows.cell(index)
            : CsvWriter.withoutFormulaGuard(table.rows.cell(index));
    if (!table.holdsValue(index)) {
      return false;
    } else if (content == CellRows.Content.NUMBER) {
      collected.add(new BigDecimal(text), table.line(), index + 1);
    } else if (content == CellRows.Content.DATE) {
      throw table
          .placeAt(index)
          .fault(
              FaultKind.NOT_A_NUMBER,
              text + " is a date",
              "enter a number, and format the cell as one");
    } else if (content == CellRows.Content.MERGED) {
      throw table
          .placeAt(index)
          .fault(
              FaultKind.MISSING_NUMBER,
              "the cell is merged with the one above, whose number would count twice",
              "give each row its own number");
    } else if (!Numeral.isDash(text)) {
      collected.add(text, table.line(), index + 1);
    } else if (!withDashes.get(index)) {
      withDashes.set(index);
      input.note(
          table.placeAt(index),
          "a lone dash in this column is read as 0; empty the cell if the number is unknown");
    }
    return true;
  }

  /** As {@link #collect}, but an empty cell or an absent column counts as 1. */
  public void collectOrOne(Column column) {
    if (!table.text(column).isEmpty()) {
      collect(column);
      return;
    }
    if (table.has(column) && !fallbackNoted) {
      input.note(table.place(column), "empty cells count as 1");
      fallbackNoted = true;
    }
    of(column).add(1, table.line(), table.index(column) + 1);
  }

  /** Reports the numbers whose decimal mark is still in doubt. */
  void settleMarks() {
    for (NumberColumn column : byColumn) {
      try {
        if (column != null) {
          column.settleMarks();
        }
      } catch (BadInput e) {
        table.faults.addSettled(e);
      }
    }
  }
}
