package org.incknap.io.table.items;

import static org.incknap.io.table.header.Column.ID;
import static org.incknap.io.table.header.Column.PROFIT;
import static org.incknap.io.table.header.Column.WEIGHT;

import java.util.List;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.InputLimits;
import org.incknap.io.context.ReadOption;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.Precision;
import org.incknap.io.table.ItemData;
import org.incknap.io.table.ReadContext;
import org.incknap.io.table.cells.InputTable;
import org.incknap.io.table.conditions.ConditionCells;
import org.incknap.io.table.conditions.ConditionTables;
import org.incknap.io.table.conditions.ResourceColumns;
import org.incknap.io.table.header.Column;
import org.incknap.io.table.header.TableSchema;
import org.incknap.io.table.names.ItemIds;
import org.incknap.io.table.summaries.ItemRows;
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
  private final ItemRows rows;
  private final ResourceColumns resources;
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
    rows = new ItemRows(table, input);
    resources = new ResourceColumns(table, input);
    weights = table.numbers.of(WEIGHT);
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

  /** What reading the items and their conditions is refused for, if anything. */
  static @Nullable BadInput failureOf(TableSource source, ReadContext trial) {
    try {
      ItemData items = read(source, trial);
      ConditionTables.read(items, trial);
      return items.weights().size() > 0 ? null : source.place().error("no item is left", "add one");
    } catch (BadInput e) {
      return e;
    }
  }

  private ItemData read() {
    while (table.nextUnchecked()) {
      readRow();
    }
    rows.refuseSuspects(
        other -> !input.isTrial() && failureOf(table.source, input.trial(other)) == null);
    structure.finish(table);
    List<String> names = ids.finish(input);
    if (conditions != null) {
      conditions.finish(input.finderOf(names, weights.size()));
    }
    table.refuseBadCells(skippingHelps());
    if (conditions != null) {
      conditions.refuseIdleColumns();
    }
    resources.finish();
    if (input.settings.hasListener()) {
      ConditionAdvice.note(table, input);
    }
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

  private boolean skippingHelps() {
    if (input.isTrial() || !table.faults.anyIncomplete()) {
      return false;
    }
    BadInput failure =
        failureOf(
            table.source, input.trial(input.settings.with(ReadOption.SKIP_INCOMPLETE, List.of())));
    return failure == null || failure.asksForOption();
  }

  private void readRow() {
    if (weights.size() == InputLimits.ITEMS) {
      throw InputLimits.exceeded(table.place(WEIGHT), InputLimits.ITEMS, "items");
    }
    // Generated tables number their items, and such ids need not be made or kept.
    boolean numbered = table.hasDefaultId(weights.size() + 1);
    ItemRows.Fate fate = rows.decide(numbered);
    if (fate == ItemRows.Fate.SKIPPED) {
      input.leftOut.add(table.text(ID));
      return;
    } else if (fate == ItemRows.Fate.ITEM) {
      table.checkWidth();
    }
    String id = numbered ? "" : needsIds ? table.requiredName(ID) : table.name(ID);
    if (table.has(PROFIT)) {
      table.numbers.collect(PROFIT);
    }
    table.numbers.collect(WEIGHT);
    resources.collect();
    if (fate == ItemRows.Fate.NO_ITEM) {
      // Its numbers have still shown the decimal mark.
      dropRow();
      return;
    }
    structure.checkRow(table);
    boolean hidden =
        input.settings.has(ReadOption.SKIP_HIDDEN) && table.isHidden() && !table.data.isKept();
    if (hidden
        || (input.settings.has(ReadOption.SKIP_INCOMPLETE)
            && table.faults.rowIsIncomplete()
            && !table.data.isKept())) {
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
    rows.leaveOut(
        listed
            ? "is incomplete, and left out by --skip-incomplete"
            : "is hidden, and left out by --skip-hidden");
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
    resources.removeLast();
    if (table.has(PROFIT)) {
      table.numbers.of(PROFIT).removeLast();
    }
  }
}
