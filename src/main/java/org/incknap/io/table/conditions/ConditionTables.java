package org.incknap.io.table.conditions;

import static org.incknap.io.table.header.Column.EARNING;
import static org.incknap.io.table.header.Column.ID;
import static org.incknap.io.table.header.Column.PERIOD;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import org.incknap.io.context.ReadOption;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.table.ItemData;
import org.incknap.io.table.ReadContext;
import org.incknap.io.table.StatedConditions;
import org.incknap.io.table.cells.InputTable;
import org.incknap.io.table.header.TableSchema;
import org.incknap.io.table.names.ItemFinder;
import org.incknap.io.table.names.UniqueNames;
import org.incknap.io.table.source.TableSet;
import org.incknap.oracle.ModularFunction;

/**
 * Reads the tables of conditions, prerequisites, earnings and resources, and --require and
 * --exclude.
 */
public final class ConditionTables {
  private final ReadContext input;
  private final ItemFinder finder;
  private final StatedConditions stated;

  private ConditionTables(ItemData items, ReadContext input) {
    this.input = input;
    finder = input.finderOf(items.ids(), items.weights().size());
    stated = input.conditions();
  }

  public static void read(ItemData items, ReadContext input) {
    boolean any = input.settings.has(ReadOption.REQUIRE) || input.settings.has(ReadOption.EXCLUDE);
    for (String table : TableSet.OF_CONDITIONS) {
      any |= input.tables.has(table);
    }
    if (!any) {
      return;
    }
    ConditionTables reader = new ConditionTables(items, input);
    reader.readConditions(TableSet.CONDITIONS, TableSchema.CONDITIONS);
    reader.readConditions(TableSet.PREREQUISITES, TableSchema.PREREQUISITES);
    if (input.tables.has(TableSet.EARNINGS)) {
      reader.readEarnings(items.function() instanceof ModularFunction);
    }
    ResourceTables.read(reader.finder, input);
    for (String id : input.settings.texts(ReadOption.REQUIRE)) {
      reader.stated.builder.require(reader.finder.find(id, SourceLocation.of("--require")));
    }
    for (String id : input.settings.texts(ReadOption.EXCLUDE)) {
      if (reader.finder.indexOf(id) >= 0 || !input.leftOut.contains(id)) {
        reader.stated.builder.exclude(reader.finder.find(id, SourceLocation.of("--exclude")));
      }
    }
  }

  private void readConditions(String name, TableSchema schema) {
    if (!input.tables.has(name)) {
      return;
    }
    try (InputTable table = new InputTable(input.tables.open(name), schema, input)) {
      ConditionCells cells = new ConditionCells(table, input);
      while (table.next()) {
        int item = finder.find(table);
        if (item >= 0) {
          cells.addRow(item);
          cells.resolve(finder);
        } else if (input.leftOut.contains(table.text(ID))) {
          cells.refuseIfRequired();
        }
      }
      cells.finish(finder);
      table.refuseBadCells();
    }
  }

  private void readEarnings(boolean modular) {
    try (InputTable table =
        new InputTable(input.tables.open(TableSet.EARNINGS), TableSchema.EARNINGS, input)) {
      NumberColumn amounts = table.numbers.of(EARNING);
      amounts.allowNegative();
      Long2IntOpenHashMap lineOfPair = new Long2IntOpenHashMap();
      while (table.next()) {
        if (!modular) {
          throw table
              .place(EARNING)
              .error(
                  "earnings by period need profits that add up, but the items have a structure",
                  "remove this table or the structure");
        }
        int item = finder.find(table);
        String when = table.requiredName(PERIOD);
        int period = when.isEmpty() ? -1 : stated.period(table, PERIOD, when);
        table.numbers.collect(EARNING);
        if (item < 0 || period < 0) {
          amounts.removeLast();
          continue;
        }
        stated.addEarning(item, period, amounts);
        int first = lineOfPair.putIfAbsent(((long) item << 32) | period, table.line());
        if (first > 0 && stated.knowsPeriods()) {
          table.faults.add(
              UniqueNames.duplicate(
                  "earning in this period for",
                  table.text(ID),
                  table.place(EARNING),
                  first,
                  "keep one"));
        }
      }
      table.refuseBadCells();
    }
  }
}
