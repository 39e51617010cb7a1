package org.incknap.python;

import java.util.ArrayList;
import java.util.List;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.Numeral;
import org.incknap.io.text.CellRows;
import org.incknap.io.text.TableSource;

/** Columns from Python, which the readers take for a sheet with typed cells. */
public final class DataTable implements TableSource {
  /** The line of the row at index 0, below the headings. */
  static final int FIRST_LINE = 2;

  final String name;
  final List<String> headings = new ArrayList<>();
  private final List<Datum[]> columns = new ArrayList<>();

  /** {@code name} is that of the table in an instance folder. */
  public DataTable(String name) {
    this.name = name;
  }

  /** Adds a column of encoded {@link Datum}s. */
  public void add(String heading, String encoded) {
    add(heading, Datum.all(encoded));
  }

  void add(String heading, Datum[] column) {
    if (!columns.isEmpty() && column.length != size()) {
      throw new IllegalArgumentException(
          "%s: '%s' has %d values, but '%s' has %d"
              .formatted(name, heading, column.length, headings.get(0), size()));
    } else if (headings.contains(heading)) {
      throw new IllegalArgumentException(name + ": '" + heading + "' is given twice");
    }
    headings.add(heading);
    columns.add(column);
  }

  int size() {
    return columns.isEmpty() ? 0 : columns.get(0).length;
  }

  Datum[] column(int index) {
    return columns.get(index);
  }

  /** The column, all of which must be numbers: text is not searched for them, as in a sheet. */
  List<Datum> numbers(int index) {
    Datum[] column = column(index);
    for (int row = 0; row < column.length; row++) {
      if (!column[row].isNumber()) {
        String text = column[row].toString();
        throw new IllegalArgumentException(
            "%s, %s at index %d: %s; give a finite number"
                .formatted(
                    name,
                    headings.get(index),
                    row,
                    text.isEmpty() ? "it is missing or NaN" : "'" + text + "' is no number"));
      }
    }
    return List.of(column);
  }

  @Override
  public SourceLocation place() {
    return SourceLocation.of(name);
  }

  @Override
  public String separators() {
    return ",";
  }

  @Override
  public CellRows sample(char separator) {
    return new Cursor();
  }

  @Override
  public CellRows rows(char separator) {
    return new Cursor();
  }

  @Override
  public boolean isSheet() {
    return true;
  }

  @Override
  public int mostRows() {
    return size() + 1;
  }

  private final class Cursor implements CellRows {
    private int line;

    @Override
    public boolean next() {
      return ++line < FIRST_LINE + DataTable.this.size();
    }

    @Override
    public int size() {
      return columns.size();
    }

    @Override
    public String cell(int index) {
      if (index < 0 || index >= size()) {
        return "";
      }
      return line < FIRST_LINE ? headings.get(index) : datum(index).toString();
    }

    @Override
    public long digits(int index) {
      return Numeral.wholeNumber(cell(index));
    }

    @Override
    public Content content(int index) {
      boolean number =
          line >= FIRST_LINE && index >= 0 && index < size() && datum(index).isNumber();
      return number ? Content.NUMBER : Content.TEXT;
    }

    private Datum datum(int index) {
      return column(index)[line - FIRST_LINE];
    }

    @Override
    public int line() {
      return line;
    }

    @Override
    public SourceLocation place(int index) {
      return DataTable.this.place().at(line, index + 1);
    }

    @Override
    public void close() {}
  }
}
