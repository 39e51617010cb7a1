package org.incknap.cli;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import org.incknap.model.Progress;
import org.incknap.model.Units;
import org.jspecify.annotations.Nullable;

/** Reports value and bound once a run has taken two seconds, and ever more rarely after that. */
final class ProgressLines implements Consumer<Progress>, AutoCloseable {
  private static final long TICK_MILLIS = 1000;
  private static final int LONGEST_PAUSE = 60;

  private final Units units;
  private final PrintWriter err;
  private final Timer timer = new Timer("progress", true);
  private final long start = System.nanoTime();
  private volatile @Nullable Progress latest;
  private long nextSecond = 2;
  private boolean closed;

  ProgressLines(Units units, PrintWriter err, boolean shown) {
    this.units = units;
    this.err = err;
    if (shown) {
      TimerTask task =
          new TimerTask() {
            @Override
            public void run() {
              tick();
            }
          };
      timer.schedule(task, TICK_MILLIS, TICK_MILLIS);
    }
  }

  @Override
  public void accept(Progress progress) {
    latest = progress;
  }

  private synchronized void tick() {
    long second = Math.round((System.nanoTime() - start) / 1e9);
    if (closed || second < nextSecond) {
      return;
    }
    nextSecond = second + Math.min(LONGEST_PAUSE, 1 + second / 4);
    Progress now = latest;
    err.println(
        now == null
            ? second + " s: no plan yet"
            : second
                + " s: value "
                + units.value(now.value()).toPlainString()
                + ", bound "
                + units.value(now.bound()).toPlainString()
                + ", gap "
                + Result.percent(now.value(), now.bound()));
    err.flush();
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
  }
}
