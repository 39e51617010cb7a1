package org.incknap.io.table.header;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.incknap.io.context.ReadOption;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.context.ResourceLimits;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.text.Blanks;
import org.incknap.io.text.CellRows;
import org.incknap.io.text.TableSource;
import org.jspecify.annotations.Nullable;

/** A table's header row: where it is, what separates its cells, and which column is which. */
public final class Header {

  /** The heading of an empty column, by which a written table says that no row is a total. */
  public static final String NO_TOTALS = "no totals";

  public final char separator;
  public final int line;
  public final List<String> cells;
  public final TableSchema schema;
  public final Map<Column, Match> matches = new EnumMap<>(Column.class);

  /** The position of each column that --resource names, or -1. */
  public final List<Integer> resources = new ArrayList<>();

  final ReadSettings settings;
  private final Map<String, String> chosen;

  /** The best cell for a column, and another that is just as good, or -1. */
  public record Match(int index, int rank, int rival) {}

  Header(char separator, int line, List<String> cells, TableSchema schema, ReadSettings settings) {
    this.separator = separator;
    this.line = line;
    this.cells = cells;
    this.schema = schema;
    this.settings = settings;
    chosen = settings.columns;
    for (Column column : schema.columns) {
      for (int index : positionsOf(choice(column))) {
        offer(column, index, Column.CHOSEN);
      }
    }
    for (ResourceLimits resource :
        schema == TableSchema.ITEMS ? settings.resources() : List.<ResourceLimits>of()) {
      List<Integer> found = positionsOf(resource.heading());
      resources.add(found.size() == 1 ? found.get(0) : -1);
    }
    boolean[] taken = new boolean[cells.size()];
    for (Match match : matches.values()) {
      taken[match.index] = true;
    }
    for (int index = 0; index < cells.size(); index++) {
      if (!taken[index] && !resources.contains(index)) {
        matchByName(index);
      }
    }
    if (!has(Column.WEIGHT) && !isOverridden(Column.WEIGHT)) {
      shareWeight();
    }
  }

  /** The cost may also be the profit, for whoever wants to spend most, or have yearly limits. */
  private void shareWeight() {
    for (int index = 0; index < cells.size(); index++) {
      boolean profit = rank(Column.PROFIT) == Column.CHOSEN && index == index(Column.PROFIT);
      if (profit || (resources.contains(index) && settings.schedule() != null)) {
        int rank = Column.WEIGHT.rank(Heading.of(cells.get(index)));
        offer(Column.WEIGHT, index, profit || rank < Column.LAST_WORD ? rank : Column.NO_MATCH);
      }
    }
  }

  /** The row near the top that looks most like the header. {@link HeaderCheck} judges it. */
  public static Header find(TableSource source, TableSchema schema, ReadSettings settings) {
    Header best = new Header(',', 0, List.of(), schema, settings);
    String separators = source.separators();
    for (int k = 0; k < separators.length(); k++) {
      char separator = separators.charAt(k);
      try (CellRows rows = source.sample(separator)) {
        best = HeaderSearch.best(rows, separator, best);
      }
    }
    return best;
  }

  /** A heading as it stands wins over a position, and over one that only looks the same. */
  private List<Integer> positionsOf(String wanted) {
    List<Integer> found = new ArrayList<>();
    for (int attempt = 0; attempt < 3 && found.isEmpty() && !wanted.isEmpty(); attempt++) {
      for (int index = 0; index < cells.size(); index++) {
        String cell = cells.get(index);
        boolean meant =
            switch (attempt) {
              case 0 -> cell.equalsIgnoreCase(wanted);
              case 1 ->
                  wanted.startsWith("@")
                      && (wanted.equals("@" + (index + 1))
                          || wanted.equalsIgnoreCase("@" + SourceLocation.letters(index + 1)));
              default -> Blanks.asTyped(cell).equals(Blanks.asTyped(wanted));
            };
        if (meant && !cell.isEmpty()) {
          found.add(index);
        }
      }
    }
    return found;
  }

