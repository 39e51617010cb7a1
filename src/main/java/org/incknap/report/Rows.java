package org.incknap.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.Status;
import org.incknap.report.stats.Estimate;
import org.incknap.report.stats.ForkedTimes;
import org.incknap.report.stats.Mean;

/** Some rows, in a fixed order. Its statistics pass over the rows that lack a number. */
record Rows(List<Row> list) {
  static final String TIME_NOTE =
      "Times are geometric means. Their 95% confidence intervals take in the variation between instances and between forks, and need three instances, or one instance and three forks.";
  static final double MILLIS = 1e3;

  boolean isEmpty() {
    return list.isEmpty();
  }

  int size() {
    return list.size();
  }

  /** The first cell, which stands for all in whatever they were grouped by. */
  Cell cell() {
    return list.get(0).cell();
  }

  Rows where(Predicate<Row> test) {
    return new Rows(list.stream().filter(test).toList());
  }

  Rows sorted(Comparator<Cell> order) {
    return new Rows(list.stream().sorted(Comparator.comparing(Row::cell, order)).toList());
  }

  Rows measured() {
    return where(row -> row.status().isMeasured());
  }

  Rows proved() {
    return where(row -> row.status() == Status.OPTIMAL);
  }

  Rows of(String method) {
    return where(row -> row.cell().method().equals(method));
  }

  /** The rows of each key, in order of first appearance. */
  <K> Map<K, Rows> by(Function<Cell, K> key) {
    Map<K, Rows> groups = new LinkedHashMap<>();
    for (Row row : list) {
      groups.computeIfAbsent(key.apply(row.cell()), k -> new Rows(new ArrayList<>())).list.add(row);
    }
    return groups;
  }

  List<Rows> groups(Function<Cell, ?> key) {
    return List.copyOf(by(key).values());
  }

  <K> List<K> distinct(Function<Cell, K> key) {
    return list.stream().map(row -> key.apply(row.cell())).distinct().toList();
  }

  List<String> methods() {
    return distinct(Cell::method).stream().sorted(NaturalOrder::compare).toList();
  }

  /** The rows of the instances on which every method that has any plan or time to show has one. */
  Rows common() {
    return measured().where(Rows::hasPlan).shared();
  }

  /** The rows of the instances for which every method has one. */
  Rows shared() {
    int methods = distinct(Cell::method).size();
    return new Rows(
        groups(Cell::instance).stream()
            .filter(peers -> peers.distinct(Cell::method).size() == methods)
            .flatMap(peers -> peers.list.stream())
            .toList());
  }

  double[] numbers(ToDoubleFunction<Row> number) {
    return list.stream().mapToDouble(number).filter(Double::isFinite).toArray();
  }

  double mean(ToDoubleFunction<Row> number) {
    return Mean.of(numbers(number)).value();
  }

  double mean(Metric metric) {
    return mean(row -> row.number(metric));
  }

  double max(ToDoubleFunction<Row> number) {
    return Arrays.stream(numbers(number)).max().orElse(Double.NaN);
  }

  double min(ToDoubleFunction<Row> number) {
    return Arrays.stream(numbers(number)).min().orElse(Double.NaN);
  }

  /** The time, as {@link #TIME_NOTE} describes it. */
  Estimate millis() {
    return times().geometricMean(0).times(MILLIS);
  }

  ForkedTimes times() {
    return new ForkedTimes(where(Rows::isTimed).list.stream().map(Rows::forkSeconds).toList());
  }

  /**
   * Whether each method has more than a single sample: of instances or, for a time, of forks too.
   */
  boolean isRepeated(boolean time) {
    return groups(Cell::method).stream()
        .allMatch(own -> own.size() > 1 || (time && own.list.get(0).forks().size() > 1));
  }

  /** The rows whose instance the others have too, in the order of the instances' names. */
  Rows sharedWith(Rows others) {
    Set<String> theirs = Set.copyOf(others.distinct(Cell::instance));
    return where(row -> theirs.contains(row.cell().instance()))
        .sorted(Comparator.comparing(Cell::instance));
  }

  /** The geometric mean of these times over the others', on the instances that both timed. */
  Estimate timeOver(Rows others) {
    Rows own = where(Rows::isTimed).sharedWith(others.where(Rows::isTimed));
    return own.times().ratioTo(others.sharedWith(own).times());
  }

  static boolean isTimed(Row row) {
    return row.status().isMeasured()
        && Arrays.stream(forkSeconds(row)).allMatch(seconds -> seconds > 0);
  }

  static double[] forkSeconds(Row row) {
    return row.forks().stream().mapToDouble(fork -> fork.number(Metric.SECONDS)).toArray();
  }

  /**
   * False if a MIP solver or a program reported no plan. Its row then holds the plan that any run
   * starts from, which says nothing of what it had found when it was stopped.
   */
  static boolean hasPlan(Row row) {
    return !row.has(Metric.VALUE)
        || isReported(row, row.exact(Metric.VALUE))
        || row.status() == Status.OPTIMAL
        || row.has(Metric.CLOSED_SECONDS);
  }

  /** Whether the run ended with a plan of the solver's own. */
  static boolean isAnswered(Row row) {
    return row.status().isMeasured() && row.has(Metric.VALUE) && hasPlan(row);
  }

  /** Whether the solver should have had a plan, and has none. */
  static boolean lacksPlan(Row row) {
    return row.status() != Status.SKIPPED && row.status() != Status.IMPOSSIBLE && !isAnswered(row);
  }

  static boolean hitLimit(Row row) {
    return row.stopReason().endsWith("-limit");
  }

  /** Whether a value in the row's trace is the solver's own. */
  static boolean isReported(Row row, BigDecimal value) {
    return !row.has(Metric.START_VALUE) || value.compareTo(row.exact(Metric.START_VALUE)) > 0;
  }

  /** The gap to the solver's proven bound, in percent. */
  static double certifiedGap(Row row) {
    return hasPlan(row) ? 100 * row.number(Metric.GAP) : Double.NaN;
  }
}
