package org.incknap.engine.run;

import java.time.Duration;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.incknap.model.StopReason;
import org.jspecify.annotations.Nullable;

/** The half of a {@link Referee} that counts each method's work and keeps the clock. */
abstract class RunMeter implements WorkMeter {
  // Reading the clock costs as much as dozens of work units.
  private static final long WORK_BETWEEN_CLOCK_READS = 1 << 13;

  final long startNanos;
  MethodLedger ledger = new MethodLedger();
  long work;
  long workLimit;
  long memoryBytes;
  @Nullable StopReason stopReason;

  private final long limitNanos;
  private final List<String> without;
  private @Nullable String method;
  private @Nullable LongConsumer clockWatcher;
  private long nextClockRead;

  RunMeter(Settings settings, long startNanos) {
    this.startNanos = startNanos;
    limitNanos = settings.limits().time().toNanos();
    without = settings.without();
    workLimit = settings.limits().work();
    memoryBytes = Math.min(settings.limits().memoryBytes(), Runtime.getRuntime().maxMemory() / 3);
  }

  @Override
  public final boolean spend(long units) {
    work += units;
    return work >= nextClockRead ? shouldStop() : stopReason != null;
  }

  @Override
  public final boolean shouldStop() {
    nextClockRead = Math.min(workLimit, work + WORK_BETWEEN_CLOCK_READS);
    if (stopReason == null) {
      if (clockWatcher != null) {
        clockWatcher.accept(work);
      }
      catchUp();
    }
    if (stopReason == null) {
      if (work >= workLimit) {
        stopReason = StopReason.WORK_LIMIT;
      } else if (isInterrupted()) {
        stopReason = StopReason.INTERRUPTED;
      } else if (System.nanoTime() - startNanos >= limitNanos) {
        stopReason = StopReason.TIME_LIMIT;
      }
    }
    return stopReason != null;
  }

  @Override
  public final long work() {
    return work;
  }

  @Override
  public final long memoryBytes() {
    return memoryBytes;
  }

  @Override
  public final boolean allows(String name) {
    return !without.contains(name);
  }

  @Override
  public final <T> T as(String name, Supplier<T> step) {
    if (method != null) {
      return step.get();
    }
    method = name;
    long before = work;
    try {
      return step.get();
    } finally {
      ledger.of(name).work += work - before;
      method = null;
    }
  }

  public Duration timeLeft() {
    return Duration.ofNanos(Math.max(0, limitNanos - (System.nanoTime() - startNanos)));
  }

  public double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  public void stop(StopReason reason) {
    if (stopReason == null) {
      stopReason = reason;
    }
  }

  /** Learns what other workers have found, and stops if plan and bound meet. */
  abstract void catchUp();

  abstract boolean isInterrupted();

  /** The method that is at work. */
  String source() {
    return method != null ? method : Run.START;
  }

  /** Takes up the count where another meter stands. */
  void continueFrom(RunMeter whole) {
    ledger = whole.ledger;
    method = whole.method;
    clockWatcher = whole.clockWatcher;
    work = whole.work;
    workLimit = whole.workLimit;
    memoryBytes = whole.memoryBytes;
    stopReason = whole.stopReason;
  }

  /** For tests: the watcher hears the work so far at each look at the clock, on every thread. */
  void onClockRead(LongConsumer watcher) {
    clockWatcher = watcher;
  }
}
