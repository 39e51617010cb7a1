package org.incknap.io.table.names;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.incknap.io.table.cells.InputTable;
import org.incknap.io.table.header.Column;
import org.incknap.io.table.header.ColumnSample;
import org.incknap.io.table.header.ConditionWords;
import org.incknap.io.table.header.Heading;
import org.incknap.io.table.header.TableSchema;
import org.incknap.io.table.source.TableContext;
import org.incknap.util.Text;

/** A sheet may name its items in one column, and refer to them by their codes in another. */
public final class CodeColumn {
  private CodeColumn() {}

  /** By the ids, unless they know none of the lists and just one spare column knows them all. */
  public static ItemFinder finderFor(
      Collection<String> cells, ItemFinder byId, InputTable table, TableContext input) {
    List<String> lists = cells.stream().filter(cell -> !ConditionWords.mayBeNothing(cell)).toList();
    if (table.header.schema != TableSchema.ITEMS
        || lists.isEmpty()
        || lists.stream().anyMatch(list -> byId.tryAll(list) != null)) {
      return byId;
    }
    ColumnSample sample = new ColumnSample(table.source, table.header);
    // Any column of ranks or scores could hold the same few numbers.
    int[] columns =
        table.header.spare().stream()
            .filter(
                index ->
                    sample.isDistinct(index)
                        && (index == 0
                            || !sample.isNumeric(index)
                            || Heading.of(table.header.cells.get(index)).isIdentifier()))
            .mapToInt(index -> index)
            .toArray();
    int size = table.numbers.of(Column.WEIGHT).size();
    String[][] codes = table.cellsOf(IntStream.range(0, size).toArray(), columns);
    ItemFinder found = byId;
    int taken = -1;
    for (int k = 0; k < columns.length; k++) {
      int column = k;
      ItemFinder finder = new ItemFinder(size, item -> codes[item][column], Set.of());
      if (finder.isUnambiguous() && lists.stream().allMatch(list -> finder.tryAll(list) != null)) {
        if (taken >= 0) {
          throw table
              .source
              .place()
              .at(table.header.line, 0)
              .error(
                  "conditions may name the items by either of two columns",
                  "choose with "
                      + table.header.option(Column.ID, taken)
                      + " or "
                      + table.header.option(Column.ID, columns[k]));
        }
        taken = columns[k];
        found = finder;
      }
    }
    if (taken >= 0) {
      input.note(
          table.source.place().at(table.header.line, taken + 1),
          "conditions name the items by " + Text.quoted(table.header.cells.get(taken)));
    }
    return found;
  }
}
