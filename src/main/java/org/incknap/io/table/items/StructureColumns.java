package org.incknap.io.table.items;

import static org.incknap.io.table.header.Column.COVERS;
import static org.incknap.io.table.header.Column.FROM;
import static org.incknap.io.table.header.Column.GROUP;
import static org.incknap.io.table.header.Column.PROFIT;
import static org.incknap.io.table.header.Column.SLOTS;
import static org.incknap.io.table.header.Column.TO;
import static org.incknap.io.table.header.Column.VECTOR;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.incknap.io.context.FaultKind;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.table.ReadContext;
import org.incknap.io.table.cells.InputTable;
import org.incknap.io.table.header.Column;
import org.incknap.io.table.names.NameLists;
import org.incknap.io.table.names.Names;
import org.incknap.io.table.source.TableSet;
import org.incknap.oracle.BuiltInFunction;
import org.incknap.oracle.GraphicMatroid;
import org.incknap.oracle.LinearMatroid;
import org.incknap.oracle.ModularFunction;
import org.jspecify.annotations.Nullable;

/** Gathers the structure columns of a table of items into a function. By itself: none. */
class StructureColumns {
  /** The groups, nodes, slots or elements. */
  final Names names;

  StructureColumns(Names names) {
    this.names = names;
  }

  static StructureColumns of(InputTable items, ReadContext input) {
    Column kind = kindOf(items);
    noteUnused(TableSet.GROUPS, GROUP, items, input);
    noteUnused(TableSet.ELEMENTS, COVERS, items, input);
    if (kind == null) {
      items.numbers.of(PROFIT).allowNegative();
      return new StructureColumns(new Names());
    }
    items
        .numbers
        .of(PROFIT)
        .refuseNegative(
            "a profit may be negative only without a structure, so correct it or use --column "
                + kind.label()
                + "=");
    return switch (kind) {
      case GROUP -> GroupsTable.read(input);
      case FROM -> new Edges();
      case VECTOR -> new Vectors();
      case SLOTS -> new ListColumn.Slots(input);
      case COVERS -> ListColumn.Covers.read(items, input);
      default -> throw new IllegalStateException(kind + " is no structure");
    };
  }

  private static void noteUnused(String table, Column column, InputTable items, ReadContext input) {
    if (input.tables.has(table) && !items.has(column)) {
      input.note(
          input.tables.place(table),
          "not used, as the items have no '" + column.label() + "' column");
    }
  }

  private static @Nullable Column kindOf(InputTable items) {
    int line = items.header.line;
    if (items.has(FROM) != items.has(TO)) {
      Column present = items.has(FROM) ? FROM : TO;
      throw items
          .place(present, line)
          .error(
              "an edge needs both a 'from' and a 'to' column",
              "add the other, or ignore this one with --column " + present.label() + "=");
    } else if (items.has(COVERS) && items.has(PROFIT)) {
      throw items
          .place(PROFIT, line)
          .error(
              "items with 'covers' have no profit of their own",
              "remove the column and give the elements values in elements.csv, or use --column covers=");
    }
    Column kind = null;
    for (Column column : items.header.matches.keySet()) {
      if (column.isStructure() && column != TO) {
        if (kind != null) {
          throw items
              .place(column, line)
              .error(
                  "two kinds of structure, '" + kind.label() + "' and '" + column.label() + "'",
                  "keep one, or ignore one as in --column " + column.label() + "=");
        }
        kind = column;
      }
    }
    return kind;
  }

  /** Reports what the current row lacks, before it is known whether the row is kept. */
  void checkRow(InputTable items) {}

  void addRow(InputTable items) {}

  /** After the last row. */
  void finish(InputTable items) {}

  /** The amounts that the function adds up. */
  NumberColumn values(InputTable items) {
    return items.numbers.of(PROFIT);
  }

  BuiltInFunction function(long[] values) {
    return new ModularFunction(values);
  }

  private static final class Edges extends StructureColumns {
    private final IntArrayList from = new IntArrayList();
    private final IntArrayList to = new IntArrayList();

    Edges() {
      super(new Names());
    }

    @Override
    void checkRow(InputTable items) {
      for (Column end : List.of(FROM, TO)) {
        if (items.name(end).isEmpty() && items.text(end).isEmpty()) {
          items.reject(
              end,
              FaultKind.MISSING_NAME,
              "the cell is empty",
              "fill it in, ignore the graph with --column from= --column to=");
        }
      }
    }

    @Override
    void addRow(InputTable items) {
      from.add(names.add(items.text(FROM)));
      to.add(names.add(items.text(TO)));
    }

    @Override
    BuiltInFunction function(long[] profits) {
      return new GraphicMatroid(profits, from.toIntArray(), to.toIntArray());
    }
  }

  private static final class Vectors extends StructureColumns {
    private final List<int[]> vectors = new ArrayList<>();

    Vectors() {
      super(new Names());
    }

    @Override
    void addRow(InputTable items) {
      List<String> members = NameLists.split(items.value(VECTOR), ' ');
      int[] positions = new int[members.size()];
      Arrays.setAll(positions, k -> items.numbers.count(VECTOR, members.get(k)));
      vectors.add(positions);
      // A repeat suggests that the cell holds the vector itself, as in 1 0 1.
      IntOpenHashSet seen = new IntOpenHashSet();
      for (int position : positions) {
        if (!seen.add(position)) {
          items.reject(
              VECTOR,
              FaultKind.DUPLICATE,
              "position " + position + " is listed twice",
              "list the positions of the ones, each once: 0 2 for the vector 1 0 1");
          return;
        }
      }
    }

    @Override
    BuiltInFunction function(long[] profits) {
      return new LinearMatroid(profits, vectors.toArray(new int[0][]));
    }
  }
}
