package org.incknap.io.table;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.incknap.io.context.InputLimits;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.NumberStyle;
import org.incknap.io.number.Numeral;
import org.incknap.io.text.CsvRows;
import org.incknap.io.text.TextFile;
import org.incknap.util.CsvWriter;
import org.incknap.util.Text;

/** A spreadsheet as people save it, read row by row. Every CSV table goes through this. */
final class InputTable implements AutoCloseable {
  private static final Pattern UNIT = Pattern.compile("-?|%|[(\\[]\\D*[)\\]]");

  private final SourceLocation file;
  private final Header header;
  private final CsvRows rows;
  private final NumberStyle style;
  private final Map<Column, NumberColumn> numbers = new EnumMap<>(Column.class);
  private final TableSchema schema;
  private final RowWidths widths;
  private boolean started;
  private boolean fallbackNoted;
  private boolean strayRowNoted;

  InputTable(TextFile text, TableSchema schema, ReadContext input) {
    file = text.place();
    header = Header.find(text, schema, input);
    header.check(file, input);
    style = input.newStyle(header.separator);
    this.schema = schema;
    widths = new RowWidths(header, schema, input);
    rows = new CsvRows(text.reader(), file, header.separator, false);
  }

  boolean has(Column column) {
    return header.has(column);
  }

  /** Moves to the next row of data. */
  boolean next() {
    do {
      if (!rows.next()) {
        return false;
      }
    } while (isAboveData() || isRemark() || isRowOfUnits());
    started = true;
    widths.check(rows);
    return true;
  }

  /** Sorting a sheet can move its header below some of the data. */
  private boolean isAboveData() {
    boolean above = rows.line() <= header.line;
    if (above && !strayRowNoted && !schema.required().isEmpty()) {
      strayRowNoted =
          schema.required().stream()
              .allMatch(column -> !has(column) || Numeral.isNumber(text(column)));
      if (strayRowNoted) {
        style.settings.note(
            file.at(line(), 0), "this looks like data, but rows above the header are skipped");
      }
    }
    return above;
  }

  private boolean isRemark() {
    return rows.size() == 1 && (rows.cell(0).startsWith("# ") || rows.cell(0).equals("```"));
  }

  /** Such as (EUR) and (t) right under the header. */
  private boolean isRowOfUnits() {
    boolean units =
        !started
            && IntStream.range(0, rows.size())
                .mapToObj(rows::cell)
                .allMatch(cell -> UNIT.matcher(cell).matches() || Numeral.isCurrency(cell));
    if (units) {
      style.settings.note(file.at(line(), 0), "taken as a row of units, and skipped");
    }
    return units;
  }

  int line() {
    return rows.line();
  }

  /** The cell of this row; empty if the table lacks the column. */
  String text(Column column) {
    return has(column) ? CsvWriter.withoutFormulaGuard(rows.cell(header.index(column))) : "";
  }

  /** What the row is called: its cell in the column or, failing that, its first filled cell. */
  String label(Column column) {
    String label = text(column);
    for (int index = 0; label.isEmpty(); index++) {
      label = rows.cell(index);
    }
    return label;
  }

  /** The cell as a name, which may be empty. */
  String name(Column column) {
    String name = text(column);
    if (name.length() > InputLimits.NAME_CHARACTERS) {
      throw InputLimits.exceeded(
          place(column), InputLimits.NAME_CHARACTERS, "characters in a name");
    }
    return name;
  }

  String requiredName(Column column) {
    String name = name(column);
    if (name.isEmpty()) {
      throw place(column).error("the cell is empty", "fill it in, or remove the row");
    }
    return name;
  }

  /** Passes on each member of the space-separated list in the cell. */
  void forEachMember(Column column, Consumer<String> action) {
    String list = text(column);
    int start = 0;
    for (int end = 0; end <= list.length(); end++) {
      if (end == list.length() || CsvRows.isBlank(list.charAt(end))) {
        if (end > start) {
          action.accept(member(column, list.substring(start, end)));
        }
        start = end + 1;
      }
    }
  }

  private String member(Column column, String member) {
    if (member.indexOf(',') >= 0 || member.indexOf(';') >= 0) {
      // Taken as one name, a,b would silently be a different problem.
      throw place(column)
          .error(
              Text.quoted(member) + " holds a comma or semicolon",
              "separate the members of a list by spaces alone");
    }
    return member;
  }

  /** The cell as a whole number that fits an int. */
  int count(Column column, String text) {
    try {
      Numeral number = Numeral.parse(text);
      int count = number.value().intValueExact();
      if (count < Integer.MAX_VALUE && !number.doubtful()) {
        return count;
      }
    } catch (Numeral.Malformed e) {
      throw place(column).error(Text.quoted(text) + " " + e.fault, "write a whole number");
    } catch (ArithmeticException e) {
      // Reported below.
    }
    String cause = Text.quoted(text) + " is not a whole number below " + Integer.MAX_VALUE;
    throw place(column).error(cause, "write it in plain digits");
  }

  /** The numbers that {@link #collect} has gathered from the column. */
  NumberColumn numbers(Column column) {
    return numbers.computeIfAbsent(
        column, key -> new NumberColumn(file.under(heading(key)), style));
  }

  /** Adds this row's number to {@link #numbers}, or {@code fallback} if the cell is empty. */
  void collect(Column column, String fallback) {
    String text = text(column);
    if (text.isEmpty() && has(column) && !fallback.isEmpty() && !fallbackNoted) {
      style.settings.note(place(column), "empty cells count as " + fallback);
      fallbackNoted = true;
    }
    numbers(column).add(text.isEmpty() ? fallback : text, line(), header.index(column) + 1);
  }

  SourceLocation place(Column column) {
    return place(column, line());
  }

  SourceLocation place(Column column, int line) {
    return file.at(line, header.index(column) + 1).under(heading(column));
  }

  SourceLocation headerPlace(Column column) {
    return place(column, header.line);
  }

  private String heading(Column column) {
    return has(column) ? header.cells.get(header.index(column)) : column.label();
  }

  @Override
  public void close() {
    rows.close();
  }
}
