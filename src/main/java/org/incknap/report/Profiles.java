package org.incknap.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Row;
import org.incknap.report.page.Numbers;
import org.incknap.report.page.Plot;

/** Figures over all instances at once: profiles of the time to a proof, and of the gap. */
final class Profiles {
  /** In percent; a logarithmic axis shows smaller gaps, and 0, here. */
  private static final double LEAST_GAP = 1e-4;

  private Profiles() {}

  static void addTo(Section section, BestKnown known) {
    if (section.methods().size() > 1) {
      proofProfile(section, known);
      gapProfile(section, known);
    }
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

  /** The percentage of {@code total} that is at most x, for x from {@code start} to {@code end}. */
  static List<Plot.Point> distribution(double[] sample, int total, double start, double end) {
    double[] sorted = Arrays.stream(sample).sorted().toArray();
    int next = (int) Arrays.stream(sorted).filter(number -> number <= start).count();
    List<Plot.Point> points = new ArrayList<>(List.of(new Plot.Point(start, 100.0 * next / total)));
    for (; next < sorted.length; next++) {
      points.add(new Plot.Point(sorted[next], 100.0 * (next + 1) / total));
    }
    points.add(new Plot.Point(end, 100.0 * sorted.length / total));
    return sample.length == 0 ? List.of() : points;
  }

  private static int instances(Section section) {
    return section.all().distinct(Cell::instance).size();
  }
}
