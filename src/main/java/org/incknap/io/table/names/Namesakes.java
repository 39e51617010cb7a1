package org.incknap.io.table.names;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.table.cells.InputTable;
import org.incknap.io.table.header.Column;
import org.incknap.io.table.header.ColumnSample;
import org.incknap.io.table.header.ConditionHeadings;
import org.incknap.io.table.header.Heading;
import org.incknap.io.table.source.TableContext;
import org.incknap.util.Text;

/**
 * Gives items of the same name distinct ids, such as "Roof (Depot)" and "Roof (Library)": from the
 * first spare column of text that differs among them, or else from their lines.
 */
final class Namesakes {
  private static final int COLUMNS_TRIED = 12;
  private static final int LONGEST_ADDITION = 60;

  private final InputTable table;
  private final List<String> ids;
  private final IntUnaryOperator lineOf;

  Namesakes(InputTable table, List<String> ids, IntUnaryOperator lineOf) {
    this.table = table;
    this.ids = ids;
    this.lineOf = lineOf;
  }

  /** Changes the ids of the items in the groups, each of which shares one name. */
  void tellApart(List<List<Integer>> groups, TableContext input) {
    Names taken = new Names();
    ids.forEach(taken::add);
    ColumnSample sample = new ColumnSample(table.source, table.header);
    int[] columns =
        table.header.spare().stream()
            .filter(index -> sample.distinctShare(index) > 0 && !looksLikeCondition(index))
            .limit(COLUMNS_TRIED)
            .mapToInt(index -> index)
            .toArray();
    int[] items = groups.stream().flatMap(List::stream).mapToInt(item -> item).sorted().toArray();
    String[][] cells = table.cellsOf(items, columns);
    for (List<Integer> group : groups) {
      int column =
          IntStream.range(0, columns.length)
              .filter(k -> differ(group, cells, k))
              .findFirst()
              .orElse(-1);
      for (int item : group) {
        String line = " (" + place(item).lineName() + ")";
        String id = ids.get(item) + (column < 0 ? line : " (" + cells[item][column] + ")");
        while (taken.indexOf(id) >= 0) {
          id += line;
        }
        taken.add(id);
        ids.set(item, id);
      }
    }
    input.note(
        place(items[0]),
        items.length
            + " items share their names with others, and are told apart as in "
            + Text.quotedName(ids.get(items[0]))
            + "; --column id=HEADING takes other names");
  }

  /** Such a column is spare only until it is enforced, and the ids must not change then. */
  private boolean looksLikeCondition(int index) {
    return ConditionHeadings.named(Heading.of(table.header.cells.get(index))) != null;
  }

  private static boolean differ(List<Integer> group, String[][] cells, int column) {
    Set<String> seen = new HashSet<>();
    return group.stream()
        .map(item -> cells[item][column])
        .allMatch(cell -> !cell.isEmpty() && cell.length() <= LONGEST_ADDITION && seen.add(cell));
  }

  private SourceLocation place(int item) {
    return table.place(Column.ID, lineOf.applyAsInt(item));
  }
}
