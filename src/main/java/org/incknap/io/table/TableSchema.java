package org.incknap.io.table;

import java.util.EnumSet;
import java.util.List;

/** The columns that a table may have, and those that it must. */
public record TableSchema(List<Column> columns, List<Column> required) {
  public static final TableSchema ITEMS =
      new TableSchema(
          List.copyOf(EnumSet.range(Column.ID, Column.COVERS)),
          List.of(Column.PROFIT, Column.WEIGHT));
  public static final TableSchema PERIODS =
      new TableSchema(
          List.of(Column.CAPACITY, Column.DELTA, Column.PERIOD), List.of(Column.CAPACITY));

  /** The periods when the capacities come from elsewhere. */
  static final TableSchema DELTAS = new TableSchema(PERIODS.columns, List.of());

  public static final TableSchema GROUPS =
      new TableSchema(List.of(Column.GROUP, Column.LIMIT, Column.PARENT), List.of(Column.GROUP));
  public static final TableSchema ELEMENTS =
      new TableSchema(List.of(Column.ELEMENT, Column.VALUE), List.of(Column.ELEMENT));
}
