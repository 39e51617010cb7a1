package org.incknap.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Shard;
import org.incknap.bench.suite.CellJob;
import org.incknap.bench.suite.Suite;

/** The cells of a suite that pass some filters, in the suite's order. */
public record CellSelection(Suite suite, List<CellJob> jobs) {
  /** All of the suite. */
  public CellSelection(Suite suite) {
    this(suite, suite.jobs());
  }

  /**
   * Keeps the cells that go by one of the wanted names; all, if none is wanted.
   *
   * @throws IllegalArgumentException if no cell of the suite goes by one of them
   */
  public CellSelection named(String what, List<?> wanted, Function<Cell, List<?>> names) {
    Set<Object> known =
        suite.jobs().stream()
            .flatMap(job -> names.apply(job.cell()).stream())
            .filter(name -> !name.equals(""))
            .collect(Collectors.toSet());
    for (Object name : wanted) {
      if (!known.contains(name)) {
        throw new IllegalArgumentException(
            "the suite %s has no %s '%s'; it has %s"
                .formatted(suite.name(), what, name, new TreeSet<>(known)));
      }
    }
    return where(cell -> wanted.isEmpty() || names.apply(cell).stream().anyMatch(wanted::contains));
  }

  /** Keeps the cells that pass a test. */
  public CellSelection where(Predicate<Cell> test) {
    return new CellSelection(suite, jobs.stream().filter(job -> test.test(job.cell())).toList());
  }

  /** The number of different instances, which is the most shards that can have work. */
  public int instances() {
    return (int) jobs.stream().map(job -> job.cell().instance()).distinct().count();
  }

  /** Deals out instances, not cells, so that the methods compared on one share its hardware. */
  public List<CellSelection> split(int count) {
    List<List<CellJob>> hands = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      hands.add(new ArrayList<>());
    }
    Map<String, Integer> turns = new HashMap<>();
    for (CellJob job : jobs) {
      turns.putIfAbsent(job.cell().instance(), turns.size());
      hands.get(turns.getOrDefault(job.cell().instance(), 0) % count).add(job);
    }
    return hands.stream().map(hand -> new CellSelection(suite, List.copyOf(hand))).toList();
  }

  /** One part of {@link #split}. */
  public CellSelection shard(Shard shard) {
    return split(shard.count()).get(shard.index() - 1);
  }
}
