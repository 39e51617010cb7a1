package org.incknap.io.table.items;

import static org.incknap.io.table.header.Column.GROUP;
import static org.incknap.io.table.header.Column.LIMIT;
import static org.incknap.io.table.header.Column.PARENT;
import static org.incknap.oracle.LaminarMatroid.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.incknap.io.context.CellFaults;
import org.incknap.io.context.FaultKind;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.table.ReadContext;
import org.incknap.io.table.cells.InputTable;
import org.incknap.io.table.header.TableSchema;
import org.incknap.io.table.names.Names;
import org.incknap.io.table.names.UniqueNames;
import org.incknap.io.table.source.TableSet;
import org.incknap.oracle.BuiltInFunction;
import org.incknap.oracle.LaminarMatroid;
import org.incknap.util.Text;

/** The items' groups, with the limits and parents from the table of groups. */
final class GroupsTable extends StructureColumns {
  private final IntArrayList groupOf = new IntArrayList();
  private final IntArrayList limits = new IntArrayList();
  private final IntArrayList parents = new IntArrayList();
  private final ReadContext input;
  private boolean defaultNoted;

  private GroupsTable(Names names, ReadContext input) {
    super(names);
    this.input = input;
  }

  static GroupsTable read(ReadContext input) {
    UniqueNames defined = new UniqueNames("group");
    GroupsTable groups = new GroupsTable(defined.names, input);
    if (input.tables.has(TableSet.GROUPS)) {
      try (InputTable table =
          new InputTable(input.tables.open(TableSet.GROUPS), TableSchema.GROUPS, input)) {
        List<String> parentNames = new ArrayList<>();
        while (table.next()) {
          String limit = table.value(LIMIT);
          int count = limit.isEmpty() ? 1 : table.numbers.count(LIMIT, limit);
          if (defined.define(table, GROUP)) {
            groups.limits.add(count);
            parentNames.add(table.name(PARENT));
          }
        }
        IntFunction<SourceLocation> parentCell = group -> table.place(PARENT, defined.line(group));
        groups.link(parentNames, parentCell, table.faults);
        table.refuseBadCells();
        groups.refuseCycles(parentCell);
      }
    }
    return groups;
  }

  private void link(
      List<String> parentNames, IntFunction<SourceLocation> parentCell, CellFaults faults) {
    for (String name : parentNames) {
      int parent = name.isEmpty() ? NONE : names.indexOf(name);
      if (parent < 0 && !name.isEmpty()) {
        faults.add(
            parentCell
                .apply(parents.size())
                .fault(
                    FaultKind.UNKNOWN_NAME,
                    "unknown parent " + Text.quoted(name),
                    "give it a row, or correct its name"));
      }
      parents.add(parent);
    }
  }

  private void refuseCycles(IntFunction<SourceLocation> parentCell) {
    int[] reachedFrom = new int[parents.size()];
    for (int start = 0; start < reachedFrom.length; start++) {
      int group = start;
      while (group != NONE && reachedFrom[group] == 0) {
        reachedFrom[group] = start + 1;
        group = parents.getInt(group);
      }
      if (group != NONE && reachedFrom[group] == start + 1) {
        String cause =
            "a cycle of parents leads from " + Text.quoted(names.list().get(group)) + " back to it";
        throw parentCell.apply(group).error(cause, "leave the parent of the outermost group empty");
      }
    }
  }

  @Override
  void addRow(InputTable items) {
    String name = items.name(GROUP);
    groupOf.add(name.isEmpty() ? NONE : names.add(name));
    if (limits.size() < names.size()) {
      if (!defaultNoted) {
        String groups = Text.quoted(name) + " and any other group not in groups.csv";
        input.note(
            items.place(GROUP),
            "only one item counts in " + groups + "; --column group= ignores groups");
        defaultNoted = true;
      }
      limits.add(1);
      parents.add(NONE);
    }
  }

  @Override
  BuiltInFunction function(long[] profits) {
    return new LaminarMatroid(
        profits, groupOf.toIntArray(), limits.toIntArray(), parents.toIntArray());
  }
}
