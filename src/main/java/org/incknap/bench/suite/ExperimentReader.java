package org.incknap.bench.suite;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Kind;
import org.incknap.bench.store.Run;
import org.incknap.generate.Families;
import org.incknap.reduce.Reduction;

/** Expands one {@code [[experiment]]} into the product of its lists. */
final class ExperimentReader {
  /** The keys that the top of a suite may set for all its experiments. */
  static final List<String> SHARED_KEYS =
      Stream.of(List.of("seeds"), Timing.KEYS, SolverEntries.LIMITS).flatMap(List::stream).toList();

  private static final int MOST_CELLS = 1_000_000;

  private final Section section;
  private final FileEntries files;
  private final String name;
  private final Kind kind;

  /** A way to treat an instance of up to {@code mostItems} items. */
  private record Method(String reduction, long oracleCost, Variant variant, long mostItems) {}

  ExperimentReader(Section section, FileEntries files) {
    this.section = section;
    this.files = files;
    String label = section.text("kind", Kind.SOLVE.label());
    kind = section.located(() -> Kind.named(label));
    section.allowOnly(keys(kind));
    name = section.text("name");
    if (!name.matches("[a-z0-9][a-z0-9-]{0,59}")) {
      throw section.error("a name is up to 60 lower-case letters, digits and hyphens");
    }
  }

  Run.Experiment experiment(int cells) {
    return new Run.Experiment(name, section.text("title", name), kind, cells);
  }

  List<Job> jobs() throws IOException {
    Timing timing = Timing.read(section, kind);
    List<Long> seeds = section.wholes("seeds", Long.MIN_VALUE, Long.MAX_VALUE, List.of(1L));
    List<Method> methods = methods();
    List<Sized> sources = sources();
    if ((double) sources.size() * seeds.size() * methods.size() > MOST_CELLS) {
      throw section.error("it has more than " + MOST_CELLS + " cells");
    }
    List<Job> jobs = new ArrayList<>();
    for (Sized sized : sources) {
      for (long seed : seeds) {
        for (Method method : methods) {
          if (sized.n() <= method.mostItems()) {
            jobs.add(new Job(cell(sized, seed, method), sized.source(), method.variant(), timing));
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
    keys.addAll(List.of("seeds", "reductions", kind == Kind.SOLVE ? "solvers" : "oracle-cost-ns"));
    if (kind == Kind.SOLVE) {
      keys.addAll(SolverEntries.LIMITS);
    }
    return keys;
  }

  private Cell cell(Sized sized, long seed, Method method) {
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

  private void requireDistinct(List<Job> jobs) {
    if (jobs.isEmpty()) {
      throw section.error("'max-n' leaves it no cells");
    }
    Set<String> seen = new HashSet<>();
    for (Job job : jobs) {
      if (!seen.add(job.cell().key())) {
        throw section.error("it lists a cell twice: " + job.cell().describe());
      }
    }
  }

  private List<Sized> sources() throws IOException {
    if (!section.has("families") && !section.has("files")) {
      throw section.error("it needs 'families' or 'files'");
    }
    if (!section.has("families") && Stream.of("n", "periods", "sizes").anyMatch(section::has)) {
      throw section.error("'n', 'periods' and 'sizes' are for families; a file has its own size");
    }
    List<Sized> sources = new ArrayList<>();
    for (Section entry : section.entries("families", "name")) {
      entry.allowOnly(List.of("name", "parameters", "max-n"));
      for (Map<String, String> parameters : entry.parameters()) {
        Source.Generated source = new Source.Generated(entry.text("name"), parameters);
        for (Sized sized : sizes(source)) {
          if (sized.n() <= mostItems(entry)) {
            entry.located(() -> Families.validate(source.recipe(sized.n(), sized.periods(), 0)));
            sources.add(sized);
          }
        }
      }
    }
    for (Section entry : section.entries("files", "path")) {
      sources.addAll(files.expand(entry));
    }
    return sources;
  }

  private List<Sized> sizes(Source source) {
    if (section.has("sizes") == section.has("n")
        || (section.has("sizes") && section.has("periods"))) {
      throw section.error("families need either 'n' (with 'periods') or 'sizes'");
    }
    List<Section> entries = section.has("sizes") ? section.entries("sizes", "n") : List.of(section);
    List<Sized> sizes = new ArrayList<>();
    for (Section entry : entries) {
      if (section.has("sizes")) {
        entry.allowOnly(List.of("n", "periods"));
      }
      if (!entry.has("n")) {
        throw entry.error("'n' is missing");
      }
      for (long n : entry.wholes("n", 0, Integer.MAX_VALUE, List.of())) {
        for (long periods : entry.wholes("periods", 1, Integer.MAX_VALUE, List.of(1L))) {
          sizes.add(new Sized(source, (int) n, (int) periods));
        }
      }
    }
    return sizes;
  }

  private List<Method> methods() {
    List<Method> reductions = reductions();
    if (kind != Kind.SOLVE) {
      return reductions;
    }
    if (!section.has("solvers")) {
      throw section.error("'solvers' is missing");
    }
    List<Method> methods = new ArrayList<>();
    for (Section entry : section.entries("solvers", "name")) {
      for (Variant variant : SolverEntries.expand(entry)) {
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
    for (Section entry : section.entries("reductions", "name")) {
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
    return section.wholes("oracle-cost-ns", 0, 1_000_000_000, List.of(0L)).stream()
        .map(cost -> new Method(reduction.label(), cost, Variant.NONE, mostItems))
        .toList();
  }

  private static long mostItems(Section entry) {
    return entry.whole("max-n", 0, Integer.MAX_VALUE, Long.MAX_VALUE);
  }
}
