package org.incknap.io.table.header;

import static org.incknap.io.table.header.Column.AMOUNT;
import static org.incknap.io.table.header.Column.CAPACITY;
import static org.incknap.io.table.header.Column.CARRY;
import static org.incknap.io.table.header.Column.CHOICE;
import static org.incknap.io.table.header.Column.COVERS;
import static org.incknap.io.table.header.Column.DELTA;
import static org.incknap.io.table.header.Column.DURATION;
import static org.incknap.io.table.header.Column.EARLIEST;
import static org.incknap.io.table.header.Column.EARNING;
import static org.incknap.io.table.header.Column.ELEMENT;
import static org.incknap.io.table.header.Column.EXCLUDED;
import static org.incknap.io.table.header.Column.FROM;
import static org.incknap.io.table.header.Column.GROUP;
import static org.incknap.io.table.header.Column.ID;
import static org.incknap.io.table.header.Column.LATEST;
import static org.incknap.io.table.header.Column.LIMIT;
import static org.incknap.io.table.header.Column.OFFSET;
import static org.incknap.io.table.header.Column.PARENT;
import static org.incknap.io.table.header.Column.PERIOD;
import static org.incknap.io.table.header.Column.PROFIT;
import static org.incknap.io.table.header.Column.REQUIRED;
import static org.incknap.io.table.header.Column.REQUIRES;
import static org.incknap.io.table.header.Column.RESOURCE;
import static org.incknap.io.table.header.Column.RIVALS;
import static org.incknap.io.table.header.Column.SLOTS;
import static org.incknap.io.table.header.Column.START;
import static org.incknap.io.table.header.Column.STATUS;
import static org.incknap.io.table.header.Column.TO;
import static org.incknap.io.table.header.Column.VALUE;
import static org.incknap.io.table.header.Column.VECTOR;
import static org.incknap.io.table.header.Column.WEIGHT;

import java.util.List;
import java.util.Locale;
import org.incknap.io.table.source.TableSet;

/** The columns that a table must have, and those that it may. */
public enum TableSchema {
  ITEMS(
      List.of(PROFIT, WEIGHT),
      ID,
      PROFIT,
      WEIGHT,
      GROUP,
      FROM,
      TO,
      VECTOR,
      SLOTS,
      COVERS,
      STATUS,
      REQUIRED,
      EXCLUDED,
      EARLIEST,
      LATEST,
      CHOICE,
      RIVALS,
      REQUIRES),
  PERIODS(List.of(CAPACITY), CAPACITY, DELTA, PERIOD),
  /** The periods when the capacities come from elsewhere. */
  DELTAS(List.of(), CAPACITY, DELTA, PERIOD),
  GROUPS(List.of(GROUP), GROUP, LIMIT, PARENT),
  ELEMENTS(List.of(ELEMENT), ELEMENT, VALUE),
  CONDITIONS(
      List.of(ID), ID, STATUS, EARLIEST, LATEST, CHOICE, REQUIRED, EXCLUDED, RIVALS, REQUIRES),
  PREREQUISITES(List.of(ID, REQUIRES), ID, REQUIRES),
  EARNINGS(List.of(ID, PERIOD, EARNING), ID, PERIOD, EARNING),
  LIMITS(List.of(RESOURCE, LIMIT), RESOURCE, PERIOD, LIMIT, CARRY),
  USES(List.of(ID, RESOURCE, AMOUNT), ID, RESOURCE, AMOUNT, OFFSET, DURATION, START),
  PLAN(List.of(ID, PERIOD), ID, PERIOD);

  @SuppressWarnings("ImmutableEnumChecker") // Unmodifiable.
  public final List<Column> required;

  @SuppressWarnings("ImmutableEnumChecker") // Unmodifiable.
  public final List<Column> columns;

  TableSchema(List<Column> required, Column... columns) {
    this.required = required;
    this.columns = List.of(columns);
  }

  public String tableName() {
    return switch (this) {
      case DELTAS -> TableSet.PERIODS;
      case LIMITS -> TableSet.RESOURCE_LIMITS;
      case USES -> TableSet.RESOURCE_USES;
      default -> name().toLowerCase(Locale.ROOT);
    };
  }

  /** Whether its rows name items or periods that are defined elsewhere. */
  public boolean refersToItems() {
    return compareTo(CONDITIONS) >= 0;
  }

  /** Whether a heading that --column chose may be meant for another table, and be absent here. */
  boolean shares(Column column) {
    return (refersToItems() && column != EARNING) || (this == GROUPS && column == GROUP);
  }

  /** Among items a column of any name is ignored, so a condition counts only if it is chosen. */
  boolean needsChoosing(Column column) {
    return this == ITEMS && column.isCondition();
  }
}
