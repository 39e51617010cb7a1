package org.incknap.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.incknap.bench.store.Metric;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Numbers;
import org.incknap.report.page.Table;

/** The time to read instances from their files. */
final class ReadViews {
  private static final double MEGA = 1e6;

  private ReadViews() {}

  static void addTo(Section section) {
    Table table =
        section.table(
            "time", "Time to read", Rows.TIME_NOTE + " The files are in the system's cache.");
    for (Rows rows : section.cases()) {
      section
          .line(table, rows.cell(), Factor.values())
          .put("size (MB)", Entry.number(megabytes(rows)))
          .put("time (ms)", Entry.number(rows.millis()))
          .put("MB per second", Entry.number(rate(rows)))
          .put(Measure.ALLOCATION.heading(), Entry.number(Measure.ALLOCATION.value(rows)));
    }
    GrowthViews.add(section, Factor.N, Measure.TIME, "time");

    List<Rows> rated = section.cases().stream().filter(rows -> rate(rows) > 0).toList();
    if (!rated.isEmpty()) {
      Rows longest = Collections.max(rated, Comparator.comparingDouble(Measure.TIME::value));
      section.find(
          Finding.Topic.OTHER,
          "The longest read, of %s with %s in %s MB, takes %s: %s MB per second."
              .formatted(
                  section.source(longest.cell()),
                  Numbers.counted(longest.cell().n(), "item"),
                  Numbers.shown(megabytes(longest)),
                  Phrases.time(longest.times().geometricMean(0)),
                  Numbers.shown(rate(longest))));
    }
  }

  private static double megabytes(Rows rows) {
    return rows.mean(Metric.INPUT_BYTES) / MEGA;
  }

  private static double rate(Rows rows) {
    return megabytes(rows) / rows.times().geometricMean(0).value();
  }
}
