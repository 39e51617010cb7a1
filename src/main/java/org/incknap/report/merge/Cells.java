package org.incknap.report.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Kind;
import org.incknap.bench.store.Row;

/** Which cells are on one instance. */
final class Cells {
  private Cells() {}

  /**
   * A file is the same whatever the seed, so its seeds are the solver's: all of its rows are moved
   * to the least of them.
   */
  static List<Row> withOneInstanceForEachFile(List<Row> rows) {
    Map<String, Long> leastSeeds = new HashMap<>();
    for (Row row : rows) {
      if (solvesFile(row)) {
        leastSeeds.merge(row.cell().source(), row.cell().seed(), Math::min);
      }
    }
    List<Row> moved = new ArrayList<>();
    for (Row row : rows) {
      Cell cell = row.cell();
      Long seed = cell.kind() == Kind.SOLVE ? leastSeeds.get(cell.source()) : null;
      moved.add(seed == null ? row : row.withCell(on(cell, cell.parameters(), seed)));
    }
    return moved;
  }

  static Cell on(Cell cell, String parameters, long seed) {
    return new Cell(
        cell.experiment(),
        cell.kind(),
        cell.family(),
        parameters,
        cell.n(),
        cell.periods(),
        seed,
        cell.reduction(),
        cell.oracleCostNanos(),
        cell.variant(),
        cell.solver(),
        cell.solverSeed());
  }

  /** Releases up to 1.1.0 stored no hash of a file, but only a path has a slash or a dot. */
  private static boolean solvesFile(Row row) {
    return row.cell().kind() == Kind.SOLVE
        && (!row.origin().data().isEmpty() || row.cell().family().matches(".*[/.].*"));
  }
}
