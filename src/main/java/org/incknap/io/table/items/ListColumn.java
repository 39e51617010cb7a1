package org.incknap.io.table.items;

import static org.incknap.io.table.header.Column.COVERS;
import static org.incknap.io.table.header.Column.ELEMENT;
import static org.incknap.io.table.header.Column.SLOTS;
import static org.incknap.io.table.header.Column.VALUE;

import java.util.ArrayList;
import java.util.List;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.table.ReadContext;
import org.incknap.io.table.cells.InputTable;
import org.incknap.io.table.header.Column;
import org.incknap.io.table.header.TableSchema;
import org.incknap.io.table.names.NameLists;
import org.incknap.io.table.names.Names;
import org.incknap.io.table.names.UniqueNames;
import org.incknap.io.table.source.TableSet;
import org.incknap.io.text.Blanks;
import org.incknap.oracle.BuiltInFunction;
import org.incknap.oracle.CoverageFunction;
import org.incknap.oracle.TransversalMatroid;
import org.incknap.util.Text;

/**
 * A structure with a list of names in each item's cell. The cells are kept until the last row, as a
 * semicolon or comma in any of them shows that spaces belong to the names in all of them.
 */
abstract class ListColumn extends StructureColumns {
  final ReadContext input;
  private final Column column;
  private final List<String> cells = new ArrayList<>();
  private int[][] lists = {};
  private char separator = ' ';

  ListColumn(Column column, Names listed, ReadContext input) {
    super(listed);
    this.column = column;
    this.input = input;
  }

  @Override
  final void addRow(InputTable items) {
    String cell = items.value(column);
    cells.add(cell);
    if (cell.indexOf(';') >= 0) {
      separator = ';';
    } else if (separator == ' ' && cell.indexOf(',') >= 0) {
      separator = ',';
    }
  }

  @Override
  void finish(InputTable items) {
    NameLists known = names.list().stream().anyMatch(Blanks::anyIn) ? new NameLists(names) : null;
    if (separator == ',') {
      input.note(
          items.place(column, items.header.line),
          "the lists are split at commas and not at spaces; with semicolons between them, names may hold commas");
    }
    lists = new int[cells.size()][];
    for (int item = 0; item < lists.length; item++) {
      String cell = cells.set(item, "");
      int[] list = known == null ? null : known.read(cell);
      lists[item] =
          list != null
              ? list
              : add(NameLists.split(cell, known != null && separator == ' ' ? ';' : separator));
      afterItem(items, item);
    }
  }

  private int[] add(List<String> members) {
    int[] list = new int[members.size()];
    for (int k = 0; k < list.length; k++) {
      list[k] = names.add(members.get(k));
    }
    return list;
  }

  void afterItem(InputTable items, int item) {}

  final int[][] lists() {
    return lists;
  }

  static final class Slots extends ListColumn {
    Slots(ReadContext input) {
      super(SLOTS, new Names(), input);
    }

    @Override
    BuiltInFunction function(long[] profits) {
      return new TransversalMatroid(profits, lists());
    }
  }

  static final class Covers extends ListColumn {
    private final NumberColumn values;
    private final int listed;

    private Covers(Names elements, NumberColumn values, ReadContext input) {
      super(COVERS, elements, input);
      this.values = values;
      listed = elements.size();
    }

    static Covers read(InputTable items, ReadContext input) {
      if (!input.tables.has(TableSet.ELEMENTS)) {
        return new Covers(new Names(), items.numbers.of(COVERS), input);
      }
      try (InputTable table =
          new InputTable(input.tables.open(TableSet.ELEMENTS), TableSchema.ELEMENTS, input)) {
        UniqueNames elements = new UniqueNames("element");
        while (table.next()) {
          elements.define(table, ELEMENT);
          table.numbers.collectOrOne(VALUE);
        }
        table.refuseBadCells();
        return new Covers(elements.names, table.numbers.of(VALUE), input);
      }
    }

    @Override
    void afterItem(InputTable items, int item) {
      if (listed > 0 && values.size() == listed && names.size() > listed) {
        int line = items.numbers.of(Column.WEIGHT).place(item).line();
        input.note(
            items.place(COVERS, line),
            "unlisted elements, such as "
                + Text.quoted(names.list().get(listed))
                + ", are worth 1");
      }
      while (values.size() < names.size()) {
        values.add(1, 0, 0);
      }
    }

    @Override
    NumberColumn values(InputTable items) {
      return values;
    }

    @Override
    BuiltInFunction function(long[] elementValues) {
      return new CoverageFunction(lists(), elementValues);
    }
  }
}
