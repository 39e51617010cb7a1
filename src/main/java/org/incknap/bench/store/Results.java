package org.incknap.bench.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that is stored of a run. The order of its lists does not depend on how the run was sharded.
 *
 * @param run the suite, build and command
 * @param suiteText the suite file
 * @param rows the finished cells, by experiment, instance and method
 * @param environments the machines that ran them
 */
public record Results(
    RunManifest run, String suiteText, List<Row> rows, List<Environment> environments) {
  /** Sorts the lists. */
  public Results {
    List<String> names = run.experiments().stream().map(RunManifest.Experiment::name).toList();
    Comparator<Cell> order =
        Comparator.<Cell>comparingInt(cell -> names.indexOf(cell.experiment()))
            .thenComparing(Cell::source)
            .thenComparingInt(Cell::n)
            .thenComparingInt(Cell::periods)
            .thenComparingLong(Cell::seed)
            .thenComparingLong(Cell::oracleCostNanos)
            .thenComparing(Cell::method)
            .thenComparingLong(Cell::solverSeed);
    rows = rows.stream().sorted(Comparator.comparing(Row::cell, order)).toList();
    environments =
        environments.stream().distinct().sorted(Comparator.comparing(Environment::id)).toList();
  }

  /**
   * Reads a folder, finished or not. Shards that were run into separate folders are merged if those
   * lie directly inside it.
   *
   * @throws IllegalArgumentException if there are no results, they are damaged or of another
   *     format, or the shards come from different suites or builds
   */
  public static Results read(Path folder) throws IOException {
    List<Path> parts = parts(folder);
    Results merged = new ResultFiles(parts.get(0)).read();
    for (Path part : parts.subList(1, parts.size())) {
      merged = merged.merge(new ResultFiles(part).read(), parts.get(0) + " and " + part);
    }
    return merged;
  }

  /**
   * The folder itself if it holds a run, and else the shards inside it.
   *
   * @throws IllegalArgumentException if there are none
   */
  public static List<Path> parts(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new IllegalArgumentException(folder + " is not a folder");
    }
    if (areIn(folder)) {
      return List.of(folder);
    }
    try (Stream<Path> inside = Files.list(folder)) {
      List<Path> parts = inside.filter(Results::areIn).sorted().toList();
      if (parts.isEmpty()) {
        throw new IllegalArgumentException(
            folder + " holds no results: it has no " + ResultFiles.RUN);
      }
      return parts;
    }
  }

  /** Whether the folder itself holds a run. */
  public static boolean areIn(Path folder) {
    return new ResultFiles(folder).holdsRun();
  }

  /** The rows of one experiment. */
  public List<Row> rows(RunManifest.Experiment experiment) {
    return rows.stream().filter(row -> row.cell().experiment().equals(experiment.name())).toList();
  }

  /** This run with other rows, and only the machines that ran any of them. */
  public Results with(List<Row> others) {
    Set<String> used = others.stream().map(Row::environment).collect(Collectors.toSet());
    return new Results(
        run,
        suiteText,
        others,
        environments.stream().filter(machine -> used.contains(machine.id())).toList());
  }

  /** One sentence for each bound that a verified plan refutes, and that fails the run. */
  public List<String> conflicts() {
    return new BoundCheck(rows).conflicts();
  }

  /** Writes the CSV files, as in the folder of a single run. */
  public void writeCsv(Path folder) throws IOException {
    new ResultFiles(folder).writeTables(this);
  }

  /** Writes a folder that can be read like that of a run, without plans or other attached files. */
  public void write(Path folder) throws IOException {
    writeCsv(folder);
    new ResultFiles(folder).start(run, suiteText);
  }

  private Results merge(Results other, String folders) {
    if (!run.hasCellsOf(other.run)) {
      throw new IllegalArgumentException(
          folders + " come from different suites or builds, so they are not shards of one run");
    }
    Map<Cell, Row> byCell = new LinkedHashMap<>();
    for (Row row : Stream.concat(rows.stream(), other.rows.stream()).toList()) {
      byCell.merge(row.cell(), row, (first, second) -> first.status().isFailure() ? second : first);
    }
    return new Results(
        run,
        suiteText,
        List.copyOf(byCell.values()),
        Stream.concat(environments.stream(), other.environments.stream()).toList());
  }
}
