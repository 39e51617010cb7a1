package org.incknap.io;

import static org.incknap.io.Column.COVERS;
import static org.incknap.io.Column.ID;
import static org.incknap.io.Column.PROFIT;
import static org.incknap.io.Column.WEIGHT;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.incknap.io.internal.Text;

/** Reads a table of items, with the tables of groups or elements beside it. */
final class ItemsTable {
  private static final Pattern TOTAL =
      Pattern.compile("(grand )?(totals?|sum):?", Pattern.CASE_INSENSITIVE);

  private final Table table;
  private final Input input;
  private final Structure structure;
  private final UniqueNames ids = new UniqueNames("id");
  private boolean totalSeen;

  private ItemsTable(Table table, List<Path> siblings, Input input) {
    this.table = table;
    this.input = input;
    structure = Structure.of(table, siblings, input);
  }

  static Items read(TextFile file, List<Path> siblings, Input input) {
    try (Table table = new Table(file, Layout.ITEMS, input)) {
      return new ItemsTable(table, siblings, input).read();
    }
  }

  static boolean isTotalLabel(String label) {
    return TOTAL.matcher(label).matches();
  }

  private Items read() {
    while (table.next()) {
      if (table.numbers(WEIGHT).size() == InputLimits.ITEMS) {
        throw InputLimits.exceeded(table.place(WEIGHT), InputLimits.ITEMS, "items");
      }
      table.collect(WEIGHT);
      if (isTotalRow()) {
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

  /** Taken as an item, the sum at the foot of a sheet would silently change the answer. */
  private boolean isTotalRow() {
    String label = table.text(ID).isEmpty() ? table.firstCell() : table.text(ID);
    if (totalSeen || table.numbers(WEIGHT).size() < 2 || !isTotalLabel(label)) {
      return false;
    }
    totalSeen = true;
    boolean addsUp = table.numbers(WEIGHT).endsWithTotal();
    String remark =
        addsUp
            ? " adds up the rows above it and is not taken as an item"
            : " is not the sum of the rows above it and is taken as an item; remove it if it is none";
    input.note(table.place(WEIGHT), "the row " + Text.quoted(label) + remark);
    return addsUp;
  }
}
