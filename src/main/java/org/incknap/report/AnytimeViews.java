package org.incknap.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.Status;
import org.incknap.bench.store.TracePoint;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Numbers;
import org.incknap.report.page.Plot;
import org.incknap.report.page.Table;
import org.incknap.report.stats.Estimate;
import org.incknap.report.stats.ForkedTimes;
import org.incknap.report.stats.Mean;

/** How soon the plans come: the primal integral, the times to good plans, and gap against time. */
final class AnytimeViews {
  private static final double LEAST_SECONDS = 1e-4;
  private static final int MOMENTS = 120;

  private final Section section;
  private final BestKnown known;
  private final double target;
  private final Rows common;
  private final Rows entered;
  private final double horizon;
  private final double start;
  private final double end;

  private AnytimeViews(Section section, BestKnown known, double target) {
    this.section = section;
    this.known = known;
    this.target = target;
    common =
        section
            .all()
            .common()
            .where(row -> section.runs(row).where(run -> run.trace().isEmpty()).isEmpty());
    entered =
        section.all().where(row -> row.status() != Status.SKIPPED && known.knowsPlan(row)).shared();
    Rows runs = section.runs(section.measured());
    horizon =
        runs.max(
            run ->
                run.number(
                    run.has(Metric.TIME_LIMIT_SECONDS)
                        ? Metric.TIME_LIMIT_SECONDS
                        : Metric.SECONDS));
    DoubleSummaryStatistics moments =
        runs.list().stream()
            .flatMap(run -> run.trace().stream())
            .mapToDouble(TracePoint::seconds)
            .summaryStatistics();
    start = Math.max(LEAST_SECONDS, moments.getMin());
    // Past the last plan, or a solver that reports only when it ends would have no line.
    end = 1.5 * Math.max(start, moments.getMax());
  }

  /**
   * @param target in percent: the loss at which a plan counts as good
   */
  static void addTo(Section section, BestKnown known, double target) {
    AnytimeViews views = new AnytimeViews(section, known, target);
    if (!views.common.isEmpty() && Double.isFinite(views.horizon)) {
      views.tabulate();
      views.plotGaps();
      if (section.methods().size() > 1) {
        views.plotTargets();
      }
    }
  }

  private void tabulate() {
    String note =
        ("The primal integral is that of the loss against the best value, as a fraction and 1 without a plan, from 0 to %s s. It is a mean over all"
                + " instances, with a 95%% confidence interval. The time to a solver's own best plan is a geometric mean over the %s that every solver finished with a plan."
                + " The target is a loss of at most %s%%. The median time to it is over all runs, so it needs more than half to reach it.")
            .formatted(
                Numbers.shown(horizon),
                Numbers.counted(common.distinct(Cell::instance).size(), "instance"),
                Numbers.stored(target));
    Table table = section.table("anytime", "How soon the plans come", note).asDetail();
    for (Rows own : section.byMethod(entered)) {
      double[] times = timesToTarget(own);
      double median = (times[(times.length - 1) / 2] + times[times.length / 2]) / 2;
      double[] integrals = own.numbers(row -> meanOfRuns(row, run -> run.primalIntegral(horizon)));
      table
          .addLine()
          .put("solver", Entry.text(own.cell().method()))
          .put("primal integral (s)", Entry.number(Mean.ofNonnegative(integrals)))
          .put(
              "time to its best plan (ms)",
              Entry.number(secondsToBest(own.cell().method()).times(Rows.MILLIS)))
          .put("target", "runs", Entry.exact(times.length))
          .put(
              "target",
              "reached",
              Entry.exact(Arrays.stream(times).filter(Double::isFinite).count()))
          .put("target", "median time (ms)", Entry.number(Rows.MILLIS * median));
    }
    if (entered.isRepeated(false)) {
      table.boldDown(Table.Best.LEAST, "primal integral (s)");
    }
  }

  /** For each run, in ascending order. */
  private double[] timesToTarget(Rows own) {
    return section.runs(own).list().stream()
        .mapToDouble(run -> new RunHistory(run, known).secondsTo(target))
        .sorted()
        .toArray();
  }

  private void plotTargets() {
    List<Plot.Series> series = new ArrayList<>();
    for (Rows own : section.byMethod(entered)) {
      double[] times = timesToTarget(own);
      double[] reached = Arrays.stream(times).filter(Double::isFinite).toArray();
      String method = own.cell().method();
      series.add(
          new Plot.Series(
              method,
              section.style(method),
              Plot.Shape.STEPS,
              Profiles.distribution(reached, times.length, start, end)));
    }
    section.plot(
        "time-to-target",
        "Time to the target",
        "The share of a solver's runs with a loss of at most %s%% by then. Solvers that never get there are left out."
            .formatted(Numbers.stored(target)),
        Plot.Axis.log("time (s)"),
        Plot.Axis.percent("runs (%)"),
        series);
  }

  private Estimate secondsToBest(String method) {
    double[] seconds = common.of(method).numbers(row -> meanOfRuns(row, RunHistory::secondsToBest));
    return new ForkedTimes(
            Arrays.stream(seconds)
                .filter(time -> time > 0)
                .mapToObj(time -> new double[] {time})
                .toList())
        .geometricMean(0);
  }

  private void plotGaps() {
    double[] moments = new double[MOMENTS + 1];
    Arrays.setAll(moments, k -> start * Math.pow(end / start, (double) k / MOMENTS));
    List<Plot.Series> series = new ArrayList<>();
    for (Rows own : section.byMethod(common)) {
      String method = own.cell().method();
      double[] gaps = Arrays.stream(moments).map(moment -> meanGap(own, moment)).toArray();
      series.add(Plot.Series.of(method, section.style(method), Plot.Shape.STEPS, moments, gaps));
    }
    section.plot(
        "gap-by-time",
        "Gap against time",
        "The mean, over the %s that every solver finished with a plan, of the gap between the plan so far and the best bound. Each curve ends at the summary's mean. It starts when the solver has reported a plan in all runs; some report only when they end."
            .formatted(Numbers.counted(common.distinct(Cell::instance).size(), "instance")),
        Plot.Axis.log("time (s)"),
        Plot.Axis.log("mean gap to best bound (%)"),
        series);
  }

  /** NaN until every run has a plan. */
  private double meanGap(Rows own, double seconds) {
    return StatUtils.mean(
        own.list().stream()
            .mapToDouble(row -> meanOfRuns(row, run -> run.gapAt(seconds)))
            .toArray());
  }

  private double meanOfRuns(Row row, ToDoubleFunction<RunHistory> number) {
    return StatUtils.mean(
        section.runs(row).list().stream()
            .map(run -> new RunHistory(run, known))
            .mapToDouble(number)
            .toArray());
  }
}
