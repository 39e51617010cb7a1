package org.incknap.model;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * When a solver must stop. Immutable; start from {@link #DEFAULT}.
 *
 * <p>The time limit is 5 seconds unless one is set, or a work limit is: a run limited by work alone
 * gives the same result on any machine whose heap is at least three times the memory cap.
 */
public final class Limits {
  /** Five seconds, 256 MiB, no work limit and no accepted gap. */
  public static final Limits DEFAULT = new Limits(null, Long.MAX_VALUE, 256L << 20, 0);

  private static final Duration FOREVER = Duration.ofNanos(Long.MAX_VALUE);

  private final @Nullable Duration time;
  private final long work;
  private final long memoryBytes;
  private final double epsilon;

  private Limits(@Nullable Duration time, long work, long memoryBytes, double epsilon) {
    this.time = time;
    this.work = work;
    this.memoryBytes = memoryBytes;
    this.epsilon = epsilon;
  }

  /** Wall-clock time for reduction and solving together. */
  public Duration time() {
    if (time != null) {
      return time;
    }
    return work == Long.MAX_VALUE ? Duration.ofSeconds(5) : FOREVER;
  }

  /** Machine-independent work units, each about one step of an inner loop. */
  public long work() {
    return work;
  }

  /** The most that a solver's tables may take, beyond the instance. */
  public long memoryBytes() {
    return memoryBytes;
  }

  /** The accepted gap: a solver may stop once value is at least (1 - epsilon) times bound. */
  public double epsilon() {
    return epsilon;
  }

  /** These limits with another time limit. */
  public Limits withTime(Duration time) {
    require(!time.isNegative(), "the time limit must not be negative");
    return new Limits(time.compareTo(FOREVER) < 0 ? time : FOREVER, work, memoryBytes, epsilon);
  }

  /** These limits with another work limit. */
  public Limits withWork(long work) {
    require(work >= 0, "the work limit must not be negative");
    return new Limits(time, work, memoryBytes, epsilon);
  }

  /** These limits with another memory cap. */
  public Limits withMemoryBytes(long memoryBytes) {
    require(memoryBytes > 0, "the memory cap must be positive");
    return new Limits(time, work, memoryBytes, epsilon);
  }

  /** These limits with another accepted gap. */
  public Limits withEpsilon(double epsilon) {
    require(epsilon >= 0 && epsilon < 1, "epsilon must be at least 0 and below 1");
    return new Limits(time, work, memoryBytes, epsilon);
  }

  private static void require(boolean holds, String rule) {
    if (!holds) {
      throw new IllegalArgumentException(rule);
    }
  }
}
