package org.incknap.io.table;

import static org.incknap.io.table.Column.COVERS;
import static org.incknap.io.table.Column.ELEMENT;
import static org.incknap.io.table.Column.FROM;
import static org.incknap.io.table.Column.GROUP;
import static org.incknap.io.table.Column.PROFIT;
import static org.incknap.io.table.Column.SLOTS;
import static org.incknap.io.table.Column.TO;
import static org.incknap.io.table.Column.VALUE;
import static org.incknap.io.table.Column.VECTOR;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.text.CsvRows;
import org.incknap.oracle.BuiltInFunction;
import org.incknap.oracle.CoverageFunction;
import org.incknap.oracle.GraphicMatroid;
import org.incknap.oracle.LinearMatroid;
import org.incknap.oracle.ModularFunction;
import org.incknap.oracle.TransversalMatroid;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;

/** Gathers the structure columns of a table of items into a function. By itself: none. */
class StructureColumns {
  /** The groups, nodes, slots or elements. */
  final Names names;

  StructureColumns(Names names) {
    this.names = names;
  }

  static StructureColumns of(InputTable items, ReadContext input) {
    refuseMixedKinds(items);
    Path groups = Folder.find(input.tables, Folder.GROUPS);
    Path elements = Folder.find(input.tables, Folder.ELEMENTS);
    if (groups != null && !items.has(GROUP)) {
      input.note(SourceLocation.of(groups), "not used, as the items have no 'group' column");
    }
    if (elements != null && !items.has(COVERS)) {
      input.note(SourceLocation.of(elements), "not used, as the items have no 'covers' column");
    }
    if (items.has(GROUP)) {
      return GroupsTable.read(groups, input);
    } else if (items.has(FROM)) {
      return new Edges();
    } else if (items.has(VECTOR)) {
      return new Vectors();
    } else if (items.has(SLOTS)) {
      return new Slots();
    }
    return items.has(COVERS)
        ? Covers.read(elements, items, input)
        : new StructureColumns(new Names());
  }

  private static void refuseMixedKinds(InputTable items) {
    if (items.has(FROM) != items.has(TO)) {
      Column present = items.has(FROM) ? FROM : TO;
      throw items
          .headerPlace(present)
          .error(
              "an edge needs both a 'from' and a 'to' column",
              "add the other, or ignore this one with --column " + present.label() + "=");
    }
    List<Column> kinds = Stream.of(GROUP, FROM, VECTOR, SLOTS, COVERS).filter(items::has).toList();
    if (kinds.size() > 1) {
      String second = kinds.get(1).label();
      throw items
          .headerPlace(kinds.get(1))
          .error(
              "two kinds of structure, '" + kinds.get(0).label() + "' and '" + second + "'",
              "keep one, or ignore one as in --column " + second + "=");
    }
    if (items.has(COVERS) && items.has(PROFIT)) {
      throw items
          .headerPlace(PROFIT)
          .error(
              "items with 'covers' have no profit of their own",
              "remove the column, and give the elements values in elements.csv");
    }
  }

  void addRow(InputTable items) {}

  /** The amounts that the function adds up. */
  NumberColumn values(InputTable items) {
    return items.numbers(PROFIT);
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
    void addRow(InputTable items) {
      from.add(names.add(items.requiredName(FROM)));
      to.add(names.add(items.requiredName(TO)));
    }

    @Override
    BuiltInFunction function(long[] profits) {
      return new GraphicMatroid(profits, from.toIntArray(), to.toIntArray());
    }
  }

  /** A structure with a list in each item's cell. */
  private abstract static class Lists extends StructureColumns {
    private final List<int[]> lists = new ArrayList<>();

    Lists(Names names) {
      super(names);
    }

    final void addList(InputTable items, Column column, ToIntFunction<String> index) {
      IntArrayList list = new IntArrayList();
      items.forEachMember(column, member -> list.add(index.applyAsInt(member)));
      lists.add(list.toIntArray());
    }

    final int[][] lists() {
      return lists.toArray(new int[0][]);
    }
  }

  private static final class Vectors extends Lists {
    Vectors() {
      super(new Names());
    }

    @Override
    void addRow(InputTable items) {
      // A repeat suggests that the cell holds the vector itself, as in 1 0 1.
      IntOpenHashSet seen = new IntOpenHashSet();
      addList(
          items,
          VECTOR,
          member -> {
            int position = items.count(VECTOR, member);
            if (!seen.add(position)) {
              throw items
                  .place(VECTOR)
                  .error(
                      "position " + position + " is listed twice",
                      "list the positions of the ones, each once: 0 2 for the vector 1 0 1");
            }
            return position;
          });
    }

    @Override
    BuiltInFunction function(long[] profits) {
      return new LinearMatroid(profits, lists());
    }
  }

  private static final class Slots extends Lists {
    Slots() {
      super(new Names());
    }

    @Override
    void addRow(InputTable items) {
      addList(items, SLOTS, names::add);
    }

    @Override
    BuiltInFunction function(long[] profits) {
      return new TransversalMatroid(profits, lists());
    }
  }

  private static final class Covers extends Lists {
    private final NumberColumn values;
    private final ReadContext input;
    private final int listed;

    private Covers(Names elements, NumberColumn values, ReadContext input) {
      super(elements);
      this.values = values;
      this.input = input;
      listed = elements.size();
    }

    static Covers read(@Nullable Path file, InputTable items, ReadContext input) {
      if (file == null) {
        return new Covers(new Names(), items.numbers(COVERS), input);
      }
      try (InputTable table = new InputTable(input.open(file), TableSchema.ELEMENTS, input)) {
        UniqueNames elements = new UniqueNames("element");
        while (table.next()) {
          String name = table.requiredName(ELEMENT);
          if (name.chars().anyMatch(c -> CsvRows.isBlank((char) c))) {
            throw table
                .place(ELEMENT)
                .error("a name with a space cannot stand in a list", "join its words, as in a_b");
          }
          elements.define(name, table.line(), () -> table.place(ELEMENT));
          table.collect(VALUE, "1");
        }
        return new Covers(elements.names, table.numbers(VALUE), input);
      }
    }

    @Override
    void addRow(InputTable items) {
      addList(items, COVERS, names::add);
      while (values.size() < names.size()) {
        if (listed > 0 && values.size() == listed) {
          String name = Text.quoted(names.list().get(listed));
          input.note(items.place(COVERS), "unlisted elements, such as " + name + ", are worth 1");
        }
        values.add("1", 0, 0);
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
