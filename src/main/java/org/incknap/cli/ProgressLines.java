package org.incknap.cli;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import org.incknap.model.Instance;
import org.incknap.model.MethodStats;
import org.incknap.model.Progress;
import org.incknap.model.Solution;
import org.incknap.model.Units;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.jspecify.annotations.Nullable;

/** Reports value and bound once a run has taken two seconds, and ever more rarely after that. */
final class ProgressLines extends TimerTask implements Consumer<Progress>, AutoCloseable {
  private static final long TICK_MILLIS = 1000;
  private static final int LONGEST_PAUSE = 60;

  private final Units units;
  private final PrintWriter err;
  private final Timer timer = new Timer("progress", true);
  private final long start = System.nanoTime();
  private volatile @Nullable Progress latest;
  private volatile @Nullable MethodStats methods;
  private long nextSecond = 2;
  private boolean closed;

  private ProgressLines(Units units, PrintWriter err) {
    this.units = units;
    this.err = err;
  }

  static Solution solve(Instance instance, Options options, PrintWriter err, boolean quiet) {
    return solve(instance, options, err, quiet, null);
  }

  /** With a listener for the methods, each line names the sources of its value and bound. */
  static Solution solve(
      Instance instance,
      Options options,
      PrintWriter err,
      boolean quiet,
      @Nullable Consumer<MethodStats> listener) {
    if (quiet) {
      return IncKnap.solve(
          instance, listener == null ? options : options.withMethodListener(listener));
    }
    try (ProgressLines progress = new ProgressLines(instance.units(), err)) {
      progress.timer.schedule(progress, TICK_MILLIS, TICK_MILLIS);
      Options heard = options.withListener(progress);
      if (listener != null) {
        heard = heard.withMethodListener(listener.andThen(stats -> progress.methods = stats));
      }
      return IncKnap.solve(instance, heard);
    }
  }

  @Override
  public void accept(Progress progress) {
    latest = progress;
  }

  @Override
  public synchronized void run() {
    long second = Math.round((System.nanoTime() - start) / 1e9);
    if (closed || second < nextSecond) {
      return;
    }
    nextSecond = second + Math.min(LONGEST_PAUSE, 1 + second / 4);
    Progress now = latest;
    err.println(second + " s: " + (now == null ? "no plan reported yet" : describe(now)));
    err.flush();
  }

  private String describe(Progress now) {
    String value = units.value(now.value()).toPlainString();
    String bound = units.value(now.bound()).toPlainString();
    MethodStats stats = methods;
    return "value "
        + value
        + (stats == null ? "" : " by " + stats.planBy())
        + ", bound "
        + bound
        + (stats == null ? "" : " by " + stats.boundBy())
        + ", gap "
        + Result.percent(now.value(), now.bound());
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
  }
}
