package org.incknap.bench.jmh;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.incknap.bench.suite.Variant;

/**
 * Compares processor time with wall-clock time over one iteration, to tell whether the timed code
 * had to wait for a processor.
 *
 * <p>Our own code on one thread never sleeps, so any time that it loses, and that this JVM's
 * compiler did not take, is the machine's. Other solvers may sleep or leave threads idle. If they
 * lose time, a busy loop is run straight afterwards, and the machine was busy if that loses time
 * too.
 */
final class CpuWatch {
  private static final OperatingSystemMXBean SYSTEM =
      (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();

  private static final double LEAST_SHARE = 0.8;
  // A process's time is counted in hundredths of a second, for user and system apart.
  private static final double LEAST_LOST_SECONDS = 0.02;
  private static final long PROBE_NANOS = 200_000_000;

  private final boolean oneOwnThread;
  private final int threads;
  private final double processStart = processSeconds();
  private final double threadStart = threadSeconds();
  private final long wallStart = System.nanoTime();

  /**
   * @param share processor time over wall-clock time
   * @param busy whether the machine was busy with something else
   */
  record Reading(double share, boolean busy) {}

  /** Starts watching the calling thread, which is about to run the variant. */
  CpuWatch(Variant variant) {
    threads = Math.min(variant.threads(), SYSTEM.getAvailableProcessors());
    oneOwnThread =
        variant.solver().isEmpty()
            || (variant.threads() == 1
                && variant.algorithm().isPresent()
                && !variant.isForeign()
                && variant.launch() != Variant.Launch.WHOLE_COMMAND);
  }

  Reading stop() throws InterruptedException {
    double wall = (System.nanoTime() - wallStart) / 1e9;
    double thread = Math.min(wall, threadSeconds() - threadStart);
    double process = Math.max(thread, processSeconds() - processStart);
    return oneOwnThread
        ? new Reading(thread / wall, losesTime(process, wall))
        : new Reading(process / wall, losesTime(process / threads, wall) && probeLosesTime());
  }

  static boolean losesTime(double cpuSeconds, double wallSeconds) {
    return cpuSeconds < LEAST_SHARE * wallSeconds && wallSeconds - cpuSeconds > LEAST_LOST_SECONDS;
  }

  private boolean probeLosesTime() throws InterruptedException {
    double before = processSeconds();
    long start = System.nanoTime();
    Runnable spin =
        () -> {
          while (System.nanoTime() - start < PROBE_NANOS) {
            Thread.onSpinWait();
          }
        };
    List<Thread> spinners = Stream.generate(() -> new Thread(spin)).limit(threads).toList();
    spinners.forEach(Thread::start);
    for (Thread spinner : spinners) {
      spinner.join();
    }
    return losesTime((processSeconds() - before) / threads, (System.nanoTime() - start) / 1e9);
  }

  /** With the collector's pauses, in which another thread works for this one. */
  private static double threadSeconds() {
    long millis = 0;
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      millis += collector.getCollectionTime();
    }
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9 + millis / 1e3;
  }

  /** All threads and, on Linux, the programs that this process has waited for. */
  private static double processSeconds() {
    double own = SYSTEM.getProcessCpuTime() / 1e9;
    try {
      String stat = Files.readString(Path.of("/proc/self/stat"));
      String[] afterName = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
      // cutime and cstime, in hundredths of a second.
      return own + (Long.parseLong(afterName[13]) + Long.parseLong(afterName[14])) / 100.0;
    } catch (IOException notLinux) {
      return own;
    }
  }
}
