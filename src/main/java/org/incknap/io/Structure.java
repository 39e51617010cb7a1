package org.incknap.io;

import static org.incknap.io.Column.COVERS;
import static org.incknap.io.Column.ELEMENT;
import static org.incknap.io.Column.FROM;
import static org.incknap.io.Column.GROUP;
import static org.incknap.io.Column.PROFIT;
import static org.incknap.io.Column.SLOTS;
import static org.incknap.io.Column.TO;
import static org.incknap.io.Column.VALUE;
import static org.incknap.io.Column.VECTOR;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.incknap.oracle.BuiltInFunction;
import org.incknap.oracle.CoverageFunction;
import org.incknap.oracle.GraphicMatroid;
import org.incknap.oracle.LinearMatroid;
import org.incknap.oracle.ModularFunction;
import org.incknap.oracle.TransversalMatroid;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;

/** Gathers the structure columns of a table of items into a function. By itself: none. */
class Structure {
  /** The groups, nodes, slots or elements. */
  final Names names;

  Structure(Names names) {
    this.names = names;
  }

  static Structure of(Table items, List<Path> siblings, Input input) {
    refuseMixedKinds(items);
    Path groups = Folder.find(siblings, Folder.GROUPS);
    Path elements = Folder.find(siblings, Folder.ELEMENTS);
    if (groups != null && !items.has(GROUP)) {
      input.note(Place.of(groups), "not used, as the items have no 'group' column");
    }
    if (elements != null && !items.has(COVERS)) {
      input.note(Place.of(elements), "not used, as the items have no 'covers' column");
    }
    if (items.has(GROUP)) {
      return Groups.read(groups, input);
    } else if (items.has(FROM)) {
      return new Edges();
    } else if (items.has(VECTOR)) {
      return new Vectors();
    } else if (items.has(SLOTS)) {
      return new Slots();
    }
    return items.has(COVERS) ? Covers.read(elements, items, input) : new Structure(new Names());
  }

  private static void refuseMixedKinds(Table items) {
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

  void addRow(Table items) {}

  /** The amounts that the function adds up. */
  NumberColumn values(Table items) {
    return items.numbers(PROFIT);
  }

  BuiltInFunction function(long[] values) {
    return new ModularFunction(values);
  }

  private static final class Edges extends Structure {
    private final IntArrayList from = new IntArrayList();
    private final IntArrayList to = new IntArrayList();

    Edges() {
      super(new Names());
    }

    @Override
    void addRow(Table items) {
      from.add(names.add(items.requiredName(FROM)));
      to.add(names.add(items.requiredName(TO)));
    }

    @Override
    BuiltInFunction function(long[] profits) {
      return new GraphicMatroid(profits, from.toIntArray(), to.toIntArray());
    }
  }

  /** A structure with a list in each item's cell. */
  private abstract static class Lists extends Structure {
    private final List<int[]> lists = new ArrayList<>();

    Lists(Names names) {
      super(names);
    }

    final void addList(Table items, Column column, ToIntFunction<String> index) {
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
    void addRow(Table items) {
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
    void addRow(Table items) {
      addList(items, SLOTS, names::add);
    }

    @Override
    BuiltInFunction function(long[] profits) {
      return new TransversalMatroid(profits, lists());
    }
  }

  private static final class Covers extends Lists {
    private final NumberColumn values;
    private final Input input;
    private final int listed;

    private Covers(Names elements, NumberColumn values, Input input) {
      super(elements);
      this.values = values;
      this.input = input;
      listed = elements.size();
    }

    static Covers read(@Nullable Path file, Table items, Input input) {
      if (file == null) {
        return new Covers(new Names(), items.numbers(COVERS), input);
      }
      try (Table table = new Table(input.open(file), Layout.ELEMENTS, input)) {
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
    void addRow(Table items) {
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
    NumberColumn values(Table items) {
      return values;
    }

    @Override
    BuiltInFunction function(long[] elementValues) {
      return new CoverageFunction(lists(), elementValues);
    }
  }
}
