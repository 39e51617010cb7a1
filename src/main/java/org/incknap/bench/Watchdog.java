package org.incknap.bench;

import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.incknap.bench.jmh.ForkChannel;
import org.jspecify.annotations.Nullable;

/**
 * Kills a fork that overruns, and clears up after it however it ends. JMH's own timeout only
 * interrupts, which a busy loop ignores.
 */
final class Watchdog implements AutoCloseable {
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private final Thread onShutdown = new Thread(this::shutDown);
  private final ForkChannel channel;
  private @Nullable Future<?> alarm;
  private volatile boolean timedOut;
  private volatile boolean shuttingDown;

  Watchdog(ForkChannel channel) {
    this.channel = channel;
    Runtime.getRuntime().addShutdownHook(onShutdown);
  }

  /** Replaces the deadline. */
  synchronized void allow(double seconds) {
    if (alarm != null) {
      alarm.cancel(false);
    }
    // Repeated, since a fork that is still starting has not yet said who it is.
    alarm =
        timer.scheduleWithFixedDelay(
            () -> {
              timedOut = true;
              kill();
            },
            (long) (seconds * 1000),
            500,
            TimeUnit.MILLISECONDS);
  }

  boolean timedOut() {
    return timedOut;
  }

  /**
   * Whether this process is being stopped too. Ctrl-C and schedulers signal all of a job's
   * processes, in no fixed order, and a fork that died of that is no failure of its cell.
   */
  boolean isShuttingDown() throws InterruptedException {
    Thread.sleep(1000);
    return shuttingDown;
  }

  /** Waits for the fork to be gone, so that it writes no more files. */
  void kill() {
    for (ProcessHandle fork :
        ProcessHandle.current().children().filter(channel::belongsTo).toList()) {
      List<ProcessHandle> programs = fork.descendants().toList();
      fork.destroyForcibly();
      programs.forEach(ProcessHandle::destroyForcibly);
      fork.onExit().completeOnTimeout(fork, 5, TimeUnit.SECONDS).join();
    }
  }

  @Override
  public void close() {
    timer.shutdownNow();
    kill();
    channel.discard();
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException alreadyRunning) {
      shuttingDown = true;
    }
  }

  private void shutDown() {
    shuttingDown = true;
    kill();
    channel.discard();
  }
}
