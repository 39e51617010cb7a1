package org.incknap.engine.modular;

import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.SearchMethod;
import org.incknap.engine.run.WorkMeter;

/**
 * A method, and what it has achieved of late: since its work was a half to a quarter of today's.
 */
final class TrackRecord {
  private static final double FASTEST_SHRINKING = 0.25;

  /** A method's work so far, what it has added to the incumbent, and its bound. */
  private record Mark(long work, long gain, long bound) {}

  final SearchMethod method;

  private final Incumbent incumbent;
  private Mark now;
  private Mark recent;
  private Mark earlier;

  TrackRecord(SearchMethod method, Incumbent incumbent) {
    this.method = method;
    this.incumbent = incumbent;
    now = new Mark(0, 0, method.bound());
    recent = now;
    earlier = now;
  }

  void step(WorkMeter meter) {
    long start = meter.work();
    long value = incumbent.value();
    method.step();
    long work = now.work + meter.work() - start + 1;
    now = new Mark(work, now.gain + incumbent.value() - value, method.bound());
    if (now.work >= 2 * recent.work) {
      earlier = recent;
      recent = now;
    }
  }

  long work() {
    return now.work;
  }

  /** Its work halfway through its next step, so that a long step waits for its turn. */
  double workAhead() {
    return now.work + method.nextWork() / 2;
  }

  /** What it has added to the incumbent. */
  long gain() {
    return now.gain;
  }

  /** What it has added to the incumbent of late. */
  long recentGain() {
    return now.gain - earlier.gain;
  }

  /** How much of its own gap it has closed of late, per unit of work. */
  double rate() {
    return (recentGain() + (double) (earlier.bound - now.bound)) / (now.work - earlier.work + 1);
  }

  /** The gap to its own bound, if that shrinks once more as it has of late. */
  double projectedGap() {
    double gap = Math.max(1, now.bound - incumbent.value());
    return gap * Math.max(FASTEST_SHRINKING, gap / Math.max(1, earlier.bound - incumbent.value()));
  }
}
