package org.incknap.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.Status;
import org.incknap.report.stats.Estimate;
import org.incknap.report.stats.Mean;

/** Some rows, in a fixed order. Its statistics pass over the rows that lack a number. */
record Rows(List<Row> list) {
  static final String TIME_NOTE =
      "Times are geometric means with 95% confidence intervals: across three or more instances, or"
          + " across JMH's iterations on a single one.";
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

  /** The rows of the instances on which every method that measured anything has a measurement. */
  Rows common() {
    Rows measured = measured();
    int methods = measured.methods().size();
    return new Rows(
        measured.groups(Cell::instance).stream()
            .filter(peers -> peers.methods().size() == methods)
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

  /** The time, as {@link #TIME_NOTE} describes it. */
  Estimate millis() {
    return Mean.geometric(where(Rows::isTimed).list.stream().map(Rows::logSeconds).toList())
        .times(MILLIS);
  }

  static boolean isTimed(Row row) {
    return row.status().isMeasured() && row.number(Metric.SECONDS) > 0;
  }

  static Mean logSeconds(Row row) {
    return Mean.ofJmh(
            row.number(Metric.SECONDS),
            row.number(Metric.SECONDS_ERROR),
            row.number(Metric.SAMPLES))
        .log();
  }

  /** The gap to the solver's own bound, in percent. */
  static double certifiedGap(Row row) {
    return 100 * row.number(Metric.GAP);
  }
}
