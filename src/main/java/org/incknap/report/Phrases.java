package org.incknap.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Row;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Numbers;
import org.incknap.report.stats.Estimate;
import org.incknap.report.stats.Mean;

/** Numbers with their units and intervals, for sentences. */
final class Phrases {
  private Phrases() {}

  static String number(Estimate estimate) {
    Entry entry = Entry.number(estimate);
    return (entry.shown() + " " + entry.interval()).strip();
  }

  static String percent(double percent) {
    return percent(Estimate.of(percent));
  }

  static String percent(Estimate percent) {
    return withUnit(percent, "%");
  }

  static String time(double seconds) {
    return time(Estimate.of(seconds));
  }

  static String time(Estimate seconds) {
    return seconds.value() < 1
        ? withUnit(seconds.times(Rows.MILLIS), " ms")
        : withUnit(seconds, " s");
  }

  /** Such as "3 of 20", or "all 20". */
  static String share(int part, int whole) {
    return part == whole && whole > 1
        ? "all " + Numbers.grouped(whole)
        : Numbers.grouped(part) + " of " + Numbers.grouped(whole);
  }

  /** Such as "a, b and c", or "a, b and 3 more". */
  static String list(List<String> names, int most) {
    List<String> shown = new ArrayList<>(names.subList(0, Math.min(most, names.size())));
    if (names.size() > most) {
      shown.add(names.size() == most + 1 ? names.get(most) : (names.size() - most) + " more");
    }
    int last = shown.size() - 1;
    return last < 1
        ? String.join("", shown)
        : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
  }

  /** Such as "0.2 to 0.5", or one number if the ends print alike. */
  static String range(double... numbers) {
    return DoubleStream.of(StatUtils.min(numbers), StatUtils.max(numbers))
        .mapToObj(Numbers::shown)
        .distinct()
        .collect(Collectors.joining(" to "));
  }

  /** The rows' method, with the limit that it ran under. */
  static String solver(Rows rows) {
    return rows.cell().method() + limit(rows);
  }

  static String limit(Rows rows) {
    double seconds = rows.max(row -> row.number(Metric.TIME_LIMIT_SECONDS));
    double work = rows.max(row -> row.number(Metric.WORK_LIMIT));
    if (Double.isFinite(work)) {
      return " at " + Numbers.stored(work / 1e6) + " million units of work";
    }
    return Double.isFinite(seconds) ? " at " + Numbers.stored(seconds) + " s" : "";
  }

  /** The mean of a gap or loss over all rows, in the worst family, and on the worst instance. */
  static String spread(Function<Cell, String> family, Rows rows, ToDoubleFunction<Row> gap) {
    Rows known = rows.where(row -> Double.isFinite(gap.applyAsDouble(row)));
    if (known.size() < 2 || known.max(gap) == 0) {
      return known.isEmpty() ? "unknown" : percent(known.max(gap));
    }
    List<Rows> families = known.groups(family);
    Rows worst = Collections.max(families, Comparator.comparingDouble(one -> one.mean(gap)));
    String mean = percent(Mean.ofNonnegative(known.numbers(gap))) + " on average";
    String most = " and " + percent(known.max(gap)) + " at worst";
    String name = " (" + family.apply(worst.cell()) + ")";
    if (families.size() == known.size()) {
      return mean + most + name;
    }
    return families.size() == 1
        ? mean + most
        : mean + ", " + percent(worst.mean(gap)) + " in the worst family" + name + most;
  }

  /** A sentence, after a space, on the rows' certified gaps; nothing if all are 0. */
  static String certifiedGap(Function<Cell, String> family, Rows rows) {
    return rows.max(Rows::certifiedGap) > 0
        ? " Its certified gap is " + spread(family, rows, Rows::certifiedGap) + "."
        : "";
  }

  private static String withUnit(Estimate estimate, String unit) {
    Entry entry = Entry.number(estimate);
    return (entry.shown() + unit + " " + entry.interval()).strip();
  }
}
