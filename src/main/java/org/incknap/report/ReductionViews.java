package org.incknap.report;

import java.util.Collections;
import java.util.List;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Metric;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Numbers;
import org.incknap.report.page.Table;

/** The time of the reductions, beside yardsticks measured in the same run. */
final class ReductionViews {
  private ReductionViews() {}

  static void addTo(Section section) {
    times(section);
    find(section, CostModel.addTo(section));
    GrowthViews.add(section, Factor.N, Measure.TIME, "time");
    GrowthViews.plot(section, Factor.COST, Measure.TIME, "time");
  }

  static boolean isYardstick(String method) {
    return method.equals(Cell.ARRAYS_SORT) || method.equals(Cell.KRUSKAL);
  }

  private static void times(Section section) {
    Table table =
        section.table(
            "time",
            "Time",
            Rows.TIME_NOTE
                + " Ordering the items and asking the oracle are also timed apart. A ratio is the"
                + " time over that of Arrays.sort on n random longs, or of JGraphT's Kruskal on the"
                + " same graph.");
    Rows sorts = section.measured().of(Cell.ARRAYS_SORT);
    Rows kruskals = section.measured().of(Cell.KRUSKAL);
    for (Rows rows : section.cases()) {
      table.startBlock();
      Rows reductions = rows.where(row -> !isYardstick(row.cell().method()));
      for (Rows own : reductions.groups(Cell::method)) {
        line(section, table, own)
            .put("ordering (ms)", Entry.number(Rows.MILLIS * own.mean(Metric.SORT_SECONDS)))
            .put("oracle (ms)", Entry.number(Rows.MILLIS * own.mean(Metric.ORACLE_SECONDS)))
            .put("ratio to", "Arrays.sort", Entry.number(own.timeOver(sorts)))
            .put("ratio to", "Kruskal", Entry.number(own.timeOver(kruskals)));
      }
      if (reductions.isRepeated(true)) {
        table.boldDown(Table.Best.LEAST, "time (ms)");
      }
      Rows yardsticks = rows.where(row -> isYardstick(row.cell().method()));
      yardsticks.groups(Cell::method).forEach(own -> line(section, table, own));
    }
  }

  private static Table.Line line(Section section, Table table, Rows rows) {
    Table.Line line = section.line(table, rows.cell(), Factor.values());
    line.put("method", Entry.text(rows.cell().method()));
    return line.put("time (ms)", Entry.number(rows.millis()));
  }

  /** Each reduction at its largest size, with the cheapest oracle. */
  private static void find(Section section, List<CostModel> models) {
    Rows reductions =
        section.measured().where(row -> Rows.isTimed(row) && !isYardstick(row.cell().method()));
    for (Rows all : reductions.groups(Cell::method)) {
      long cost = Collections.min(all.distinct(Cell::oracleCostNanos));
      int n = Collections.max(all.distinct(Cell::n));
      Rows own = all.where(row -> row.cell().n() == n && row.cell().oracleCostNanos() == cost);
      if (own.isEmpty()) {
        continue;
      }
      String method = own.cell().method();
      List<Rows> families = own.groups(Cell::source);
      String text =
          "%s reduces %s in %s ms"
              .formatted(
                  method,
                  Numbers.counted(n, "item"),
                  Phrases.range(families.stream().mapToDouble(Measure.TIME::value).toArray()));
      double[] ratios =
          families.stream()
              .mapToDouble(
                  family -> family.timeOver(section.measured().of(Cell.ARRAYS_SORT)).value())
              .filter(Double::isFinite)
              .toArray();
      if (ratios.length > 0) {
        text += ", " + Phrases.range(ratios) + " times as long as Arrays.sort";
      }
      section.find(Finding.Topic.REDUCTION, text + "." + CostModel.sentence(models, method));
    }
  }
}
