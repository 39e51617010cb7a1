package org.incknap.io;

import static org.incknap.io.Column.COVERS;
import static org.incknap.io.Column.ID;
import static org.incknap.io.Column.PROFIT;
import static org.incknap.io.Column.WEIGHT;

import java.nio.file.Path;
import java.util.List;

/** Reads a table of items, with the tables of groups or elements beside it. */
final class ItemsTable {
  private final Table table;
  private final Structure structure;
  private final UniqueNames ids = new UniqueNames("id");
  private final Totals totals;

  private ItemsTable(Table table, List<Path> siblings, Input input) {
    this.table = table;
    totals = new Totals(table, input);
    structure = Structure.of(table, siblings, input);
  }

  static Items read(TextFile file, List<Path> siblings, Input input) {
    try (Table table = new Table(file, Layout.ITEMS, input)) {
      return new ItemsTable(table, siblings, input).read();
    }
  }

  private Items read() {
    while (table.next()) {
      if (table.numbers(WEIGHT).size() == InputLimits.ITEMS) {
        throw InputLimits.exceeded(table.place(WEIGHT), InputLimits.ITEMS, "items");
      }
      table.collect(WEIGHT);
      if (totals.isTotalRow()) {
        table.numbers(WEIGHT).removeLast();
        continue;
      }
      if (!table.has(COVERS)) {
        table.collect(PROFIT);
      }
      if (table.has(ID)) {
        ids.define(table.requiredName(ID), table.line(), () -> table.place(ID));
      }
      structure.addRow(table);
    }
    totals.noteUnlabelled();
    NumberColumn values = structure.values(table);
    Precision precision = values.precision();
    return new Items(
        ids.names.list(),
        table.numbers(WEIGHT),
        structure.function(values.scaled(precision)),
        precision,
        structure.names.list(),
        null);
  }
}
