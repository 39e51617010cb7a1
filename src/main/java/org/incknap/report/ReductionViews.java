package org.incknap.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Row;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Table;
import org.incknap.report.stats.Estimate;
import org.incknap.report.stats.Mean;

/** The time of the reductions, beside yardsticks measured in the same run. */
final class ReductionViews {
  private ReductionViews() {}

  static void addTo(Section section) {
    times(section);
    CostModel.addTo(section);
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
    Map<String, Rows> sorts = section.measured().of(Cell.ARRAYS_SORT).by(Cell::instance);
    Map<String, Rows> kruskals = section.measured().of(Cell.KRUSKAL).by(Cell::instance);
    for (Rows rows : section.cases()) {
      table.startBlock();
      for (Rows own : rows.where(row -> !isYardstick(row.cell().method())).groups(Cell::method)) {
        line(section, table, own)
            .put("ordering (ms)", Entry.number(Rows.MILLIS * own.mean(Metric.SORT_SECONDS)))
            .put("oracle (ms)", Entry.number(Rows.MILLIS * own.mean(Metric.ORACLE_SECONDS)))
            .put("ratio to", "Arrays.sort", Entry.number(ratio(own, sorts)))
            .put("ratio to", "Kruskal", Entry.number(ratio(own, kruskals)));
      }
      table.boldDown(Table.Best.LEAST, "time (ms)");
      Rows yardsticks = rows.where(row -> isYardstick(row.cell().method()));
      yardsticks.groups(Cell::method).forEach(own -> line(section, table, own));
    }
  }

  private static Table.Line line(Section section, Table table, Rows rows) {
    Table.Line line = section.line(table, rows.cell(), Factor.values());
    line.put("method", Entry.text(rows.cell().method()));
    return line.put("time (ms)", Entry.number(rows.millis()));
  }

  /** Paired by instance; a single pair takes its interval from JMH's iterations. */
  private static Estimate ratio(Rows rows, Map<String, Rows> yardstick) {
    List<Mean> logs = new ArrayList<>();
    for (Row row : rows.where(Rows::isTimed).list()) {
      Rows base = yardstick.get(row.cell().instance());
      if (base != null && Rows.isTimed(base.list().get(0))) {
        logs.add(Rows.logSeconds(row).minus(Rows.logSeconds(base.list().get(0))));
      }
    }
    return Mean.geometric(logs);
  }
}
