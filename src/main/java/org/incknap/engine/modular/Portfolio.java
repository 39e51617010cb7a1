package org.incknap.engine.modular;

import java.util.ArrayList;
import java.util.List;
import org.incknap.engine.modular.beam.PrimalHeuristics;
import org.incknap.engine.modular.dp.BlockDecomposition;
import org.incknap.engine.modular.heavy.HeaviestFirstSearch;
import org.incknap.engine.modular.heavy.HeavyNeighbourhoods;
import org.incknap.engine.modular.lagrange.LagrangianSearch;
import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.problem.SearchMethod;
import org.incknap.engine.run.WorkMeter;

/**
 * Shares the work among methods by how well each is doing on the problem in hand. Each has a
 * weight, and the next step goes to the one whose work so far is least for its weight.
 *
 * <p>A method that proves bounds has weight 1 if its own gap, carried forward at its recent rate,
 * is the least, and much less if not. The heuristics' weight follows how much of the gap they have
 * closed of late. Only counts of work steer this, never the clock.
 */
final class Portfolio {
  // Tuned on weights of like size and on heavy tails, n from 20 to 10,000 and T from 5 to 200.
  private static final double LEAST_WEIGHT = 0.04;
  // Until it has had about this much work, a method's gap says little.
  private static final double TRIAL_WORK = 500_000;
  // The weight of a method that starts slowly, while the relative gap is at least WIDE_GAP.
  private static final double SLOW_STARTER = 3;
  private static final double WIDE_GAP = 0.005;
  private static final double IDLE_HEURISTICS = 0.3;
  // Added while no bound is falling, unless the proof comes first.
  private static final double BOUNDS_STALLED = 1.5;
  // A gap that is about to shrink by this share has not stalled at all.
  private static final double FALLING = 0.25;
  private static final double BUSY_HEURISTICS = 3;
  private static final double PROOF_FIRST = 0.3;
  // Closing this share of the gap with plans, while its work doubles, makes a method fully busy.
  private static final double BUSY_GAIN = 0.005;
  // A better plan is worth this many times as much as an equally better bound.
  private static final double PLAN_OVER_BOUND = 4;

  /**
   * What one thread is to do: which of several workers it is, and whether it favours the proof.
   * Workers divide the methods that prove bounds, and each runs the heuristics with its own seed.
   */
  record Role(boolean proofFirst, int worker, int workers) {
    static Role alone(boolean proofFirst) {
      return new Role(proofFirst, 0, 1);
    }
  }

  private final Incumbent incumbent;
  private final WorkMeter meter;
  private final Role role;
  private final TrackRecord heuristics;
  private final TrackRecord heavyMoves;
  private final List<TrackRecord> provers = new ArrayList<>();
  private long leastBound;
  private TrackRecord due;
  private double soonest;

  Portfolio(ModularProblem problem, Incumbent incumbent, Role role, long seed, WorkMeter meter) {
    this.incumbent = incumbent;
    this.meter = meter;
    this.role = role;
    heuristics = track(new PrimalHeuristics(problem, incumbent, seed, meter));
    due = heuristics;
    heavyMoves = track(new HeavyNeighbourhoods(problem, incumbent, seed, meter));
    BlockDecomposition blocks = new BlockDecomposition(problem, incumbent, seed, meter);
    if (role.worker == 1 % role.workers) {
      provers.add(track(blocks));
    }
    if (role.worker == Math.min(2, role.workers - 1)) {
      provers.add(track(new HeaviestFirstSearch(problem, incumbent, seed, meter)));
    }
    if (role.worker == (role.workers > 3 ? 3 : 0)) {
      provers.add(track(new LagrangianSearch(problem, incumbent, blocks, meter)));
    }
    if (role.worker == role.workers - 1 && problem.periods > 2 * CoarseHorizon.PERIODS) {
      provers.add(
          track(
              new CoarseHorizon(
                  problem, CoarseHorizon.PERIODS, incumbent, () -> leastBound, seed, meter)));
    }
  }

  /** Runs one step of the method that is due. Takes the least bound known, and returns the new. */
  long step(long bound) {
    leastBound = bound;
    choose(Math.max(1, bound - incumbent.value()));
    due.step(meter);
    return Math.min(bound, Math.max(due.method.bound(), incumbent.value()));
  }

  private TrackRecord track(SearchMethod method) {
    return new TrackRecord(method, incumbent);
  }

  private void choose(long gap) {
    double least = (double) gap;
    double fastest = 0;
    for (TrackRecord prover : provers) {
      least = Math.min(least, prover.projectedGap());
      fastest = Math.max(fastest, prover.rate() * Math.min(1, gap / prover.projectedGap()));
    }
    soonest = Double.POSITIVE_INFINITY;
    double proving = 0;
    for (TrackRecord prover : provers) {
      double standing = least / prover.projectedGap();
      double weight = Math.max(standing * standing, Math.max(untried(prover), busy(prover, gap)));
      if (prover.method.isStarting()) {
        double urgency = Math.min(1, gap / (WIDE_GAP * leastBound));
        weight = Math.max(weight, SLOW_STARTER * urgency);
      } else if (prover.work() > 0 && Double.isFinite(prover.workAhead())) {
        proving += weight;
      }
      consider(prover, weight);
    }
    // The first worker looks after the plans, so another whose bound leads can stay with it.
    boolean proofFirst = role.proofFirst || (role.worker > 0 && least < gap);
    double scale = (proofFirst ? PROOF_FIRST : 1) * Math.max(1, proving);
    double merit = heavyMoves.gain() / (1.0 + heavyMoves.gain() + heuristics.gain());
    double idle = Math.max(scale * IDLE_HEURISTICS * merit, untried(heavyMoves) / 2);
    consider(heavyMoves, idle + scale * merit * extraWeight(heavyMoves, gap, fastest));
    double stalled = proofFirst ? 0 : BOUNDS_STALLED * Math.max(0, 1 - (1 - least / gap) / FALLING);
    consider(
        heuristics,
        scale * (IDLE_HEURISTICS + Math.max(stalled, extraWeight(heuristics, gap, fastest))));
  }

  private void consider(TrackRecord record, double weight) {
    if (record.workAhead() / weight <= soonest) {
      soonest = record.workAhead() / weight;
      due = record;
    }
  }

  /** For a heuristic that still gains, unless a prover closes the gap faster. */
  private static double extraWeight(TrackRecord record, long gap, double fastest) {
    double lead =
        PLAN_OVER_BOUND * record.rate() >= fastest ? 1 : PLAN_OVER_BOUND * record.rate() / fastest;
    return (BUSY_HEURISTICS - IDLE_HEURISTICS) * busy(record, gap) * lead;
  }

  private static double untried(TrackRecord record) {
    return Math.max(LEAST_WEIGHT, TRIAL_WORK / (TRIAL_WORK + record.work()));
  }

  private static double busy(TrackRecord record, long gap) {
    return Math.min(1, record.recentGain() / (BUSY_GAIN * gap));
  }
}
