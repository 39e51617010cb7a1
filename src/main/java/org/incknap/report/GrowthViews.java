package org.incknap.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.incknap.bench.store.Cell;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Numbers;
import org.incknap.report.page.Plot;
import org.incknap.report.page.Table;
import org.incknap.report.stats.Estimate;
import org.incknap.report.stats.Fits;

/** How a measure grows along one key, on log-log axes and as a fitted exponent. */
final class GrowthViews {
  private static final int MOST_CURVES_TOGETHER = 5;
  private static final String LIMIT_NOTE =
      " A size at which a run stopped at a limit is left out of the fit.";

  private final Section section;
  private final Factor along;
  private final Measure measure;
  private final String name;
  private final Factor[] others;
  private final List<Curve> curves = new ArrayList<>();

  /** One method with all other keys fixed; each point is the rows of its seeds. */
  private record Curve(Cell cell, List<Rows> points) {}

  private GrowthViews(Section section, Factor along, Measure measure, String name) {
    this.section = section;
    this.along = along;
    this.measure = measure;
    this.name = name + "-by-" + along.name().toLowerCase(Locale.ROOT);
    others = Stream.of(Factor.values()).filter(key -> key != along).toArray(Factor[]::new);
    // Where n and T both vary, two sizes that happen to share one of them are no sweep.
    int fewest = section.varies(Factor.N) && section.varies(Factor.PERIODS) ? 3 : 2;
    // Only time depends on the cost of a call.
    long cheapest = Collections.min(section.measured().distinct(Cell::oracleCostNanos));
    Rows relevant =
        section
            .measured()
            .where(row -> measure.equals(Measure.TIME) || row.cell().oracleCostNanos() == cheapest);
    for (Rows fixed : relevant.groups(Section.keys(others))) {
      for (String method : section.methods()) {
        List<Rows> points =
            fixed.of(method).groups(along::of).stream()
                .filter(rows -> along.number(rows.cell()) > 0 && measure.value(rows) > 0)
                .sorted(Comparator.comparingLong(rows -> along.number(rows.cell())))
                .toList();
        if (points.size() >= fewest) {
          curves.add(new Curve(points.get(0).cell(), points));
        }
      }
    }
  }

  /** Adds the figures and the table of exponents, if the key is swept. */
  static void add(Section section, Factor along, Measure measure, String name) {
    GrowthViews scaling = new GrowthViews(section, along, measure, name);
    scaling.addPlots();
    scaling.addTable();
  }

  /** Adds only the figures. */
  static void plot(Section section, Factor along, Measure measure, String name) {
    new GrowthViews(section, along, measure, name).addPlots();
  }

  private void addTable() {
    String note =
        "The exponent is the least-squares slope on log-log axes, with a 95% confidence interval from three sizes on.";
    Table table = section.table(name, title(), note + limitNote());
    table.asDetail();
    for (Curve curve : curves) {
      section
          .line(table, curve.cell(), others)
          .put("method", Entry.text(curve.cell().method()))
          .put("sizes fitted", Entry.exact(unlimited(curve).size()))
          .put("exponent", Entry.number(exponent(curve)));
    }
  }

  private void addPlots() {
    if (curves.size() <= MOST_CURVES_TOGETHER) {
      addPlot(name, "", curves);
      return;
    }
    List<String> facets = curves.stream().map(this::facet).distinct().toList();
    for (int k = 0; k < facets.size(); k++) {
      String facet = facets.get(k);
      addPlot(
          name + "-" + (k + 1),
          facet,
          curves.stream().filter(c -> facet(c).equals(facet)).toList());
    }
  }

  private void addPlot(String file, String facet, List<Curve> shown) {
    boolean oneFacet = shown.stream().map(this::facet).distinct().count() == 1;
    List<Plot.Series> series = new ArrayList<>();
    for (Curve curve : shown) {
      String method = curve.cell().method();
      Estimate exponent = exponent(curve);
      String label =
          (oneFacet ? method : fullName(curve))
              + (exponent.isKnown() ? " (" + Numbers.fixed(exponent.value()) + ")" : "");
      int style = oneFacet ? section.style(method) : series.size();
      series.add(
          Plot.Series.of(label, style, Plot.Shape.LINE, x(curve.points()), y(curve.points())));
    }

    section.plot(
        file,
        title() + (facet.isEmpty() ? "" : ": " + facet),
        "Fitted exponents are in brackets." + limitNote(),
        Plot.Axis.log(along.heading),
        Plot.Axis.log(measure.heading()),
        series);
  }

  private String title() {
    return "Growth of " + withoutUnit(measure.heading()) + " with " + withoutUnit(along.heading);
  }

  private static String withoutUnit(String heading) {
    return heading.replaceFirst(" \\(.*", "");
  }

  private String limitNote() {
    return curves.stream().allMatch(c -> unlimited(c).size() == c.points().size())
        ? ""
        : LIMIT_NOTE;
  }

  /** A yardstick asks no oracle, so its name says nothing of the cost of a call. */
  private String fullName(Curve curve) {
    String method = curve.cell().method();
    Factor[] keys =
        Stream.of(others)
            .filter(key -> key != Factor.COST || !ReductionViews.isYardstick(method))
            .toArray(Factor[]::new);
    String rest = section.describe(curve.cell(), keys);
    return rest.isEmpty() ? method : method + ", " + rest;
  }

  private String facet(Curve curve) {
    return section.describe(curve.cell(), others);
  }

  private Estimate exponent(Curve curve) {
    return Fits.exponent(x(unlimited(curve)), y(unlimited(curve)));
  }

  /** A gap is what a limit leaves, but anything else is cut short by one. */
  private List<Rows> unlimited(Curve curve) {
    if (measure.equals(Measure.CERTIFIED_GAP)) {
      return curve.points();
    }
    return curve.points().stream().filter(rows -> rows.where(Rows::hitLimit).isEmpty()).toList();
  }

  private double[] x(List<Rows> points) {
    return points.stream().mapToDouble(rows -> (double) along.number(rows.cell())).toArray();
  }

  private double[] y(List<Rows> points) {
    return points.stream().mapToDouble(measure::value).toArray();
  }
}
