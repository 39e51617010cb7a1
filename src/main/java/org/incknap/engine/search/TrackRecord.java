package org.incknap.engine.search;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A method, and what it has achieved of late: since its work was a half to a quarter of today's.
 */
final class TrackRecord {
  private static final double FASTEST_SHRINKING = 0.25;

  /** A method's work so far, what it has added to the incumbent, and its bound. */
  private record Mark(long work, long gain, long bound) {}

  final String name;
  final double share;

  private final Supplier<Method> constructor;
  private final Workspace workspace;
  private @Nullable Method method;
  private Mark now;
  private Mark recent;
  private Mark earlier;
  private long workAtLastGain;

  TrackRecord(String name, double share, Supplier<Method> constructor, Workspace workspace) {
    this.name = name;
    this.share = share;
    this.constructor = constructor;
    this.workspace = workspace;
    now = new Mark(0, 0, Method.NO_BOUND);
    recent = now;
    earlier = now;
  }

  /**
   * Runs one step and offers the bound. The first turn only constructs the method, so that it can
   * say how long its first step is. False if it can achieve no more.
   */
  boolean step() {
    long start = workspace.meter().work();
    long value = workspace.value();
    boolean more = true;
    if (method == null) {
      method = constructor.get();
    } else {
      more = method.step();
    }
    long bound = method.bound();
    if (bound < workspace.bounds().bound()) {
      workspace.bounds().offerBound(Math.max(bound, workspace.value()));
    }
    workspace.meter().spend(1);
    long work = now.work + workspace.meter().work() - start;
    workAtLastGain = workspace.value() > value ? work : workAtLastGain;
    now = new Mark(work, now.gain + workspace.value() - value, bound);
    if (now.work >= 2 * recent.work) {
      earlier = recent;
      recent = now;
    }
    return more;
  }

  long work() {
    return now.work;
  }

  /** Its work halfway through its next step, so that a long step waits for its turn. */
  double workAhead() {
    return method == null ? 0 : now.work + method.nextWork() / 2;
  }

  long workAtLastGain() {
    return workAtLastGain;
  }

  boolean isStarting() {
    return method != null && method.isStarting();
  }

  boolean awaitsFirstBound() {
    return isStarting() && now.bound == Method.NO_BOUND;
  }

  /** What it has added to the incumbent of late. */
  long recentGain() {
    return now.gain - earlier.gain;
  }

  /** How much of its own gap it has closed of late, per unit of work. */
  double rate() {
    double fall = earlier.bound == Method.NO_BOUND ? 0 : (double) earlier.bound - now.bound;
    return (recentGain() + fall) / (now.work - earlier.work + 1);
  }

  /** The gap to its own bound, if that shrinks once more as it has of late. */
  double projectedGap() {
    double gap = gapTo(now.bound);
    return gap * Math.max(FASTEST_SHRINKING, gap / gapTo(earlier.bound));
  }

  private double gapTo(long bound) {
    return Math.max(1, bound == Method.NO_BOUND ? Long.MAX_VALUE : bound - workspace.value());
  }
}
