package org.incknap.io.table;

import static org.incknap.io.table.Column.ID;
import static org.incknap.io.table.Column.PROFIT;
import static org.incknap.io.table.Column.WEIGHT;

import java.util.List;
import org.incknap.io.context.InputLimits;
import org.incknap.io.context.ReadOption;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.Precision;
import org.incknap.io.text.TableSource;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;

/** Reads a table of items, with the tables of groups or elements beside it. */
public final class ItemsTable {
  private static final int LEFT_OUT_NAMED = 100;

  private final InputTable table;
  private final ReadContext input;
  private final StructureColumns structure;
  private final ItemIds ids;
  private final Totals totals;
  private final NumberColumn weights;

  /** A column of names that was only guessed may have gaps. */
  private final boolean needsIds;

  private final @Nullable ConditionCells conditions;
  private final StringBuilder leftOut = new StringBuilder();
  private int leftOutCount;

  private ItemsTable(InputTable table, ReadContext input) {
    this.table = table;
    this.input = input;
    structure = StructureColumns.of(table, input);
    ids = new ItemIds(table);
    totals = new Totals(table, input);
    weights = table.numbers(WEIGHT);
    needsIds = table.header.rank(ID) < Column.BY_CONTENT;
    boolean conditional = false;
    for (Column column : table.header.matches.keySet()) {
      conditional |= column.isCondition();
    }
    conditions = conditional ? new ConditionCells(table, input) : null;
  }

  public static ItemData read(TableSource source, ReadContext input) {
    try (InputTable table = new InputTable(source, TableSchema.ITEMS, input)) {
      return new ItemsTable(table, input).read();
    }
  }

  private ItemData read() {
    while (table.next()) {
      readRow();
    }
    structure.finish(table);
    List<String> names = ids.finish(input);
    if (conditions != null) {
      conditions.resolve(input.finderOf(names, weights.size()));
    }
    table.refuseBadCells();
    totals.noteUnlabelled();
    if (leftOutCount > 0) {
      input.note(
          table.source.place(),
          "--skip-incomplete left out "
              + leftOutCount
              + (leftOutCount == 1 ? " row: " : " rows: ")
              + leftOut);
    }
    NumberColumn values = structure.values(table);
    Precision precision = values.precision();
    return new ItemData(
        names,
        weights,
        structure.function(values.scaled(precision)),
        precision,
        structure.names.list(),
        null);
  }

  private void readRow() {
    if (weights.size() == InputLimits.ITEMS) {
      throw InputLimits.exceeded(table.place(WEIGHT), InputLimits.ITEMS, "items");
    }
    // Generated tables number their items, and such ids need not be made or kept.
    boolean numbered = table.hasDefaultId(weights.size() + 1);
    String id = numbered ? "" : needsIds ? table.requiredName(ID) : table.name(ID);
    if (table.has(PROFIT)) {
      table.collect(PROFIT);
    }
    boolean weighed = table.collect(WEIGHT);
    String label = numbered ? id : Totals.labelOf(table, id);
    if (totals.isTotalRow(label, weighed, needsIds && !numbered && label.isEmpty())) {
      dropRow();
      return;
    }
    structure.checkRow(table);
    boolean hidden = input.settings.has(ReadOption.SKIP_HIDDEN) && table.isHidden();
    if (hidden
        || (input.settings.has(ReadOption.SKIP_INCOMPLETE) && table.faults.rowIsIncomplete())) {
      leaveOut(table.text(ID), !hidden);
      return;
    }
    ids.add(id);
    structure.addRow(table);
    if (conditions != null) {
      conditions.addRow(weights.size() - 1);
    }
  }

  private void leaveOut(String id, boolean listed) {
    totals.countLeftOutRow();
    dropRow();
    if (conditions != null) {
      conditions.refuseIfRequired();
    }
    input.leftOut.add(id);
    if (listed) {
      String name = id.isEmpty() || leftOutCount >= LEFT_OUT_NAMED ? "" : " " + Text.quoted(id);
      leftOut
          .append(leftOutCount++ == 0 ? "" : ", ")
          .append(table.place(WEIGHT).lineName())
          .append(name);
    }
  }

  private void dropRow() {
    table.faults.forgiveRow();
    weights.removeLast();
    if (table.has(PROFIT)) {
      table.numbers(PROFIT).removeLast();
    }
  }
}
