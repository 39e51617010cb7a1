package org.incknap.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.RunManifest;
import org.incknap.report.merge.Lineup;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Numbers;
import org.incknap.report.page.Plot;
import org.incknap.report.page.Table;

/** One experiment's rows, and the tables and plots that the views make of them. */
final class Section {
  private static final Comparator<Cell> BY_CASE =
      Comparator.comparing(Cell::source, NaturalOrder::compare)
          .thenComparingInt(Cell::n)
          .thenComparingInt(Cell::periods)
          .thenComparingLong(Cell::oracleCostNanos);
  static final Comparator<Cell> BY_SIZE =
      Comparator.comparingInt(Cell::n).thenComparingInt(Cell::periods);
  private static final int MOST_FAMILIES_NAMED = 6;

  private final RunManifest.Experiment experiment;
  private final Lineup lineup;
  private final Comparator<Cell> methodOrder;
  private final Map<List<String>, Rows> runs;
  private final Rows all;
  private final Rows measured;
  private final List<String> methods;
  private final List<Factor> varying;
  private final List<String> sharedParameters;
  private final List<Table> tables = new ArrayList<>();
  private final List<Plot> plots = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();

  Section(RunManifest.Experiment experiment, Rows rows, Lineup lineup) {
    this.experiment = experiment;
    this.lineup = lineup;
    methodOrder =
        Comparator.comparingInt(lineup::place)
            .thenComparing(lineup::storedMethod, NaturalOrder::compare)
            .thenComparing(Cell::method);
    runs =
        rows.sorted(BY_CASE.thenComparing(methodOrder).thenComparingLong(Cell::seed))
            .by(Section::entry);
    all = new Rows(runs.values().stream().map(SeedMeans::of).toList());
    measured = all.measured();
    methods = measured.sorted(methodOrder).distinct(Cell::method);
    varying =
        Stream.of(Factor.values()).filter(key -> measured.distinct(key::of).size() > 1).toList();
    List<List<String>> words = all.distinct(cell -> List.of(cell.parameters().split(" ", -1)));
    sharedParameters =
        words.stream()
            .limit(1)
            .flatMap(List::stream)
            .filter(word -> !word.isEmpty() && words.stream().allMatch(w -> w.contains(word)))
            .toList();
  }

  RunManifest.Experiment experiment() {
    return experiment;
  }

  String title() {
    return experiment.title().isBlank() ? experiment.name() : experiment.title();
  }

  /** One row for each method and instance, over its solver seeds; failed and skipped ones too. */
  Rows all() {
    return all;
  }

  Rows measured() {
    return measured;
  }

  /** The stored rows behind one of those, one for each solver seed. */
  Rows runs(Row row) {
    return Objects.requireNonNull(runs.get(entry(row.cell())));
  }

  Rows runs(Rows rows) {
    return new Rows(rows.list().stream().flatMap(row -> runs(row).list().stream()).toList());
  }

  boolean hasSolverSeeds() {
    return runs.values().stream().anyMatch(own -> own.size() > 1);
  }

  /** Names what the methods are compared on: an instance, with the cost of its oracle. */
  static String task(Cell cell) {
    return cell.instance() + " " + cell.oracleCostNanos();
  }

  private static List<String> entry(Cell cell) {
    return List.of(task(cell), cell.method());
  }

  /** The rows of each method, in the report's order. */
  List<Rows> byMethod(Rows rows) {
    return rows.sorted(methodOrder).groups(Cell::method);
  }

  String storedMethod(Cell cell) {
    return lineup.storedMethod(cell);
  }

  /** The methods that measured anything. */
  List<String> methods() {
    return methods;
  }

  int style(String method) {
    return methods.indexOf(method);
  }

  boolean varies(Factor key) {
    return varying.contains(key);
  }

  /** The measured rows that differ only in seed and method. */
  List<Rows> cases() {
    return measured.groups(keys(Factor.values()));
  }

  /** All rows of each size, smallest first. */
  List<Rows> sizes() {
    return all.sorted(BY_SIZE).groups(keys(Factor.N, Factor.PERIODS));
  }

  static Function<Cell, List<Object>> keys(Factor... keys) {
    return cell -> Stream.of(keys).map(key -> key.of(cell)).toList();
  }

