package org.incknap.engine.modular;

import java.util.ArrayList;
import java.util.List;
import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.SearchMethod;
import org.incknap.engine.run.BoundSink;
import org.incknap.engine.run.WorkMeter;

/**
 * Shares the work among methods by how well each is doing on the problem in hand. Each has a
 * weight, and the next step goes to the one whose work, that step included, is least for its
 * weight.
 *
 * <p>A method that proves bounds has weight 1 if its own gap, carried forward at its recent rate,
 * is the least, and much less if not. The heuristics' weight follows how much of the gap they have
 * closed of late. Only counts of work steer this, never the clock.
 */
final class Portfolio {
  // Tuned on weights of like size and on heavy tails, n from 20 to 10,000 and T from 5 to 200.
  private static final double LEAST_WEIGHT = 0.04;
  // Until it has had about this much work, a method's gap says little.
  private static final double TRIAL_WORK = 2e6;
  private static final double IDLE_HEURISTICS = 0.4;
  private static final double BUSY_HEURISTICS = 3;
  private static final double PROOF_FIRST = 0.3;
  // Closing this share of the gap while their work doubles counts as fully busy.
  private static final double BUSY_GAIN = 0.01;

  /** A method, and what it has achieved as its work has doubled. */
  private static final class Entry {
    final SearchMethod method;
    long work;
    // What it has added to the incumbent.
    long gain;
    Mark recent;
    Mark earlier;

    Entry(SearchMethod method) {
      this.method = method;
      recent = new Mark(0, 0, method.bound());
      earlier = recent;
    }
  }

  private record Mark(long work, long gain, long bound) {}

  private final Incumbent incumbent;
  private final WorkMeter meter;
  private final BoundSink bounds;
  private final double heuristicsFactor;
  private final Entry heuristics;
  private final List<Entry> provers = new ArrayList<>();

  Portfolio(
      SearchMethod heuristics,
      List<SearchMethod> provers,
      boolean proofFirst,
      Incumbent incumbent,
      WorkMeter meter,
      BoundSink bounds) {
    this.heuristics = new Entry(heuristics);
    provers.forEach(method -> this.provers.add(new Entry(method)));
    heuristicsFactor = proofFirst ? PROOF_FIRST : 1;
    this.incumbent = incumbent;
    this.meter = meter;
    this.bounds = bounds;
  }

  /** Runs one step of the method that is due, and offers its bound. */
  void step() {
    Entry due = due();
    long start = meter.work();
    long value = incumbent.value();
    due.method.step();
    due.work += meter.work() - start + 1;
    due.gain += incumbent.value() - value;
    if (due.work >= 2 * due.recent.work) {
      due.earlier = due.recent;
      due.recent = new Mark(due.work, due.gain, due.method.bound());
    }
    long proven = Math.max(due.method.bound(), incumbent.value());
    if (proven < bounds.bound()) {
      bounds.offerBound(proven);
    }
  }

  private Entry due() {
    double gap = Math.max(1, bounds.bound() - incumbent.value());
    double least = gap;
    for (Entry prover : provers) {
      least = Math.min(least, projectedGap(prover));
    }
    double fastest = 0;
    for (Entry prover : provers) {
      double closed =
          prover.earlier.bound - prover.method.bound() + prover.gain - prover.earlier.gain;
      fastest =
          Math.max(
              fastest,
              closed
                  * Math.min(1, gap / projectedGap(prover))
                  / (prover.work - prover.earlier.work + 1));
    }
    double rate =
        (double) (heuristics.gain - heuristics.earlier.gain)
            / (heuristics.work - heuristics.earlier.work + 1);
    double lead = rate >= fastest ? 1 : rate / fastest;
    double weight =
        IDLE_HEURISTICS + (BUSY_HEURISTICS - IDLE_HEURISTICS) * busy(heuristics, gap) * lead;
    Entry due = heuristics;
    double soonest = finish(heuristics) / (heuristicsFactor * weight);
    for (Entry prover : provers) {
      double standing = least / projectedGap(prover);
      double untried = TRIAL_WORK / (TRIAL_WORK + 4.0 * prover.work);
      weight = Math.max(standing * standing, Math.max(untried, LEAST_WEIGHT));
      weight = Math.max(weight, busy(prover, gap));
      if (finish(prover) / weight < soonest) {
        soonest = finish(prover) / weight;
        due = prover;
      }
    }
    return due;
  }

  private static double finish(Entry entry) {
    return entry.work + entry.method.nextWork() / 2;
  }

  private static double busy(Entry entry, double gap) {
    return Math.min(1, (entry.gain - entry.earlier.gain) / (BUSY_GAIN * gap));
  }

  private double projectedGap(Entry prover) {
    double now = Math.max(1, prover.method.bound() - incumbent.value());
    double before = Math.max(1, prover.earlier.bound - incumbent.value());
    return now * Math.max(0.25, now / before);
  }
}
