package org.incknap.io;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.incknap.util.CsvWriter;
import org.incknap.util.Text;

/** A spreadsheet as people save it, read row by row. Every CSV table goes through this. */
final class Table implements AutoCloseable {
  private static final Pattern UNIT = Pattern.compile("-?|%|[(\\[]\\D*[)\\]]");

  private final Place file;
  private final Header header;
  private final CsvRows rows;
  private final NumberStyle style;
  private final Map<Column, NumberColumn> numbers = new EnumMap<>(Column.class);
  private final Layout layout;
  private final RowWidths widths;
  private boolean started;
  private boolean fallbackNoted;
  private boolean strayRowNoted;

  Table(TextFile text, Layout layout, Input input) {
    file = text.place();
    header = Header.find(text, layout, input);
    header.check(file, input);
    style = input.newStyle(header.separator);
    this.layout = layout;
    widths = new RowWidths(header, layout, input);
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
    if (above && !strayRowNoted && !layout.required().isEmpty()) {
      strayRowNoted =
          layout.required().stream()
              .allMatch(column -> !has(column) || Numeral.isNumber(text(column)));
      if (strayRowNoted) {
        style.input.note(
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
      style.input.note(file.at(line(), 0), "taken as a row of units, and skipped");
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
      throw notACount(column, text);
    }
    throw notACount(column, text);
  }

  private InputException notACount(Column column, String text) {
    return place(column)
        .error(
            Text.quoted(text) + " is not a whole number below " + Integer.MAX_VALUE,
            "write it in plain digits");
  }

  /** The numbers that {@link #collect} has gathered from the column. */
  NumberColumn numbers(Column column) {
    NumberColumn collected = numbers.get(column);
    if (collected == null) {
      collected = new NumberColumn(file.under(heading(column)), style);
      numbers.put(column, collected);
    }
    return collected;
  }

  void collect(Column column) {
    collect(column, "");
  }

  /** Adds this row's number to {@link #numbers}, or {@code fallback} if the cell is empty. */
  void collect(Column column, String fallback) {
    String text = text(column);
    if (text.isEmpty() && has(column) && !fallback.isEmpty() && !fallbackNoted) {
      style.input.note(place(column), "empty cells count as " + fallback);
      fallbackNoted = true;
    }
    numbers(column).add(text.isEmpty() ? fallback : text, line(), header.index(column) + 1);
  }

  Place place(Column column) {
    return place(column, line());
  }

  Place place(Column column, int line) {
    return file.at(line, header.index(column) + 1).under(heading(column));
  }

  Place headerPlace(Column column) {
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
