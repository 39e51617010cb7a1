package org.incknap.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.RunManifest;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Numbers;
import org.incknap.report.page.Plot;
import org.incknap.report.page.Table;

/** One experiment's rows, and the tables and plots that the views make of them. */
final class Section {
  private static final Comparator<Cell> ORDER =
      Comparator.comparing(Cell::source, NaturalOrder::compare)
          .thenComparingInt(Cell::n)
          .thenComparingInt(Cell::periods)
          .thenComparingLong(Cell::oracleCostNanos)
          .thenComparing(Cell::method, NaturalOrder::compare)
          .thenComparingLong(Cell::seed);

  static final Comparator<Cell> BY_SIZE =
      Comparator.comparingInt(Cell::n).thenComparingInt(Cell::periods);
  private static final int MOST_FAMILIES_NAMED = 6;

  private final RunManifest.Experiment experiment;
  private final Rows all;
  private final Rows measured;
  private final List<String> methods;
  private final List<Factor> varying;
  private final List<String> sharedParameters;
  private final List<Table> tables = new ArrayList<>();
  private final List<Plot> plots = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();

  Section(RunManifest.Experiment experiment, List<Row> rows) {
    this.experiment = experiment;
    all = new Rows(rows).sorted(ORDER);
    measured = all.measured();
    methods = measured.methods();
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

  /** Every stored row, failed and skipped ones too. */
  Rows all() {
    return all;
  }

  Rows measured() {
    return measured;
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

  boolean wasBusy() {
    return !measured.where(Row::wasBusy).isEmpty();
  }

  void find(Finding.Topic topic, String text) {
    String busy = wasBusy() ? " (busy)" : "";
    findings.add(new Finding(topic, experiment.name() + busy, text));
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
    int forks = measured.list().stream().mapToInt(row -> row.forks().size()).min().orElseThrow();
    int busy = measured.where(Row::wasBusy).size();
    return "Instances: "
        + String.join(", ", facts)
        + "; "
        + Numbers.counted(forks, "fork")
        + "."
        + (busy > 0 ? " The machine was busy during " + Numbers.counted(busy, "cell") + "." : "");
  }
}