  /** The family, and the parameters that not all of the experiment shares. */
  String source(Cell cell) {
    Optional<String> recordName = cell.parameter(Cell.RECORD);
    if (recordName.isPresent()) {
      return recordName.get();
    }
    List<String> words = new ArrayList<>(List.of(cell.parameters().split(" ", -1)));
    words.removeAll(sharedParameters);
    return (cell.family() + " " + String.join(" ", words)).strip();
  }

  /** The same, but the instances of a benchmark set count towards their generator's family. */
  String family(Cell cell) {
    return cell.parameter(Cell.RECORD).isPresent() ? cell.family() : source(cell);
  }

  /** Starts a line with those of the keys that vary. */
  Table.Line line(Table table, Cell cell, Factor... keys) {
    Table.Line line = table.addLine();
    for (Factor key : keys) {
      if (varies(key)) {
        line.put(
            key.heading,
            key == Factor.SOURCE ? Entry.text(source(cell)) : Entry.exact(key.number(cell)));
      }
    }
    return line;
  }

  /** Starts a line that names an instance. */
  Table.Line instanceLine(Table table, Cell cell) {
    Table.Line line = line(table, cell, Factor.values());
    return cell.parameter(Cell.RECORD).isPresent()
        ? line
        : line.put("seed", Entry.exact(cell.seed()));
  }

  /** The same keys in words. */
  String describe(Cell cell, Factor... keys) {
    return Stream.of(keys)
        .filter(this::varies)
        .map(key -> word(cell, key))
        .collect(Collectors.joining(", "));
  }

  private String word(Cell cell, Factor key) {
    return switch (key) {
      case SOURCE -> source(cell);
      case COST -> Numbers.grouped(cell.oracleCostNanos()) + " ns a call";
      case N, PERIODS -> key.heading + " = " + Numbers.grouped(key.number(cell));
    };
  }

  /** A new table of this section. Its note ends with what all the instances share. */
  Table table(String name, String subject, String note) {
    Table table =
        new Table(experiment.name() + "-" + name, subject, note + " " + constants())
            .within(title());
    tables.add(table);
    return table;
  }

  void plot(
      String name, String title, String note, Plot.Axis x, Plot.Axis y, List<Plot.Series> series) {
    plots.add(new Plot(experiment.name() + "-" + name, title, note, x, y, series));
  }

  void find(Finding.Topic topic, String text) {
    findings.add(
        new Finding(topic, experiment.name(), !measured.where(Row::wasBusy).isEmpty(), text));
  }

  List<Finding> findings() {
    return findings;
  }

  List<Table> tables() {
    return tables.stream().filter(table -> !table.isEmpty()).toList();
  }

  List<Plot> plots() {
    return plots.stream().filter(plot -> !plot.showsNothing()).toList();
  }

  private String constants() {
    List<String> facts = new ArrayList<>();
    Cell cell = measured.cell();
    List<String> families = measured.distinct(Cell::family);
    if (varies(Factor.SOURCE) && families.size() <= MOST_FAMILIES_NAMED) {
      facts.addAll(families);
    }
    for (Factor key : Factor.values()) {
      if (!varies(key) && (key != Factor.COST || cell.oracleCostNanos() > 0)) {
        facts.add(word(cell, key));
      }
    }
    facts.addAll(sharedParameters);
    facts.add(Numbers.counted(measured.distinct(Cell::seed).size(), "seed"));
    if (hasSolverSeeds()) {
      facts.add(
          "means of up to "
              + runs.values().stream().mapToInt(Rows::size).max().orElseThrow()
              + " solver seeds");
    }
    int late = runs(measured).where(Row::wasLate).size();
    int forks = measured.list().stream().mapToInt(row -> row.forks().size()).min().orElseThrow();
    int busy = runs(measured).where(Row::wasBusy).size();
    return "Instances: "
        + String.join(", ", facts)
        + "; "
        + Numbers.counted(forks, "fork")
        + "."
        + (busy > 0 ? " The machine was busy during " + Numbers.counted(busy, "cell") + "." : "")
        + (late > 0
            ? " In " + Numbers.counted(late, "run") + " an answer came after the time limit."
            : "");
  }
}
