package org.incknap.io.table;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.Numeral;
import org.incknap.io.text.CsvRows;
import org.incknap.io.text.TextFile;
import org.incknap.util.Text;

/** A table's header row: where it is, what separates its cells, and which column is which. */
public final class Header {
  private static final int ROWS_SEARCHED = 100;
  private static final int WIDEST = 20_000;
  private static final Pattern SEPARATOR_LINE =
      Pattern.compile("\\A\\s*\"?sep=([^\"\\r\\n])", Pattern.CASE_INSENSITIVE);

  final char separator;
  public final int line;
  final List<String> cells;
  private final TableSchema schema;
  private final Map<String, String> chosen;
  private final Map<Column, Match> matches = new EnumMap<>(Column.class);

  /** The best cell for a column, and another that is just as good, or -1. */
  private record Match(int index, int rank, int rival) {}

  private Header(
      char separator, int line, List<String> cells, TableSchema schema, ReadContext input) {
    this.separator = separator;
    this.line = line;
    this.cells = cells;
    this.schema = schema;
    chosen = input.settings.columns;
    for (int index = 0; index < cells.size(); index++) {
      match(index);
    }
  }

  /** The row near the top that looks most like the header; see {@link #check}. */
  public static Header find(TextFile file, TableSchema schema, ReadContext input) {
    String head = file.head();
    Matcher stated = SEPARATOR_LINE.matcher(head);
    boolean isStated = stated.find();
    Header best = new Header(',', 0, List.of(), schema, input);
    for (char separator : (isStated ? stated.group(1) : ",;\t|").toCharArray()) {
      if (head.indexOf(separator) < 0 && separator != ',' && !isStated) {
        continue;
      }
      try (CsvRows rows = new CsvRows(new StringReader(head), file.place(), separator, true)) {
        if (isStated) {
          rows.next();
        }
        best = search(rows, separator, best, input);
      }
    }
    return best;
  }

  private static Header search(CsvRows rows, char separator, Header start, ReadContext input) {
    Header best = start;
    for (int count = 0; count < ROWS_SEARCHED && rows.next(); count++) {
      List<String> cells =
          IntStream.range(0, Math.min(rows.size(), WIDEST)).mapToObj(rows::cell).toList();
      boolean data = cells.stream().anyMatch(Numeral::isNumber);
      if (data && best.isComplete() && best.cells.size() > 1 && rows.line() > best.line) {
        break;
      }
      char actual = cells.size() == 1 ? CsvRows.ONE_COLUMN : separator;
      Header candidate = new Header(actual, rows.line(), cells, best.schema, input);
      if (candidate.score() > best.score() || best.line == 0) {
        best = candidate;
      }
    }
    return best;
  }

  private void match(int index) {
    String cell = cells.get(index);
    Column.Heading heading = Column.Heading.of(cell);
    boolean taken = schema.columns().stream().anyMatch(column -> isChosen(column, cell));
    for (Column column : schema.columns()) {
      int rank;
      if (isChosen(column, cell)) {
        rank = 0;
      } else {
        rank = taken || isOverridden(column) ? Column.NO_MATCH : column.rank(heading);
      }
      Match best = matches.get(column);
      if (rank < (best == null ? Column.NO_MATCH : best.rank)) {
        matches.put(column, new Match(index, rank, -1));
      } else if (best != null && rank == best.rank && best.rival < 0) {
        matches.put(column, new Match(best.index, rank, index));
      }
    }
  }

  private boolean isChosen(Column column, String cell) {
    return !cell.isEmpty() && cell.equalsIgnoreCase(chosen.get(column.label()));
  }

  /** A heading chosen for the items' groups need not be used in the table of groups too. */
  private boolean isOverridden(Column column) {
    return chosen.containsKey(column.label())
        && !(column == Column.GROUP && schema.equals(TableSchema.GROUPS));
  }

  private int score() {
    int score = 0;
    for (Match match : matches.values()) {
      score += match.rank <= Column.OWN_NAME ? 4 : 3;
    }
    // A lone cell is more likely a title than a header, and splitting it may find more.
    return 2 * (score + (score > 0 && isComplete() ? 100 : 0)) + (cells.size() > 1 ? 1 : 0);
  }

  public boolean isComplete() {
    return !matches.isEmpty() && missing().isEmpty();
  }

  boolean has(Column column) {
    return matches.containsKey(column);
  }

  /** The column's position, counted from 0, or -1. */
  public int index(Column column) {
    Match match = matches.get(column);
    return match == null ? -1 : match.index;
  }

  private List<Column> missing() {
    return schema.required().stream()
        .filter(column -> !has(column) && !(column == Column.PROFIT && has(Column.COVERS)))
        .toList();
  }

  /** Refuses a header with missing or doubled columns, and tells the user how it was understood. */
  public void check(SourceLocation file, ReadContext input) {
    if (cells.isEmpty()) {
      throw file.error("the file is empty", "give it a header row such as " + example());
    }
    Match profit = matches.get(Column.PROFIT);
    if (has(Column.COVERS) && profit != null && profit.rank > Column.OWN_NAME) {
      matches.remove(Column.PROFIT);
    }
    for (Column column : schema.columns()) {
      String wanted = isOverridden(column) ? chosen.getOrDefault(column.label(), "") : "";
      if (!has(column) && !wanted.isEmpty()) {
        throw absent(file, Text.quoted(wanted), "correct --column " + column.label());
      }
    }
    if (!isComplete()) {
      String label = (missing().isEmpty() ? schema.columns() : missing()).get(0).label();
      String remedy = "use a header row such as %s, or name the column with --column %s=HEADING";
      throw absent(file, "'" + label + "'", remedy.formatted(example(), label));
    }
    matches.forEach((column, match) -> refuseRival(file, column, match));
    input.columnsSought.addAll(schema.columns());
    explain(file, input);
  }

  private BadInput absent(SourceLocation file, String column, String remedy) {
    String found = Text.quoted(String.join(", ", cells));
    return file.at(line, 0).error("there is no column " + column + " among " + found, remedy);
  }

  private String example() {
    return String.join(",", schema.columns().stream().limit(3).map(Column::label).toList());
  }

  private void refuseRival(SourceLocation file, Column column, Match match) {
    // Labels change no answer, so the first of Quarter and Date will do.
    if (match.rival < 0 || (column == Column.PERIOD && match.rank > Column.OWN_NAME)) {
      return;
    }
    String first = cells.get(match.index);
    String second = cells.get(match.rival);
    SourceLocation place = file.at(line, match.rival + 1);
    if (match.rank <= Column.OWN_NAME || first.equalsIgnoreCase(second)) {
      throw place.error(
          "duplicate column " + Text.quoted(second) + ", first in column " + (match.index + 1),
          "remove or rename one");
    }
    String both = "both " + Text.quoted(first) + " and " + Text.quoted(second);
    throw place.error(
        both + " may be the " + column.label(),
        "choose with --column " + column.label() + "=HEADING");
  }

  private void explain(SourceLocation file, ReadContext input) {
    List<String> remarks = new ArrayList<>();
    List<String> ignored = new ArrayList<>(cells);
    matches.forEach(
        (column, match) -> {
          ignored.set(match.index, "");
          if (match.rank > Column.OWN_NAME) {
            remarks.add(column.label() + " is " + Text.quoted(cells.get(match.index)));
          }
        });
    ignored.removeIf(String::isEmpty);
    if (!ignored.isEmpty()) {
      remarks.add("ignored " + Text.quoted(String.join(", ", ignored)));
    }
    if (!remarks.isEmpty()) {
      input.note(file, String.join(", ", remarks));
    }
  }
}
