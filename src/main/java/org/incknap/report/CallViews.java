package org.incknap.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.incknap.bench.store.Metric;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Table;

/** What each reduction asks of the function. */
final class CallViews {
  private static final String LEAST_NOTE =
      " The least calls are what any method needs for the worst function with the instance's profit"
          + " classes and ranks, or any that asks about one class at a time. A particular function can take fewer.";

  private CallViews() {}

  static void addTo(Section section) {
    boolean bounded = !section.measured().where(row -> row.has(Metric.LEAST_CALLS)).isEmpty();
    Table table =
        section.table(
            "calls",
            "Calls, items passed and time",
            "Calls and the total size of their arguments are divided by n and averaged over seeds;"
                + " times are geometric means. The best is marked."
                + (bounded ? LEAST_NOTE : ""));
    Measure least = perItem("", Metric.LEAST_CALLS);
    Measure leastByClass = perItem("", Metric.LEAST_CALLS_BY_CLASS);
    List<Table.Line> lines =
        Measure.tabulate(
            section,
            table,
            perItem("calls per item", Metric.ORACLE_CALLS),
            perItem("items passed per item", Metric.ITEMS_PASSED),
            Measure.TIME.withoutInterval());
    List<Rows> cases = section.cases();
    for (int k = 0; k < cases.size(); k++) {
      lines
          .get(k)
          .put("least calls per item", "any method", Entry.number(least.value(cases.get(k))))
          .put(
              "least calls per item",
              "class by class",
              Entry.number(leastByClass.value(cases.get(k))));
    }
    GrowthViews.add(section, Factor.N, Measure.CALLS, "calls");
    GrowthViews.plot(section, Factor.COST, Measure.TIME, "time");
    find(section);
  }

  private static void find(Section section) {
    List<String> ranges = new ArrayList<>();
    for (Rows own : section.byMethod(section.measured())) {
      range(own, Metric.ORACLE_CALLS)
          .ifPresent(range -> ranges.add(own.cell().method() + " " + range));
    }
    if (!ranges.isEmpty()) {
      section.find(
          Finding.Topic.CALLS,
          "Calls per item: "
              + String.join("; ", ranges)
              + "."
              + range(section.measured(), Metric.LEAST_CALLS)
                  .map(range -> " In the worst case any method needs " + range + ".")
                  .orElse(""));
    }
  }

  /** Over the lines of the table. */
  private static Optional<String> range(Rows rows, Metric metric) {
    double[] cases =
        rows.groups(Section.keys(Factor.values())).stream()
            .mapToDouble(perItem("", metric)::value)
            .filter(Double::isFinite)
            .toArray();
    return cases.length == 0 ? Optional.empty() : Optional.of(Phrases.range(cases));
  }

  private static Measure perItem(String heading, Metric metric) {
    return Measure.mean(heading, row -> row.number(metric) / row.cell().n());
  }
}
