package org.incknap.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Row;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Table;
import org.incknap.report.stats.Estimate;

/** Something measured of which less is better, and how the rows of several seeds are summed up. */
record Measure(String heading, boolean isTime, Function<Rows, Estimate> of) {
  static final Measure TIME = new Measure("time (ms)", true, Rows::millis);
  static final Measure CALLS = mean("oracle calls", row -> row.number(Metric.ORACLE_CALLS));
  static final Measure CERTIFIED_GAP = mean("certified gap (%)", Rows::certifiedGap);
  static final Measure ALLOCATION =
      mean("allocation (MB)", row -> row.number(Metric.ALLOCATED_BYTES) / 1e6);

  static Measure mean(String heading, ToDoubleFunction<Row> number) {
    return new Measure(heading, false, rows -> Estimate.of(rows.mean(number)));
  }

  double value(Rows rows) {
    return of.apply(rows).value();
  }

  Measure withoutInterval() {
    return new Measure(heading, isTime, rows -> Estimate.of(value(rows)));
  }

  /** Fills a table with a line per case, and a column per measure and method. */
  static List<Table.Line> tabulate(Section section, Table table, Measure... measures) {
    List<Table.Line> lines = new ArrayList<>();
    List<Rows> cases = section.cases();
    boolean blocks = cases.size() > section.measured().groups(Factor.SOURCE::of).size();
    String source = "";
    for (Rows rows : cases) {
      if (blocks && !rows.cell().source().equals(source)) {
        table.startBlock();
        source = rows.cell().source();
      }
      Table.Line line = section.line(table, rows.cell(), Factor.values());
      lines.add(line);
      for (Measure measure : measures) {
        for (String method : section.methods()) {
          line.put(measure.heading, method, Entry.number(measure.of.apply(rows.of(method))));
        }
        if (rows.isRepeated(measure.isTime)) {
          line.boldAcross(Table.Best.LEAST, measure.heading);
        }
      }
    }
    return lines;
  }
}
