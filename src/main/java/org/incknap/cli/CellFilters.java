package org.incknap.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.incknap.bench.CellSelection;
import org.incknap.bench.suite.Suite;
import picocli.CommandLine.Option;

/** The options of {@code bench} that pick some of a suite's cells. */
final class CellFilters {
  @Option(
      names = "--experiment",
      split = ",",
      paramLabel = "NAME",
      description = "Only these experiments.")
  private List<String> experiments = new ArrayList<>();

  @Option(
      names = "--family",
      split = ",",
      paramLabel = "NAME",
      description = "Only these families or files.")
  private List<String> families = new ArrayList<>();

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "Only these solvers, by name or label, with commas between them.")
  private List<String> solvers = new ArrayList<>();

  @Option(
      names = "--reduction",
      split = ",",
      paramLabel = "NAME",
      description = "Only these reductions or yardsticks.")
  private List<String> reductions = new ArrayList<>();

  @Option(names = "--seed", split = ",", paramLabel = "N", description = "Only these seeds.")
  private List<Long> seeds = new ArrayList<>();

  @Option(
      names = "--solver-seed",
      split = ",",
      paramLabel = "N",
      description = "Only these solver seeds.")
  private List<Long> solverSeeds = new ArrayList<>();

  @Option(
      names = "--n",
      split = ",",
      paramLabel = "N",
      description = "Only these numbers of items.")
  private List<Integer> sizes = new ArrayList<>();

  @Option(names = "--max-n", paramLabel = "N", description = "Only instances of at most N items.")
  private int mostItems = Integer.MAX_VALUE;

  CellSelection apply(Suite suite) {
    CellSelection selection =
        new CellSelection(suite)
            .named("experiment", experiments, cell -> List.of(cell.experiment()))
            .named("family", families, cell -> List.of(cell.family()))
            .named("solver", solverNames(suite), cell -> List.of(cell.solver(), cell.variant()))
            .named("reduction", reductions, cell -> List.of(cell.reduction()))
            .named("seed", seeds, cell -> List.of(cell.seed()))
            .named("solver seed", solverSeeds, cell -> List.of(cell.solverSeed()))
            .named("n", sizes, cell -> List.of(cell.n()))
            .where(cell -> cell.n() <= mostItems);
    if (selection.jobs().isEmpty()) {
      throw new IllegalArgumentException("no cell of " + suite.name() + " passes all the filters");
    }
    return selection;
  }

  /** A label may have commas of its own, as in {@code auto without=a,b}. */
  private List<String> solverNames(Suite suite) {
    Set<String> labels =
        suite.jobs().stream().map(job -> job.cell().variant()).collect(Collectors.toSet());
    return solvers.stream()
        .flatMap(
            given -> labels.contains(given) ? Stream.of(given) : Stream.of(given.split(",", -1)))
        .toList();
  }

  /** The same filters, for another process. */
  List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    experiments.forEach(name -> arguments.add("--experiment=" + name));
    families.forEach(name -> arguments.add("--family=" + name));
    solvers.forEach(name -> arguments.add("--solver=" + name));
    reductions.forEach(name -> arguments.add("--reduction=" + name));
    seeds.forEach(seed -> arguments.add("--seed=" + seed));
    solverSeeds.forEach(seed -> arguments.add("--solver-seed=" + seed));
    sizes.forEach(n -> arguments.add("--n=" + n));
    if (mostItems != Integer.MAX_VALUE) {
      arguments.add("--max-n=" + mostItems);
    }
    return arguments;
  }
}
