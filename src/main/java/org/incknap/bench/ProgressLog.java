package org.incknap.bench;

import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Row;
import org.incknap.bench.suite.CellJob;
import org.incknap.util.Text;

/**
 * Tells how a run is getting on: in about twenty lines, or in one for each cell and fork. The time
 * left is the forecast, scaled by how it has held so far.
 */
final class ProgressLog {
  private static final int LINES = 20;
  private static final double LEAST_SECONDS_BETWEEN_LINES = 15;

  private final PrintWriter out;
  private final boolean verbose;
  private final int total;
  private final double secondsBetweenLines;
  private final Map<Cell, Deque<Double>> forecasts = new HashMap<>();
  private final Map<String, Pace> experiments = new HashMap<>();
  private long last = System.nanoTime();
  private double silent;
  private int done;

  private static final class Pace {
    double forecastLeft;
    double forecastDone;
    double spent;
    boolean wasBusy;

    double secondsLeft() {
      // The first few cells say little about the rest, so the forecast keeps some weight.
      double prior = 1 + forecastLeft / 10;
      return Math.max(0, forecastLeft) * (spent + prior) / (forecastDone + prior);
    }
  }

  ProgressLog(List<Batches.Batch> batches, PrintWriter out, boolean verbose) {
    this.out = out;
    this.verbose = verbose;
    for (Batches.Batch batch : batches) {
      double fork = TimeForecast.ofFork(batch.jobs().get(0));
      for (CellJob job : batch.jobs()) {
        double seconds = fork + TimeForecast.ofCell(job);
        fork = 0;
        forecasts.computeIfAbsent(job.cell(), cell -> new ArrayDeque<>()).add(seconds);
        pace(job.cell()).forecastLeft += seconds;
      }
    }
    total = forecasts.values().stream().mapToInt(Deque::size).sum();
    secondsBetweenLines =
        Math.max(LEAST_SECONDS_BETWEEN_LINES, TimeForecast.ofAll(batches) / LINES);
  }

  /** One fork has measured the row's cell. */
  void finished(Row row) {
    long now = System.nanoTime();
    Pace pace = pace(row.cell());
    pace.spent += (now - last) / 1e9;
    silent += (now - last) / 1e9;
    last = now;
    Deque<Double> forks = Objects.requireNonNull(forecasts.get(row.cell()));
    pace.forecastDone += forks.getFirst();
    do {
      pace.forecastLeft -= forks.remove();
      done++;
    } while (!row.status().isMeasured() && !forks.isEmpty());

    boolean news = row.status().isFailure() || (row.wasBusy() && !pace.wasBusy);
    pace.wasBusy |= row.wasBusy();
    if (verbose || news || silent >= secondsBetweenLines) {
      silent = 0;
      double left = experiments.values().stream().mapToDouble(Pace::secondsLeft).sum();
      out.println(
          "[" + done + "/" + total + ", " + TimeForecast.inWords(left) + " left] " + describe(row));
      out.flush();
    }
  }

  static String describe(Row row) {
    String detail =
        row.status().isMeasured()
            ? String.format(Locale.ROOT, " in %.3g s", row.number(Metric.SECONDS))
            : ", " + row.message();
    String busy = row.wasBusy() ? "; the machine was busy" : "";
    String late = row.wasLate() ? "; it answered late" : "";
    return Text.printable(
        row.cell().describe() + ": " + row.status().label() + detail + late + busy);
  }

  private Pace pace(Cell cell) {
    return experiments.computeIfAbsent(cell.experiment(), name -> new Pace());
  }
}
