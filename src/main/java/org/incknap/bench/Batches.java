package org.incknap.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Kind;
import org.incknap.bench.suite.CellJob;
import org.incknap.bench.suite.Timing;

/**
 * Decides which cells share a fork, and the order of the forks. Two methods never share one, so
 * neither shapes the other's code. Methods that are compared take turns, each round in another
 * order, so that a drift in the machine's speed falls on all alike.
 */
final class Batches {
  private Batches() {}

  /** The cells of one fork, each for the time numbered {@code round}, from 0. */
  record Batch(int round, List<CellJob> jobs) {}

  static List<Batch> of(List<CellJob> jobs, ToIntFunction<CellJob> forksDone) {
    List<Batch> batches = new ArrayList<>();
    for (List<CellJob> compared : grouped(jobs, Batches::inputs)) {
      List<List<CellJob>> methods = grouped(compared, Batches::method);
      Timing timing = compared.get(0).timing();
      int longest = methods.stream().mapToInt(List::size).max().orElse(0);
      for (int from = 0; from < longest; from += timing.batch()) {
        for (int round = 0; round < timing.forks(); round++) {
          for (List<CellJob> method : methods) {
            int now = round;
            List<CellJob> due =
                method.stream()
                    .skip(from)
                    .limit(timing.batch())
                    .filter(job -> forksDone.applyAsInt(job) <= now)
                    .toList();
            batches.add(new Batch(round, due));
          }
          Collections.rotate(methods, -1);
        }
      }
    }
    batches.removeIf(batch -> batch.jobs().isEmpty());
    return batches;
  }

  private static List<List<CellJob>> grouped(List<CellJob> jobs, Function<Cell, List<Object>> key) {
    Map<List<Object>, List<CellJob>> groups = new LinkedHashMap<>();
    jobs.forEach(
        job -> groups.computeIfAbsent(key.apply(job.cell()), k -> new ArrayList<>()).add(job));
    return new ArrayList<>(groups.values());
  }

  /** The finer the timing, the less is shared. */
  private static List<Object> inputs(Cell cell) {
    return switch (cell.kind()) {
      case SOLVE -> List.of(cell.experiment());
      case CALLS -> List.of(cell.experiment(), cell.family());
      case REDUCTION, READ -> List.of(cell.experiment(), cell.source(), cell.n());
    };
  }

  private static List<Object> method(Cell cell) {
    return List.of(cell.method(), cell.kind() == Kind.REDUCTION ? cell.oracleCostNanos() : 0);
  }
}
