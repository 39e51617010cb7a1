package org.incknap.bench.suite;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Kind;
import org.incknap.bench.store.RunManifest;
import org.incknap.generate.Families;
import org.incknap.reduce.Reduction;

/** Expands one {@code [[experiment]]} into the product of its lists. */
final class ExperimentReader {
  /** The keys that the top of a suite may set for all its experiments. */
  static final List<String> SHARED_KEYS =
      Stream.of(List.of("seeds"), Timing.KEYS, SolverEntries.LIMITS).flatMap(List::stream).toList();

  private static final int MOST_CELLS = 1_000_000;

  private final TomlTable table;
  private final FileEntries files;
  private final Path folder;
  private final String name;
  private final Kind kind;

  /** A way to treat an instance of up to {@code mostItems} items. */
  private record Method(String reduction, long oracleCost, Variant variant, long mostItems) {}

  /** {@code folder} is the suite's own. */
  ExperimentReader(TomlTable table, FileEntries files, Path folder) {
    this.folder = folder;
    this.table = table;
    this.files = files;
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
    for (TomlTable entry : table.entries("files", "path")) {
      if (table.flag("optional") && !files.exist(entry)) {
        return true;
      }
    }
    return false;
  }

  List<CellJob> jobs() throws IOException {
    Timing timing = Timing.read(table, kind);

    List<Method> methods = methods();
    List<SizedSource> sources = sources();
    if ((double) sources.size() * seeds().size() * methods.size() > MOST_CELLS) {
      throw table.error("it has more than " + MOST_CELLS + " cells");
    }
    List<CellJob> jobs = new ArrayList<>();
    for (SizedSource sized : sources) {
      for (long seed : sized.seeds()) {
        for (Method method : methods) {
          if (sized.n() <= method.mostItems()) {
            jobs.add(
                new CellJob(
                    cell(sized, seed, method),
                    sized.source(),
                    method.variant(),
                    timing,
                    sized.record()));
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
              Stream.concat(Stream.of("reductions", "solvers"), SolverEntries.LIMITS.stream())
                  .toList();
          case READ -> List.of();
        });
    return keys;
  }

  private List<Long> seeds() {
    return table.wholes("seeds", Long.MIN_VALUE, Long.MAX_VALUE, List.of(1L));
  }

  private Cell cell(SizedSource sized, long seed, Method method) {
    return new Cell(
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
        method.variant().solver());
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

  private List<SizedSource> sources() throws IOException {
    if (Stream.of("families", "files", "benchmark").noneMatch(table::has)) {
      throw table.error("it needs 'families' or 'files', or 'benchmark'");
    }
    if (table.has("benchmark") && table.has("seeds")) {
      throw table.error("'seeds' does not go with 'benchmark', whose recipes have their own");
    }
    if (!table.has("families") && Stream.of("n", "periods", "sizes").anyMatch(table::has)) {
      throw table.error("'n', 'periods' and 'sizes' are for families; a file has its own size");
    }
    List<SizedSource> sources = new ArrayList<>();
    for (TomlTable entry : table.entries("families", "name")) {
      entry.allowOnly(List.of("name", "parameters", "max-n"));
      for (Map<String, String> parameters : entry.parameters()) {
        InstanceSource.Generated source =
            new InstanceSource.Generated(entry.text("name"), parameters, "");
        for (SizedSource sized : sizes(source)) {
          if (sized.n() <= mostItems(entry)) {
            entry.located(() -> Families.validate(source.recipe(sized.n(), sized.periods(), 0)));
            sources.add(sized);
          }
        }
      }
    }
    for (TomlTable entry : table.entries("files", "path")) {
      sources.addAll(files.expand(entry, seeds()));
    }
    if (table.has("benchmark")) {
      sources.addAll(files.benchmark(table));
    }
    return sources;
  }

  private List<SizedSource> sizes(InstanceSource source) {
    if (table.has("sizes") == table.has("n") || (table.has("sizes") && table.has("periods"))) {
      throw table.error("families need either 'n' (with 'periods') or 'sizes'");
    }
    List<TomlTable> entries = table.has("sizes") ? table.entries("sizes", "n") : List.of(table);
    List<SizedSource> sizes = new ArrayList<>();
    for (TomlTable entry : entries) {
      if (table.has("sizes")) {
        entry.allowOnly(List.of("n", "periods"));
      }
      if (!entry.has("n")) {
        throw entry.error("'n' is missing");
      }
      for (long n : entry.wholes("n", 0, Integer.MAX_VALUE, List.of())) {
        for (long periods : entry.wholes("periods", 1, Integer.MAX_VALUE, List.of(1L))) {
          sizes.add(new SizedSource(source, (int) n, (int) periods, seeds(), null));
        }
      }
    }
    return sizes;
  }

  private List<Method> methods() {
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
      for (Variant variant : SolverEntries.expand(entry, folder)) {
        for (Method each : reductions) {
          long most = Math.min(each.mostItems(), mostItems(entry));
          methods.add(new Method(each.reduction(), 0, variant, most));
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
        methods.add(new Method(label, 0, Variant.NONE, mostItems(entry)));
      } else {
        methods.addAll(atEachCost(entry.located(() -> Reduction.named(label)), mostItems(entry)));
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

  private static long mostItems(TomlTable entry) {
    return entry.whole("max-n", 0, Integer.MAX_VALUE, Long.MAX_VALUE);
  }
}
