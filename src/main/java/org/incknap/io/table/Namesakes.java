package org.incknap.io.table;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.text.CellRows;
import org.incknap.util.Text;

/**
 * Gives items of the same name distinct ids, such as "Roof (Depot)" and "Roof (Library)": from the
 * first spare column of text that differs among them, or else from their lines.
 */
final class Namesakes {
  private static final int COLUMNS_TRIED = 12;
  private static final int LONGEST_ADDITION = 60;

  private final InputTable table;
  private final Names names;
  private final int[] nameOf;
  private final IntUnaryOperator lineOf;

  /** The items of each name that is repeated. */
  private final Map<Integer, IntArrayList> groups = new LinkedHashMap<>();

  Namesakes(InputTable table, Names names, int[] nameOf, IntUnaryOperator lineOf) {
    this.table = table;
    this.names = names;
    this.nameOf = nameOf;
    this.lineOf = lineOf;
    int[] uses = new int[names.size()];
    for (int name : nameOf) {
      uses[name]++;
    }
    for (int item = 0; item < nameOf.length; item++) {
      if (uses[nameOf[item]] > 1) {
        groups.computeIfAbsent(nameOf[item], name -> new IntArrayList()).add(item);
      }
    }
  }

  List<String> toldApart(ReadContext input) {
    String[] ids = new String[nameOf.length];
    Arrays.setAll(ids, item -> names.list().get(nameOf[item]));
    ColumnSample sample = new ColumnSample(table.source, table.header);
    int[] columns =
        table.header.spare().stream()
            .filter(index -> sample.distinctShare(index) > 0)
            .limit(COLUMNS_TRIED)
            .mapToInt(index -> index)
            .toArray();
    String[][] cells = spareCells(columns);
    int count = 0;
    for (IntArrayList group : groups.values()) {
      int column =
          IntStream.range(0, columns.length)
              .filter(k -> differ(group, cells, k))
              .findFirst()
              .orElse(-1);
      for (int item : group.toIntArray()) {
        String line = " (" + place(item).lineName() + ")";
        String id = ids[item] + (column < 0 ? line : " (" + cells[item][column] + ")");
        while (names.indexOf(id) >= 0) {
          id += line;
        }
        names.add(id);
        ids[item] = id;
      }
      count += group.size();
    }
    int first = groups.values().iterator().next().getInt(0);
    input.note(
        place(first),
        count
            + " items share their names with others, and are told apart as in "
            + Text.quotedName(ids[first])
            + "; --column id=HEADING takes other names");
    return Arrays.asList(ids);
  }

  /** Read in a second pass, so that a table without namesakes pays nothing. */
  private String[][] spareCells(int[] columns) {
    String[][] cells = new String[nameOf.length][];
    try (CellRows rows = table.source.rows(table.header.separator)) {
      for (int item = 0; columns.length > 0 && item < nameOf.length && rows.next(); ) {
        if (rows.line() == lineOf.applyAsInt(item)) {
          if (groups.containsKey(nameOf[item])) {
            cells[item] = IntStream.of(columns).mapToObj(rows::cell).toArray(String[]::new);
          }
          item++;
        }
      }
    }
    return cells;
  }

  private static boolean differ(IntArrayList group, String[][] cells, int column) {
    Set<String> seen = new HashSet<>();
    return group
        .intStream()
        .mapToObj(item -> cells[item][column])
        .allMatch(cell -> !cell.isEmpty() && cell.length() <= LONGEST_ADDITION && seen.add(cell));
  }

  private SourceLocation place(int item) {
    return table.place(Column.ID, lineOf.applyAsInt(item));
  }
}
