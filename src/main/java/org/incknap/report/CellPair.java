package org.incknap.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Kind;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.Status;
import org.incknap.report.page.Numbers;
import org.incknap.report.stats.Estimate;
import org.incknap.report.stats.ForkedTimes;

/** One cell in two runs. */
record CellPair(Row before, Row after) {
  private static final List<Metric> RESULTS =
      List.of(
          Metric.VALUE, Metric.BOUND, Metric.ORACLE_CALLS, Metric.ITEMS_PASSED, Metric.ITEMS_KEPT);

  /** What a difference other than in time means. */
  enum Verdict {
    BETTER("better", false),
    WORSE("WORSE", true),
    CONFLICT("CONFLICT", true),
    CHANGED("changed", false),
    CLOCK("stopped by the clock", false),
    BUSY("the machine was busy", false),
    LIMITS("limits differ", false);

    final String label;
    final boolean regression;

    Verdict(String label, boolean regression) {
      this.label = label;
      this.regression = regression;
    }
  }

  record Change(Cell cell, String what, String before, String after, Verdict verdict) {}

  Cell cell() {
    return after.cell();
  }

  boolean sameLimits() {
    return Stream.of(Metric.TIME_LIMIT_SECONDS, Metric.WORK_LIMIT, Metric.EPSILON, Metric.THREADS)
        .noneMatch(this::differs);
  }

  /** Two runs that both used up their time say nothing about speed. */
  boolean isTimed() {
    return Rows.isTimed(before)
        && Rows.isTimed(after)
        && sameLimits()
        && !(ranOut(before) && ranOut(after));
  }

  /**
   * One brief iteration, meant for counting calls, shows the state of the JVM more than the code.
   */
  boolean isBrief() {
    return cell().kind() == Kind.CALLS
        && !(before.number(Metric.SAMPLES) > 1 && after.number(Metric.SAMPLES) > 1);
  }

  boolean wasBusy() {
    return before.wasBusy() || after.wasBusy();
  }

  /** The pairs' times on one side. */
  static ForkedTimes times(List<CellPair> pairs, Function<CellPair, Row> side) {
    return new Rows(pairs.stream().map(side).toList()).times();
  }

  /** The geometric mean of the later times over the earlier. */
  static Estimate ratio(List<CellPair> pairs) {
    return times(pairs, CellPair::after).ratioTo(times(pairs, CellPair::before));
  }

  /**
   * @param tolerance in percent: how far a result that depends on the clock may move as noise
   */
  List<Change> changes(double tolerance) {
    if (!before.status().isMeasured() || !after.status().isMeasured()) {
      return before.status() == after.status() ? List.of() : List.of(statusChange());
    }
    List<Change> changes = new ArrayList<>();
    for (Metric metric : RESULTS) {
      if (differs(metric)) {
        changes.add(
            change(metric.column().replace('_', ' '), metric, metric, verdict(metric, tolerance)));
      }
    }
    if (exceeds(before, after)) {
      changes.add(change("value, then bound", Metric.VALUE, Metric.BOUND, Verdict.CONFLICT));
    } else if (exceeds(after, before)) {
      changes.add(change("bound, then value", Metric.BOUND, Metric.VALUE, Verdict.CONFLICT));
    }
    return changes;
  }

  private Change statusChange() {
    Verdict verdict = Verdict.CHANGED;
    if (after.status().isMeasured() || (after.status() == Status.IMPOSSIBLE)) {
      verdict = Verdict.BETTER;
    } else if (!before.status().isFailure()) {
      verdict = Verdict.WORSE;
    }
    if (Stream.of(before, after).anyMatch(row -> row.status() == Status.IMPOSSIBLE)
        && Stream.of(before, after).anyMatch(row -> row.has(Metric.VALUE))) {
      verdict = Verdict.CONFLICT;
    }
    return new Change(cell(), "status", before.status().label(), after.status().label(), verdict);
  }

  private Change change(String what, Metric earlier, Metric later, Verdict verdict) {
    return new Change(cell(), what, shown(before, earlier), shown(after, later), verdict);
  }

  private Verdict verdict(Metric metric, double tolerance) {
    if (!sameLimits()) {
      return Verdict.LIMITS;
    }
    if (!before.has(metric) || !after.has(metric) || metric == Metric.ITEMS_KEPT) {
      return Verdict.CHANGED;
    }
    if ((ranOut(before) && before.wasBusy()) || (ranOut(after) && after.wasBusy())) {
      return Verdict.BUSY;
    }
    boolean quality = metric == Metric.VALUE || metric == Metric.BOUND;
    double moved = StrictMath.abs(BestKnown.shortfall(after.exact(metric), before.exact(metric)));
    if ((ranOut(before) || ranOut(after)) && (!quality || moved <= tolerance)) {
      return Verdict.CLOCK;
    }
    boolean rose = after.exact(metric).compareTo(before.exact(metric)) > 0;
    return rose == (metric == Metric.VALUE) ? Verdict.BETTER : Verdict.WORSE;
  }

  private boolean differs(Metric metric) {
    return before.has(metric) != after.has(metric)
        || (before.has(metric) && before.exact(metric).compareTo(after.exact(metric)) != 0);
  }

  private static boolean exceeds(Row valued, Row bounded) {
    return valued.has(Metric.VALUE)
        && bounded.has(Metric.BOUND)
        && valued.exact(Metric.VALUE).compareTo(bounded.exact(Metric.BOUND)) > 0;
  }

  private static boolean ranOut(Row row) {
    return row.stopReason().equals("time-limit") || row.stopReason().equals("interrupted");
  }

  private static String shown(Row row, Metric metric) {
    return row.has(metric) ? Numbers.grouped(row.exact(metric)) : "none";
  }
}