  private void matchByName(int index) {
    Heading heading = Heading.of(cells.get(index));
    for (Column column : schema.columns) {
      if (!schema.needsChoosing(column) && !isOverridden(column)) {
        offer(column, index, column.rank(heading));
      }
    }
  }

  void offer(Column column, int index, int rank) {
    Match best = matches.get(column);
    if (rank < (best == null ? Column.NO_MATCH : best.rank)) {
      matches.put(column, new Match(index, rank, -1));
    } else if (best != null && rank == best.rank && best.rival < 0) {
      matches.put(column, new Match(best.index, rank, index));
    }
  }

  /** The heading that --column gave for the column; empty if none. */
  public String choice(Column column) {
    return chosen.getOrDefault(column.label(), "");
  }

  /** The option that takes a column from this position: by its heading, if that can be typed. */
  public String option(Column column, int index) {
    String heading = cells.get(index);
    boolean awkward =
        heading.chars().anyMatch(c -> c < ' ' || "\"$`\\!%".indexOf(c) >= 0)
            || cells.stream().filter(heading::equalsIgnoreCase).count() > 1;
    return "--column "
        + ReadOption.typed(column.label() + "=" + (awkward ? "@" + (index + 1) : heading));
  }

  /** Whether each column is under its own name, as in a table that this program wrote. */
  public boolean hasOwnNames() {
    for (Column column : matches.keySet()) {
      if (!heading(column).equals(column.label())) {
        return false;
      }
    }
    return true;
  }

  /** Whether --column says that the column is under one heading, or none, in this table. */
  public boolean isOverridden(Column column) {
    if (column == Column.FROM || column == Column.TO) {
      // One end of an edge is of no use without the other.
      return chosen.containsKey(column.label())
          || "".equals(chosen.get("from"))
          || "".equals(chosen.get("to"));
    }
    boolean ignored =
        column.isCondition() && choice(column).isEmpty() && !schema.required.contains(column);
    return chosen.containsKey(column.label()) && (ignored || !schema.shares(column));
  }

  public boolean isComplete() {
    return !matches.isEmpty() && missing() == null;
  }

  /** Whether the file starts with a complete header, so that no other format need be tried. */
  public boolean opensFile() {
    return line == 1
        && isComplete()
        && rank(Column.PROFIT) != Column.LAST_WORD
        && rank(Column.WEIGHT) != Column.LAST_WORD;
  }

  /** Whether the row heads some table, if perhaps not one with the right columns. */
  public boolean headsTable(TableSource source) {
    if (cells.size() < 2) {
      return !matches.isEmpty() && (line == 1 || source.isSheet());
    }
    ColumnSample sample = new ColumnSample(source, this);
    boolean overNumbers = IntStream.range(0, cells.size()).anyMatch(sample::isNumeric);
    return matches.isEmpty()
        ? overNumbers && !HeaderSearch.anyNumber(cells)
        : overNumbers || line == 1;
  }

  public boolean has(Column column) {
    return matches.containsKey(column);
  }

  /** The column's position, counted from 0, or -1. */
  public int index(Column column) {
    Match match = matches.get(column);
    return match == null ? -1 : match.index;
  }

  public int rank(Column column) {
    Match match = matches.get(column);
    return match == null ? Column.NO_MATCH : match.rank;
  }

  /** The heading of the column, or its own name if it is absent. */
  public String heading(Column column) {
    return has(column) ? cells.get(index(column)) : column.label();
  }

  /** The positions of the headings that are taken for no column. */
  public List<Integer> spare() {
    List<Integer> spare = new ArrayList<>();
    for (int index = 0; index < cells.size(); index++) {
      if (!cells.get(index).isEmpty() && !cells.get(index).equals(NO_TOTALS)) {
        spare.add(index);
      }
    }
    for (Match match : matches.values()) {
      spare.remove(Integer.valueOf(match.index));
    }
    spare.removeAll(resources);
    return spare;
  }

  /** The first column that the table lacks. */
  @Nullable Column missing() {
    for (Column column : schema.required) {
      if (!has(column) && !(column == Column.PROFIT && has(Column.COVERS))) {
        return column;
      }
    }
    return null;
  }
}
