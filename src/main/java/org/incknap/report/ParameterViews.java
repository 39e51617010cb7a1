package org.incknap.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Row;
import org.incknap.report.merge.Maker;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Table;
import org.incknap.report.stats.Mean;

/** The variants of a solver, with a column for each parameter in which they differ. */
final class ParameterViews {
  private ParameterViews() {}

  static void addTo(Section section, BestKnown known) {
    Rows common = section.all().common();
    List<Rows> grids =
        common.groups(Cell::solver).stream().filter(own -> !varying(own).isEmpty()).toList();
    List<String> names = grids.stream().flatMap(own -> varying(own).stream()).distinct().toList();
    Table table =
        section.table(
            "parameters",
            "By parameter",
            "Means over the instances that every solver finished with a plan, the loss with its 95% confidence interval. Times are geometric means. A dash is a parameter's default. "
                + BestKnown.LOSS_NOTE);
    for (Rows grid : grids) {
      table.startBlock();
      for (Rows own : section.byMethod(grid)) {
        Table.Line line = table.addLine().put("solver", Entry.text(own.cell().solver()));
        Map<String, String> settings = settings(own.list().get(0));
        names.forEach(name -> line.put(heading(name), entry(settings.getOrDefault(name, ""))));
        // Equal parameters leave only the label to tell two variants apart.
        if (grid.list().stream().map(ParameterViews::settings).distinct().count()
            < grid.methods().size()) {
          line.put("label", Entry.text(own.cell().method()));
        }
        line.put("loss (%)", Entry.number(Mean.ofNonnegative(own.numbers(known::loss))))
            .put("gap to best bound (%)", Entry.number(own.mean(known::gap)))
            .put("time (ms)", Entry.number(own.millis().value()));
      }
      if (grid.isRepeated(false)) {
        table.boldDown(Table.Best.LEAST, "loss (%)", "gap to best bound (%)");
      }
    }
  }

  private static List<String> varying(Rows variants) {
    List<Map<String, String>> all =
        variants.list().stream().map(ParameterViews::settings).distinct().toList();
    return all.stream()
        .flatMap(settings -> settings.keySet().stream())
        .distinct()
        .filter(
            name ->
                all.stream().map(settings -> settings.getOrDefault(name, "")).distinct().count()
                    > 1)
        .sorted()
        .toList();
  }

  private static Map<String, String> settings(Row row) {
    Map<String, String> settings = new TreeMap<>(row.solverParameters());
    for (Metric limit : Maker.LIMITS) {
      if (row.has(limit)) {
        settings.put(limit.column(), row.exact(limit).stripTrailingZeros().toPlainString());
      }
    }
    return settings;
  }

  /** A parameter must not take the place of one of the table's own columns. */
  private static String heading(String name) {
    return name.equals("solver") || name.equals("label") ? name + " (parameter)" : name;
  }

  private static Entry entry(String value) {
    return value.matches("-?\\d+(\\.\\d+)?")
        ? Entry.exact(new BigDecimal(value))
        : Entry.textIfAny(value);
  }
}
