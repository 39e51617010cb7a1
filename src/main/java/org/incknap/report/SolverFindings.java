package org.incknap.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Metric;
import org.incknap.report.stats.Estimate;

/** The findings that any experiment on solvers yields. */
final class SolverFindings {
  /** What users get unless they choose, and so what a headline is about. */
  private static final String DEFAULT_SOLVER = "auto";

  private SolverFindings() {}

  /** The rows of the solver to speak of first: the default one if it ran, else the best. */
  static Rows lead(Section section, BestKnown known) {
    Comparator<Rows> order =
        Comparator.<Rows, Boolean>comparing(rows -> rows.list().get(0).isMip())
            .thenComparing(rows -> !rows.list().get(0).has(Metric.BOUND))
            .thenComparing(rows -> !rows.cell().method().equals(DEFAULT_SOLVER))
            .thenComparingInt(rows -> -rows.size())
            .thenComparingDouble(rows -> rows.mean(known::loss))
            .thenComparingDouble(rows -> rows.mean(Rows::certifiedGap))
            .thenComparingDouble(Measure.TIME::value);
    return Collections.min(section.measured().groups(Cell::method), order);
  }

  static void addTo(Section section, BestKnown known) {
    Rows lead = lead(section, known);
    if (section.findings().stream().allMatch(finding -> finding.topic() == Finding.Topic.THREADS)) {
      section.find(Finding.Topic.SOLVERS, summary(section, lead));
    }
    List<String> losses = new ArrayList<>();
    for (String method : section.methods()) {
      Rows own = section.measured().of(method);
      double loss = own.mean(known::loss);
      int planless = own.where(row -> !Rows.hasPlan(row)).size();
      losses.add(
          method
              + (Double.isFinite(loss) ? " " + Phrases.percent(loss) : "")
              + (planless > 0 ? " (no plan reported on " + planless + ")" : ""));
    }
    boolean allTie = section.measured().where(row -> known.loss(row) != 0).isEmpty();
    if (losses.size() > 1 && !allTie) {
      section.find(
          Finding.Topic.OTHER_SOLVERS,
          "Mean loss against the best value: " + String.join(", ", losses) + ".");
    }
  }

  private static String summary(Section section, Rows lead) {
    Estimate seconds = lead.times().geometricMean(0);
    String text =
        Phrases.solver(lead)
            + " proves "
            + Phrases.share(lead.proved().size(), lead.size())
            + " instances"
            + (seconds.isKnown() ? " and takes " + Phrases.time(seconds) : "");
    if (seconds.isKnown() && lead.size() > 1) {
      text += ", at most " + Phrases.time(Estimate.of(lead.max(row -> row.number(Metric.SECONDS))));
    }
    return text + "." + Phrases.certifiedGap(section::family, lead);
  }
}
