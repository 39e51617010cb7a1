package org.incknap.report;

import org.incknap.bench.store.Cell;

/** What tells the lines of a table apart. */
enum Factor {
  SOURCE("instances"),
  N("n"),
  PERIODS("T"),
  COST("oracle cost (ns)");

  final String heading;

  Factor(String heading) {
    this.heading = heading;
  }

  Object of(Cell cell) {
    return this == SOURCE ? cell.source() : (Object) number(cell);
  }

  long number(Cell cell) {
    return switch (this) {
      case N -> cell.n();
      case PERIODS -> cell.periods();
      case COST -> cell.oracleCostNanos();
      case SOURCE -> throw new IllegalStateException("a source is no number");
    };
  }
}
