package org.incknap.report;

import org.incknap.bench.store.Metric;

/** What each reduction asks of the function. */
final class CallViews {
  private CallViews() {}

  static void addTo(Section section) {
    Measure.tabulate(
        section,
        section.table(
            "calls",
            "Calls, items passed and time",
            "Calls and the total size of their arguments are divided by n and averaged over seeds;"
                + " times are geometric means. The best is marked."),
        perItem("calls per item", Metric.ORACLE_CALLS),
        perItem("items passed per item", Metric.ITEMS_PASSED),
        Measure.TIME.withoutInterval());
    GrowthViews.add(section, Factor.N, Measure.CALLS, "calls");
    GrowthViews.plot(section, Factor.COST, Measure.TIME, "time");
  }

  private static Measure perItem(String heading, Metric metric) {
    return Measure.mean(heading, row -> row.number(metric) / row.cell().n());
  }
}
