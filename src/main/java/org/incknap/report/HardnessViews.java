package org.incknap.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Metric;
import org.incknap.report.page.Plot;

/** The boundary of Theorem 1: what happens as coverage moves from disjoint to overlapping. */
final class HardnessViews {
  private static final Pattern OVERLAP =
      Pattern.compile("(?:^| )overlap=(\\d+(?:\\.\\d+)?)(?= |$)");

  private HardnessViews() {}

  static void addTo(Section section, BestKnown known) {
    Rows swept = section.measured().where(row -> overlap(row.cell()) >= 0);
    boolean sweep = swept.distinct(HardnessViews::overlap).size() > 1;
    Rows misapplied =
        section.measured().where(row -> row.has(Metric.VALUE) && !row.has(Metric.BOUND));
    if (!sweep && misapplied.isEmpty()) {
      return;
    }
    Measure loss = Measure.mean("loss (%)", known::loss);
    String note =
        "The certified gap is (bound - value) / bound, by the solver's own bound. The loss is the"
            + " shortfall against the best value in this run. Both are means over seeds."
            + (misapplied.isEmpty()
                ? ""
                : " In "
                    + String.join(" and ", misapplied.methods())
                    + " the reduction is applied even where the function is not all-or-nothing,"
                    + " so it has no bound.");
    Measure.tabulate(
        section,
        section.table("boundary", "Gap, loss and time", note),
        Measure.CERTIFIED_GAP,
        loss,
        Measure.TIME.withoutInterval());
    if (sweep) {
      plot(section, swept, loss, "loss", "Loss against the best value");
      plot(section, swept, Measure.CERTIFIED_GAP, "certified", "Certified gap");
    }
  }

  private static void plot(
      Section section, Rows swept, Measure measure, String name, String title) {
    List<Rows> facets =
        swept.groups(c -> List.of(OVERLAP.matcher(c.source()).replaceAll(""), c.n(), c.periods()));
    for (int k = 0; k < facets.size(); k++) {
      List<Plot.Series> series = new ArrayList<>();
      for (String method : section.methods()) {
        List<Plot.Point> points =
            facets.get(k).of(method).groups(Cell::source).stream()
                .map(rows -> new Plot.Point(overlap(rows.cell()), measure.value(rows)))
                .toList();
        series.add(new Plot.Series(method, section.style(method), Plot.Shape.LINE, points));
      }
      String size = section.describe(facets.get(k).cell(), Factor.N, Factor.PERIODS);
      section.plot(
          name + "-by-overlap" + (facets.size() > 1 ? "-" + (k + 1) : ""),
          title + (size.isEmpty() ? "" : ": " + size),
          "At overlap 0 the sets are equal or disjoint, and Theorem 1 applies.",
          Plot.Axis.linear("overlap"),
          Plot.Axis.linear(measure.heading()),
          series);
    }
  }

  private static double overlap(Cell cell) {
    Matcher setting = OVERLAP.matcher(cell.parameters());
    return setting.find() ? Double.parseDouble(setting.group(1)) : Double.NaN;
  }
}
