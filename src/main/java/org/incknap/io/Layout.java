package org.incknap.io;

import static org.incknap.io.Column.CAPACITY;
import static org.incknap.io.Column.COVERS;
import static org.incknap.io.Column.DELTA;
import static org.incknap.io.Column.ELEMENT;
import static org.incknap.io.Column.FROM;
import static org.incknap.io.Column.GROUP;
import static org.incknap.io.Column.ID;
import static org.incknap.io.Column.LIMIT;
import static org.incknap.io.Column.PARENT;
import static org.incknap.io.Column.PERIOD;
import static org.incknap.io.Column.PROFIT;
import static org.incknap.io.Column.SLOTS;
import static org.incknap.io.Column.TO;
import static org.incknap.io.Column.VALUE;
import static org.incknap.io.Column.VECTOR;
import static org.incknap.io.Column.WEIGHT;

import java.util.List;

/** The columns that a table may have, and those that it must. */
record Layout(List<Column> columns, List<Column> required) {
  static final Layout ITEMS =
      new Layout(
          List.of(ID, PROFIT, WEIGHT, GROUP, FROM, TO, VECTOR, SLOTS, COVERS),
          List.of(PROFIT, WEIGHT));
  static final Layout PERIODS = new Layout(List.of(CAPACITY, DELTA, PERIOD), List.of(CAPACITY));

  /** The periods when the capacities come from elsewhere. */
  static final Layout DELTAS = new Layout(PERIODS.columns, List.of());

  static final Layout GROUPS = new Layout(List.of(GROUP, LIMIT, PARENT), List.of(GROUP));
  static final Layout ELEMENTS = new Layout(List.of(ELEMENT, VALUE), List.of(ELEMENT));
}
