package org.incknap.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Row;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Numbers;
import org.incknap.report.page.Plot;
import org.incknap.report.page.Table;

/** What a smaller epsilon costs and buys, for each solver that ran with several. */
final class EpsilonViews {
  private static final Pattern SETTING = Pattern.compile(" epsilon=[^ /]+");

  private EpsilonViews() {}

  static void addTo(Section section, BestKnown known) {
    Table table =
        section.table(
            "epsilon",
            "By epsilon",
            "Epsilon is established if the run proved its value to be at least (1 - epsilon) times"
                + " the optimum. "
                + BestKnown.GAP_NOTE
                + " "
                + Rows.TIME_NOTE);
    List<Plot.Series> series = new ArrayList<>();
    for (Rows size : section.sizes()) {
      for (Rows solver :
          size.measured().where(row -> epsilon(row) > 0).groups(cell -> curve(section, cell))) {
        if (solver.list().stream().map(EpsilonViews::epsilon).distinct().count() > 1) {
          List<Rows> variants = new ArrayList<>(solver.groups(Cell::method));
          variants.sort(Comparator.comparingDouble(rows -> -rows.max(EpsilonViews::epsilon)));
          table.startBlock();
          variants.forEach(rows -> line(section, table, rows, known));
          series.add(series(section, variants, series.size()));
        }
      }
    }
    if (!series.isEmpty()) {
      Rows runs = section.measured().where(row -> epsilon(row) > 0);
      section.find(
          Finding.Topic.OTHER,
          "Epsilon, down to %s, is established in %s runs."
              .formatted(
                  Numbers.stored(runs.min(EpsilonViews::epsilon)),
                  Phrases.share(runs.where(EpsilonViews::isEstablished).size(), runs.size())));
    }
    section.plot(
        "epsilon",
        "Time against epsilon",
        "Geometric means over the instances of a size.",
        Plot.Axis.log("epsilon"),
        Plot.Axis.log("time (ms)"),
        series);
  }

  private static void line(Section section, Table table, Rows rows, BestKnown known) {
    section
        .line(table, rows.cell(), Factor.N, Factor.PERIODS)
        .put(
            "solver",
            Entry.text(
                labelsEpsilon(rows.cell().method())
                    ? curve(section, rows.cell())
                    : rows.cell().method()))
        .put("epsilon", Entry.exact(rows.list().get(0).exact(Metric.EPSILON).stripTrailingZeros()))
        .put("finished", Entry.exact(rows.size()))
        .put("established", Entry.exact(rows.where(EpsilonViews::isEstablished).size()))
        .put("worst gap (%)", "to best bound", Entry.number(rows.max(known::gap)))
        .put("worst gap (%)", "certified", Entry.number(rows.max(Rows::certifiedGap)))
        .put("time (ms)", Entry.number(rows.millis()));
  }

  private static Plot.Series series(Section section, List<Rows> variants, int style) {
    Cell cell = variants.get(0).cell();
    String size = section.describe(cell, Factor.N, Factor.PERIODS);
    double[] epsilons =
        variants.stream().mapToDouble(rows -> rows.max(EpsilonViews::epsilon)).toArray();
    // Variants that differ in more than epsilon do not lie on one curve.
    boolean oneCurve = Arrays.stream(epsilons).distinct().count() == epsilons.length;
    return Plot.Series.of(
        size.isEmpty() ? curve(section, cell) : curve(section, cell) + ", " + size,
        style,
        oneCurve ? Plot.Shape.LINE : Plot.Shape.DOTS,
        epsilons,
        variants.stream().mapToDouble(Measure.TIME::value).toArray());
  }

  /** Names the variants that differ only in epsilon, as far as their labels tell. */
  private static String curve(Section section, Cell cell) {
    String label = section.storedMethod(cell);
    return labelsEpsilon(label) ? SETTING.matcher(label).replaceAll("") : cell.solver();
  }

  private static boolean labelsEpsilon(String label) {
    return SETTING.matcher(label).find();
  }

  private static boolean isEstablished(Row row) {
    if (row.stopReason().equals("epsilon")) {
      return true;
    }

    if (!row.has(Metric.VALUE) || !row.has(Metric.BOUND)) {
      return false;
    }
    BigDecimal value = row.exact(Metric.VALUE);
    BigDecimal bound = row.exact(Metric.BOUND);
    return bound
            .subtract(value)
            .compareTo(row.exact(Metric.EPSILON).multiply(bound.abs().max(value.abs())))
        <= 0;
  }

  private static double epsilon(Row row) {
    return row.number(Metric.EPSILON);
  }
}
