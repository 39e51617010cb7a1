package org.incknap.bench.suite;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Kind;
import org.incknap.bench.store.RunManifest;
import org.incknap.reduce.Reduction;

/** Expands one {@code [[experiment]]} into the product of its lists. */
final class ExperimentReader {
  /** The keys that the top of a suite may set for all its experiments. */
  static final List<String> SHARED_KEYS =
      Stream.of(List.of("seeds", SolverEntries.SEEDS), Timing.KEYS, SolverEntries.LIMITS)
          .flatMap(List::stream)
          .toList();

  private static final int MOST_CELLS = 1_000_000;

  private final TomlTable table;
  private final SuiteFiles files;
  private final SourceEntries instances;
  private final String name;
  private final Kind kind;

  /**
   * A way to treat an instance of up to {@code mostItems} items. Without solver seeds, it gets the
   * instance's.
   */
  private record Method(
      String reduction, long oracleCost, Variant variant, long mostItems, List<Long> solverSeeds) {
    Method(String reduction, long oracleCost, Variant variant, long mostItems) {
      this(reduction, oracleCost, variant, mostItems, List.of());
    }
  }

  ExperimentReader(TomlTable table, SuiteFiles files) {
    this.table = table;
    this.files = files;
    instances = new SourceEntries(table, files);
    String label = table.text("kind", Kind.SOLVE.label());
    kind = table.located(() -> Kind.named(label));
    table.allowOnly(keys(kind));
    name = table.text("name");
    if (!name.matches("[a-z0-9][a-z0-9-]{0,59}")) {
      throw table.error("a name is up to 60 lower-case letters, digits and hyphens");
    }
  }

  RunManifest.Experiment experiment(int cells) {
    return new RunManifest.Experiment(name, table.text("title", name), kind, cells);
  }

  /** Whether it is optional, and names a file that is not there. */
  boolean lacksOptionalFiles() throws IOException {
    return instances.lackOptionalFiles();
  }

  /** A remark if it repeats solves of a file under several {@code seeds}. */
  Optional<String> note() {
    return kind == Kind.SOLVE && table.has("files") && instances.seeds().size() > 1
        ? Optional.of(
            name
                + ": a file is the same instance under all 'seeds'; 'solver-seeds' is for repeated runs")
        : Optional.empty();
  }

  List<CellJob> jobs() throws IOException {
    Timing timing = Timing.read(table, kind);
    List<Method> methods = methods();
    List<SizedSource> sources =
        instances.expand(
            mistake -> {
              throw mistake;
            });
    double runs =
        methods.stream().mapToInt(method -> Math.max(1, method.solverSeeds().size())).sum();
    if (runs * sources.size() * instances.seeds().size() > MOST_CELLS) {
      throw table.error("it has more than " + MOST_CELLS + " cells");
    }
    List<CellJob> jobs = new ArrayList<>();
    for (SizedSource sized : sources) {
      for (long seed : sized.seeds()) {
        for (Method method : methods) {
          for (Cell cell : cells(sized, seed, method)) {
            jobs.add(new CellJob(cell, sized.source(), method.variant(), timing, sized.record()));
          }
        }
      }
    }
    requireDistinct(jobs);
    return jobs;
  }

  private static List<String> keys(Kind kind) {
    List<String> keys = new ArrayList<>(Timing.KEYS);
    keys.addAll(List.of("name", "title", "kind", "families", "files", "n", "periods", "sizes"));
    keys.addAll(List.of("seeds", "benchmark", "optional"));
    keys.addAll(
        switch (kind) {
          case CALLS, REDUCTION -> List.of("reductions", "oracle-cost-ns");
          case SOLVE ->
              Stream.concat(
                      Stream.of("reductions", "solvers", SolverEntries.SEEDS),
                      SolverEntries.LIMITS.stream())
                  .toList();
          case READ -> List.of();
        });
    return keys;
  }

  private List<Cell> cells(SizedSource sized, long seed, Method method) {
    if (sized.n() > method.mostItems()) {
      return List.of();
    }
    return (method.solverSeeds().isEmpty() ? List.of(seed) : method.solverSeeds())
        .stream()
            .map(
                solverSeed ->
                    new Cell(
                        name,
                        kind,
                        sized.source().name(),
                        sized.source().settings(),
                        sized.n(),
                        sized.periods(),
                        seed,
                        method.reduction(),
                        method.oracleCost(),
                        method.variant().label(),
                        method.variant().solver(),
                        solverSeed))
            .toList();
  }

  private void requireDistinct(List<CellJob> jobs) {
    if (jobs.isEmpty()) {
      throw table.error("'max-n' leaves it no cells");
    }
    Set<String> seen = new HashSet<>();
    for (CellJob job : jobs) {
      if (!seen.add(job.cell().key())) {
        throw table.error("it lists a cell twice: " + job.cell().describe());
      }
    }
  }

  private List<Method> methods() throws IOException {
    if (kind == Kind.READ) {
      return List.of(new Method("", 0, Variant.without(Cell.READ), Long.MAX_VALUE));
    }
    List<Method> reductions = reductions();
    if (kind != Kind.SOLVE) {
      return reductions;
    }
    if (!table.has("solvers")) {
      throw table.error("'solvers' is missing");
    }
    List<Method> methods = new ArrayList<>();
    for (TomlTable entry : table.entries("solvers", "name")) {
      List<Long> seeds =
          entry.wholes(SolverEntries.SEEDS, Long.MIN_VALUE, Long.MAX_VALUE, List.of());
      for (Variant variant : SolverEntries.expand(entry, files)) {
        for (Method each : reductions) {
          long most = Math.min(each.mostItems(), SourceEntries.mostItems(entry));
          methods.add(new Method(each.reduction(), 0, variant, most, seeds));
        }
      }
    }
    return methods;
  }

  private List<Method> reductions() {
    List<Method> methods = new ArrayList<>();
    for (TomlTable entry : table.entries("reductions", "name")) {
      entry.allowOnly(List.of("name", "max-n"));
      String label = entry.text("name");
      if (kind != Kind.SOLVE && List.of(Cell.ARRAYS_SORT, Cell.KRUSKAL).contains(label)) {
        methods.add(new Method(label, 0, Variant.NONE, SourceEntries.mostItems(entry)));
      } else {
        methods.addAll(
            atEachCost(
                entry.located(() -> Reduction.named(label)), SourceEntries.mostItems(entry)));
      }
    }
    if (!methods.isEmpty()) {
      return methods;
    }
    return kind == Kind.SOLVE
        ? List.of(new Method("", 0, Variant.NONE, Long.MAX_VALUE))
        : Stream.of(Reduction.values())
            .flatMap(reduction -> atEachCost(reduction, Long.MAX_VALUE).stream())
            .toList();
  }

  private List<Method> atEachCost(Reduction reduction, long mostItems) {
    return table.wholes("oracle-cost-ns", 0, 1_000_000_000, List.of(0L)).stream()
        .map(cost -> new Method(reduction.label(), cost, Variant.NONE, mostItems))
        .toList();
  }
}
