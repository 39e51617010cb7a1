package org.incknap.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.incknap.bench.store.Metric;
import org.incknap.report.page.Numbers;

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
    find(section);
  }

  private static void find(Section section) {
    Measure calls = perItem("", Metric.ORACLE_CALLS);
    List<String> ranges = new ArrayList<>();
    for (String method : section.methods()) {
      double[] cases =
          section.cases().stream()
              .mapToDouble(rows -> calls.value(rows.of(method)))
              .filter(Double::isFinite)
              .sorted()
              .toArray();
      if (cases.length > 0) {
        Stream<String> ends =
            DoubleStream.of(cases[0], cases[cases.length - 1]).mapToObj(Numbers::shown);
        ranges.add(method + " " + ends.distinct().collect(Collectors.joining(" to ")));
      }
    }
    if (!ranges.isEmpty()) {
      section.find(
          Finding.Topic.CALLS, "Oracle calls per item: " + String.join("; ", ranges) + ".");
    }
  }

  private static Measure perItem(String heading, Metric metric) {
    return Measure.mean(heading, row -> row.number(metric) / row.cell().n());
  }
}
