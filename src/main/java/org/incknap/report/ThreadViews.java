package org.incknap.report;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Metric;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Numbers;
import org.incknap.report.page.Table;
import org.incknap.report.stats.Estimate;

/** What more threads gain, for each solver that also ran on one. */
final class ThreadViews {
  private static final Pattern SETTING = Pattern.compile(" threads=\\d+");

  private ThreadViews() {}

  static void addTo(Section section) {
    Table table =
        section.table(
            "threads",
            "By threads",
            "The speed-up is the geometric mean of the time on one thread over that on several, with"
                + " its 95% confidence interval. It leaves out instances on which both ran out of time.");
    for (Rows solver :
        section
            .measured()
            .groups(cell -> SETTING.matcher(section.storedMethod(cell)).replaceAll(""))) {
      Rows single = solver.where(row -> !row.has(Metric.THREADS));
      if (single.methods().size() == 1) {
        solver
            .where(row -> row.has(Metric.THREADS))
            .groups(Cell::method)
            .forEach(several -> add(section, table, single, several));
      }
    }
  }

  private static void add(Section section, Table table, Rows single, Rows several) {
    Set<String> decided = new HashSet<>();
    for (Rows rows : List.of(single, several)) {
      decided.addAll(
          rows.where(row -> !row.stopReason().equals("time-limit")).distinct(Cell::instance));
    }
    Rows base = single.where(row -> decided.contains(row.cell().instance())).sharedWith(several);
    Estimate speedUp = base.timeOver(several);
    double least =
        base.groups(Cell::instance).stream()
            .mapToDouble(one -> one.timeOver(several).value())
            .min()
            .orElse(Double.NaN);
    table
        .addLine()
        .put("solver", Entry.text(several.cell().method()))
        .put("instances", Entry.exact(base.size()))
        .put("speed-up", "geometric mean", Entry.number(speedUp))
        .put("speed-up", "least", Entry.number(least))
        .put(
            "CPU time over time",
            Entry.number(
                several.mean(row -> row.number(Metric.CPU_SECONDS) / row.number(Metric.SECONDS))))
        .put(
            "mean certified gap (%)",
            "one thread", Entry.number(single.sharedWith(several).mean(Rows::certifiedGap)))
        .put(
            "mean certified gap (%)",
            "these", Entry.number(several.sharedWith(single).mean(Rows::certifiedGap)));
    if (speedUp.isKnown()) {
      section.find(
          Finding.Topic.OTHER,
          "%s is %s times as fast as on one thread, and %s times at worst, on %s."
              .formatted(
                  Phrases.solver(several),
                  Phrases.number(speedUp),
                  Numbers.shown(least),
                  Numbers.counted(base.size(), "instance")));
    }
  }
}
