package org.incknap.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.incknap.bench.store.Cell;
import org.incknap.bench.suite.CellJob;

/** Decides which cells share a fork. Two methods never do, so neither shapes the other's code. */
final class Batches {
  private Batches() {}

  static List<List<CellJob>> of(List<CellJob> jobs) {
    Map<List<Object>, List<CellJob>> groups = new LinkedHashMap<>();
    for (CellJob job : jobs) {
      groups.computeIfAbsent(group(job.cell()), key -> new ArrayList<>()).add(job);
    }
    List<List<CellJob>> batches = new ArrayList<>();
    for (List<CellJob> group : groups.values()) {
      int size = group.get(0).timing().batch();
      for (int from = 0; from < group.size(); from += size) {
        batches.add(group.subList(from, Math.min(group.size(), from + size)));
      }
    }
    return batches;
  }

  /** The finer the timing, the less is shared. */
  private static List<Object> group(Cell cell) {
    List<Object> inputs =
        switch (cell.kind()) {
          case SOLVE -> List.of();
          case CALLS -> List.of(cell.family());
          case REDUCTION -> List.of(cell.source(), cell.n(), cell.oracleCostNanos());
        };
    return List.of(cell.experiment(), cell.method(), inputs);
  }
}
