package org.incknap.engine.search;

import java.util.ArrayList;
import java.util.List;
import org.incknap.engine.search.MethodRow.Stage;
import org.jspecify.annotations.Nullable;

/**
 * Shares the work among methods by how well each is doing on the instance in hand. Each has a
 * weight, and the next step goes to the one whose work so far is least for its weight. Only counts
 * of work steer this, never the clock.
 *
 * <p>A method for bounds has weight 1 if its own gap, carried forward at its recent rate, is the
 * least, and 1 / k^2 if it is k times that. The heuristics divide a small weight, which grows when
 * no bound is falling. One that still closes the gap gets more.
 */
final class Scheduler {
  private static final double LEAST_WEIGHT = 0.04;
  // Until it has had about this much work, a method's record says little.
  private static final double TRIAL_WORK = 500_000;
  // Of the heuristics together: always, and on top of that while no bound is falling.
  private static final double IDLE_WEIGHT = 0.3;
  private static final double STALLED_WEIGHT = 1.5;
  // A gap that is about to shrink by this share has not stalled at all.
  private static final double FALLING = 0.25;
  // A heuristic whose plans close BUSY_GAIN of the gap while its work doubles is fully busy.
  private static final double BUSY_WEIGHT = 3;
  private static final double BUSY_GAIN = 0.005;
  // A better plan is worth this many times as much as an equally better bound.
  private static final double PLAN_OVER_BOUND = 4;
  // Multiplies the heuristics' weights where the proof comes first.
  private static final double PROOF_FIRST = 0.3;

  private final Workspace workspace;
  private final Seat seat;
  private final List<TrackRecord> provers = new ArrayList<>();
  private final List<TrackRecord> heuristics = new ArrayList<>();
  private @Nullable TrackRecord due;
  private double soonest;

  Scheduler(Workspace workspace, Seat seat) {
    this.workspace = workspace;
    this.seat = seat;
  }

  void add(Stage stage, TrackRecord method) {
    (stage == Stage.BOUNDS ? provers : heuristics).add(method);
  }

  void remove(TrackRecord method) {
    provers.remove(method);
    heuristics.remove(method);
  }

  /** The method whose turn it is; null if none could achieve anything. */
  @Nullable TrackRecord due() {
    double gap = Math.max(1, workspace.bounds().bound() - workspace.value());
    double leastGap = gap;
    double fastest = 0;
    boolean leads = false;
    for (TrackRecord prover : provers) {
      leads |= prover.awaitsFirstBound() || prover.projectedGap() < gap;
      leastGap = Math.min(leastGap, prover.projectedGap());
      fastest = Math.max(fastest, prover.rate() * Math.min(1, gap / prover.projectedGap()));
    }
    due = null;
    soonest = Double.POSITIVE_INFINITY;
    double proving = considerProvers(leastGap);
    // While this worker has the bound that falls, or awaits one, the others seek the plans.
    boolean proofFirst = seat.proofFirst() || (seat.workers() > 1 && leads);
    double stalled = proofFirst ? 0 : Math.max(0, 1 - (1 - leastGap / gap) / FALLING);
    double scale = (proofFirst ? PROOF_FIRST : 1) * Math.max(1, proving);
    considerHeuristics(gap, fastest, IDLE_WEIGHT + STALLED_WEIGHT * stalled, scale);
    return due;
  }

  /** Returns the sum of the weights of those that are under way. */
  private double considerProvers(double leastGap) {
    double sum = 0;
    for (TrackRecord prover : provers) {
      double standing = leastGap / prover.projectedGap();
      double untried = TRIAL_WORK / (TRIAL_WORK + prover.work());
      double weight = Math.max(standing * standing, untried);
      if (prover.isStarting()) {
        weight = 1;
      } else if (Double.isFinite(prover.workAhead())) {
        sum += weight;
      }
      consider(prover, Math.max(LEAST_WEIGHT, weight));
    }
    return sum;
  }

  private void considerHeuristics(double gap, double fastest, double together, double scale) {
    double allFruit = 0;
    for (TrackRecord heuristic : heuristics) {
      allFruit += Double.isFinite(heuristic.workAhead()) ? fruitfulness(heuristic) : 0;
    }
    for (TrackRecord heuristic : heuristics) {
      // A heuristic that still gains gets more, unless a bound closes the gap faster.
      double planRate = PLAN_OVER_BOUND * heuristic.rate();
      double lead = planRate >= fastest ? 1 : planRate / fastest;
      double busy = Math.min(1, heuristic.recentGain() / (BUSY_GAIN * gap));
      double earned = BUSY_WEIGHT * busy * lead;
      consider(heuristic, scale * Math.max(earned, together * fruitfulness(heuristic) / allFruit));
    }
  }

  private void consider(TrackRecord method, double weight) {
    double turn = method.workAhead() / (method.share * weight);
    if (turn < soonest) {
      soonest = turn;
      due = method;
    }
  }

  /** The share of its work that a heuristic had done when it last found a better plan. */
  private static double fruitfulness(TrackRecord heuristic) {
    double share = (TRIAL_WORK + heuristic.workAtLastGain()) / (TRIAL_WORK + heuristic.work());
    return Math.max(LEAST_WEIGHT, share);
  }
}
