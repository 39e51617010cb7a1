package org.incknap.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Row;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Table;

/** The values on each instance, and how much they depend on the solver's seed. */
final class SeedViews {
  private SeedViews() {}

  static void addTo(Section section, BestKnown known) {
    if (section.hasSolverSeeds()) {
      bySolver(section, known);
      byInstance(section);
    } else if (section.methods().size() > 1) {
      values(section);
    }
  }

  private static void bySolver(Section section, BestKnown known) {
    Table table =
        section.table(
            "seeds",
            "Over the solver's seeds",
            "On each instance, the least, mean and greatest loss of a solver's runs, and their sample"
                + " standard deviation; each is then averaged over the instances on which all runs of all solvers have a plan. "
                + BestKnown.LOSS_NOTE);
    Rows common = section.all().common();
    for (Rows own : section.byMethod(common)) {
      Function<Row, double[]> losses = row -> section.runs(row).numbers(known::loss);
      table
          .addLine()
          .put("solver", Entry.text(own.cell().method()))
          .put("instances", Entry.exact(own.size()))
          .put("runs", Entry.exact(section.runs(own).size()))
          .put("loss (%)", "best", Entry.number(own.mean(row -> StatUtils.min(losses.apply(row)))))
          .put("loss (%)", "mean", Entry.number(own.mean(known::loss)))
          .put("loss (%)", "worst", Entry.number(own.mean(row -> StatUtils.max(losses.apply(row)))))
          .put(
              "loss (%)", "deviation", Entry.number(own.mean(row -> deviation(losses.apply(row)))));
    }
    if (common.isRepeated(false)) {
      table.boldDown(Table.Best.LEAST, "loss (%)");
    }
  }

  private static void byInstance(Section section) {
    String note = "Over the runs with a plan. The deviation is the sample standard deviation.";
    Table table = section.table("values", "Values by instance", note).asDetail();
    for (Rows instance : section.all().groups(Section::task)) {
      table.startBlock();
      for (Row row : instance.list()) {
        Rows runs = section.runs(row).where(Rows::isAnswered);
        List<BigDecimal> values = runs.list().stream().map(run -> run.exact(Metric.VALUE)).toList();
        if (!values.isEmpty()) {
          BigDecimal best = Collections.max(values);
          double[] shortfalls =
              runs.numbers(run -> best.subtract(run.exact(Metric.VALUE)).doubleValue());
          section
              .instanceLine(table, row.cell())
              .put("solver", Entry.text(row.cell().method()))
              .put("runs", Entry.exact(runs.size()))
              .put("value", "best", Entry.exact(best))
              .put(
                  "value",
                  "mean",
                  Entry.exact(
                      SeedMeans.mean(values).setScale(best.scale() + 2, RoundingMode.HALF_EVEN)))
              .put("value", "worst", Entry.exact(Collections.min(values)))
              .put("value", "deviation", Entry.number(deviation(shortfalls)));
        }
      }
    }
  }

  private static void values(Section section) {
    Table table = section.table("values", "Values by instance", "").asDetail();
    for (Rows instance : section.measured().groups(Section::task)) {
      Table.Line line = section.instanceLine(table, instance.cell());
      for (String method : section.methods()) {
        Rows own = instance.of(method).where(Rows::isAnswered);
        line.put(
            "value",
            method,
            own.isEmpty() ? Entry.MISSING : Entry.exact(own.list().get(0).exact(Metric.VALUE)));
      }
      if (section.measured().isRepeated(false)) {
        line.boldAcross(Table.Best.GREATEST, "value");
      }
    }
  }

  private static double deviation(double[] sample) {
    return sample.length < 2 ? Double.NaN : StrictMath.sqrt(StatUtils.variance(sample));
  }
}
