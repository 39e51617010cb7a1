package org.incknap.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.TracePoint;
import org.incknap.report.page.Numbers;
import org.incknap.report.page.Plot;
import org.incknap.report.stats.Mean;

/** Figures over all instances at once: performance profiles, and gap against time. */
final class Profiles {
  /** In percent; a logarithmic axis shows smaller gaps, and 0, here. */
  private static final double LEAST_GAP = 1e-4;

  private static final double LEAST_SECONDS = 1e-4;
  private static final int MOMENTS = 120;

  private Profiles() {}

  static void addTo(Section section, BestKnown known) {
    if (section.methods().size() > 1) {
      proofProfile(section, known);
      gapProfile(section, known);
    }
    gapAgainstTime(section, known);
  }

  /** Dolan and Moré's profile, with a proof as success. */
  private static void proofProfile(Section section, BestKnown known) {
    Rows proved = section.measured().where(known::isSettled).where(Rows::isTimed);
    Map<String, Rows> byInstance = proved.by(Cell::instance);
    ToDoubleFunction<Row> ratio =
        row -> {
          Rows peers = byInstance.getOrDefault(row.cell().instance(), proved);
          return peers.max(peer -> known.meanProofSeconds(row) / known.meanProofSeconds(peer));
        };
    section.plot(
        "profile",
        "Performance profile",
        "The share of the %s that a solver proved optimal, or closed within its own tolerance, within a factor of the fastest proof. Solvers that proved none are left out."
            .formatted(Numbers.counted(instances(section), "instance")),
        Plot.Axis.log("time to a proof over the fastest"),
        Plot.Axis.percent("instances (%)"),
        distributions(section, 1, method -> proved.of(method).numbers(ratio)));
  }

  private static void gapProfile(Section section, BestKnown known) {
    section.plot(
        "quality",
        "Quality profile",
        "The share of instances on which a solver's plan is within a gap of the best bound in this"
            + " run. Higher and further left is better.",
        Plot.Axis.log("gap to best bound (%)"),
        Plot.Axis.percent("instances (%)"),
        distributions(
            section, LEAST_GAP, method -> section.measured().of(method).numbers(known::gap)));
  }

  /** For each method, the share of all instances whose number is at most x, from {@code start}. */
  private static List<Plot.Series> distributions(
      Section section, double start, Function<String, double[]> numbers) {
    List<double[]> samples = section.methods().stream().map(numbers).toList();
    double largest = samples.stream().flatMapToDouble(Arrays::stream).max().orElse(start);
    double end = Math.pow(10, Math.floor(Math.log10(Math.max(start, largest))) + 1);
    List<Plot.Series> series = new ArrayList<>();
    for (int m = 0; m < samples.size(); m++) {
      List<Plot.Point> points = distribution(samples.get(m), instances(section), start, end);
      series.add(new Plot.Series(section.methods().get(m), m, Plot.Shape.STEPS, points));
    }
    return series;
  }

  private static List<Plot.Point> distribution(
      double[] sample, int total, double start, double end) {
    double[] sorted = Arrays.stream(sample).sorted().toArray();
    int next = (int) Arrays.stream(sorted).filter(number -> number <= start).count();
    List<Plot.Point> points = new ArrayList<>(List.of(new Plot.Point(start, 100.0 * next / total)));
    for (; next < sorted.length; next++) {
      points.add(new Plot.Point(sorted[next], 100.0 * (next + 1) / total));
    }
    points.add(new Plot.Point(end, 100.0 * sorted.length / total));
    return sample.length == 0 ? List.of() : points;
  }

  private static void gapAgainstTime(Section section, BestKnown known) {
    Rows traced = section.all().common().where(row -> !row.trace().isEmpty());
    double first = -traced.max(row -> -row.trace().get(0).seconds());
    double last = traced.max(row -> row.number(Metric.SECONDS));
    last = Math.max(last, traced.max(row -> row.trace().get(row.trace().size() - 1).seconds()));
    double start = Math.max(LEAST_SECONDS, first);
    // Past the last plan, or a solver that reports only when it ends would have no line.
    double span = Math.max(start, last) * 1.5 / start;
    double[] moments = new double[MOMENTS + 1];
    Arrays.setAll(moments, k -> start * Math.pow(span, (double) k / MOMENTS));
    List<Plot.Series> series = new ArrayList<>();
    for (String method : traced.methods()) {
      Rows rows = traced.of(method);
      double[] gaps = new double[moments.length];
      for (int k = 0; k < gaps.length; k++) {
        double at = moments[k];
        double[] logs = rows.numbers(row -> Math.log(gapAt(row, at, known)));
        gaps[k] = logs.length == rows.size() ? Math.exp(Mean.of(logs).value()) : Double.NaN;
      }
      series.add(Plot.Series.of(method, section.style(method), Plot.Shape.STEPS, moments, gaps));
    }
    section.plot(
        "gap-by-time",
        "Gap against time",
        "The geometric mean, over the %s that every solver finished with a plan, of the gap between the plan so far and the best bound in this run, taken as at least 0.0001%%. A curve starts when the solver has reported a plan on all of them; some report only when they end. A solver that has stopped keeps its last plan."
            .formatted(Numbers.counted(traced.distinct(Cell::instance).size(), "instance")),
        Plot.Axis.log("time (s)"),
        Plot.Axis.log("gap to best bound (%)"),
        series);
  }

  /**
   * NaN until the solver has reported a plan. A MIP solver's first point may be the plan that we
   * handed it, which says nothing of what it has found until it is next heard from.
   */
  private static double gapAt(Row row, double seconds, BestKnown known) {
    double gap = Double.NaN;
    List<TracePoint> trace = row.trace();
    for (int k = 0; k < trace.size() && trace.get(k).seconds() <= seconds; k++) {
      boolean own = (k > 0 || !row.isMip()) && Rows.isReported(row, trace.get(k).value());
      if (own || k == trace.size() - 1) {
        gap = known.gap(row, trace.get(k).value());
      }
    }
    return Math.max(LEAST_GAP, gap);
  }

  private static int instances(Section section) {
    return section.all().distinct(Cell::instance).size();
  }
}
