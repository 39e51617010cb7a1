package org.incknap.bench;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Row;
import org.incknap.bench.suite.CellJob;

/** One line per finished cell. The time left is the estimate, scaled by how it has held so far. */
final class ProgressLog {
  private final PrintWriter out;
  private final int cells;
  private final Map<String, Double> estimates = new HashMap<>();
  private final Map<String, Pace> experiments = new HashMap<>();
  private long last = System.nanoTime();
  private int done;

  private static final class Pace {
    double estimatedLeft;
    double estimatedDone;
    double spent;

    double secondsLeft() {
      // The first few cells say little about the rest, so the estimate keeps some weight.
      double prior = 1 + estimatedLeft / 10;
      return Math.max(0, estimatedLeft) * (spent + prior) / (estimatedDone + prior);
    }
  }

  ProgressLog(List<List<CellJob>> batches, PrintWriter out) {
    this.out = out;
    for (List<CellJob> batch : batches) {
      double fork = TimeForecast.ofFork(batch.get(0));
      for (CellJob job : batch) {
        double seconds = fork + TimeForecast.ofCell(job);
        fork = 0;
        estimates.put(job.cell().key(), seconds);
        pace(job.cell().experiment()).estimatedLeft += seconds;
      }
    }
    cells = estimates.size();
  }

  void finished(Row row) {
    long now = System.nanoTime();
    double estimate = estimates.getOrDefault(row.cell().key(), 0.0);
    Pace pace = pace(row.cell().experiment());
    pace.estimatedLeft -= estimate;
    pace.estimatedDone += estimate;
    pace.spent += (now - last) / 1e9;
    last = now;
    double left = experiments.values().stream().mapToDouble(Pace::secondsLeft).sum();
    done++;
    out.println(
        "[" + done + "/" + cells + ", " + TimeForecast.inWords(left) + " left] " + describe(row));
    out.flush();
  }

  static String describe(Row row) {
    String detail =
        row.status().isMeasured()
            ? String.format(Locale.ROOT, " in %.3g s", row.number(Metric.SECONDS))
            : ", " + row.message();
    return row.cell().describe() + ": " + row.status().label() + detail;
  }

  private Pace pace(String experiment) {
    return experiments.computeIfAbsent(experiment, name -> new Pace());
  }
}
