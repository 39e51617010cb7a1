package org.incknap.io.table;

import static org.incknap.io.table.Column.COVERS;
import static org.incknap.io.table.Column.ID;
import static org.incknap.io.table.Column.PROFIT;
import static org.incknap.io.table.Column.WEIGHT;

import org.incknap.io.context.InputLimits;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.Precision;
import org.incknap.io.text.TextFile;

/** Reads a table of items, with the tables of groups or elements beside it. */
public final class ItemsTable {
  private final InputTable table;
  private final StructureColumns structure;
  private final UniqueNames ids = new UniqueNames("id");
  private final Totals totals;

  private ItemsTable(InputTable table, ReadContext input) {
    this.table = table;
    totals = new Totals(table, input);
    structure = StructureColumns.of(table, input);
  }

  public static ItemData read(TextFile file, ReadContext input) {
    try (InputTable table = new InputTable(file, TableSchema.ITEMS, input)) {
      return new ItemsTable(table, input).read();
    }
  }

  private ItemData read() {
    while (table.next()) {
      if (table.numbers(WEIGHT).size() == InputLimits.ITEMS) {
        throw InputLimits.exceeded(table.place(WEIGHT), InputLimits.ITEMS, "items");
      }
      table.collect(WEIGHT, "");
      if (totals.isTotalRow()) {
        table.numbers(WEIGHT).removeLast();
        continue;
      }
      if (!table.has(COVERS)) {
        table.collect(PROFIT, "");
      }
      if (table.has(ID)) {
        ids.define(table.requiredName(ID), table.line(), () -> table.place(ID));
      }
      structure.addRow(table);
    }
    totals.noteUnlabelled();
    NumberColumn values = structure.values(table);
    Precision precision = values.precision();
    return new ItemData(
        ids.names.list(),
        table.numbers(WEIGHT),
        structure.function(values.scaled(precision)),
        precision,
        structure.names.list(),
        null);
  }
}
