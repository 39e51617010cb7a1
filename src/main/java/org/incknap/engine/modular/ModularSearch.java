package org.incknap.engine.modular;

import org.incknap.engine.beam.PrimalHeuristics;
import org.incknap.engine.dp.BlockDecomposition;
import org.incknap.engine.knapsack.Knapsack;
import org.incknap.engine.knapsack.Packing;
import org.incknap.engine.problem.DensityGreedy;
import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.BoundSink;
import org.incknap.engine.run.PlanSink;
import org.incknap.engine.run.WorkMeter;
import org.jspecify.annotations.Nullable;

/**
 * Solves a modular problem: the greedy schedule and the LP bound at once, then {@link
 * PrimalHeuristics} and {@link BlockDecomposition} in turn until they meet or the meter says stop.
 */
public final class ModularSearch {
  // An idle step counts for much, so that a proof with nothing to try cannot hog the time.
  private static final long IDLE_STEP = 1000;

  private final ModularProblem problem;
  private final long seed;
  private final WorkMeter meter;
  private final BoundSink bounds;
  private final @Nullable PlanSink plans;
  private long nextOffer;

  /** Without {@code plans}, the problem is a relaxation, and only its bounds are offered. */
  public ModularSearch(
      ModularProblem problem,
      long seed,
      WorkMeter meter,
      BoundSink bounds,
      @Nullable PlanSink plans) {
    this.problem = problem;
    this.seed = seed;
    this.meter = meter;
    this.bounds = bounds;
    this.plans = plans;
  }

  /** Runs until the meter says to stop, or the bound can fall no further within the memory cap. */
  public void solve(boolean proofFirst) {
    int[] greedy = DensityGreedy.schedule(problem);
    offer(greedy);
    bounds.offerBound(problem.fractionalBound());
    if (meter.shouldStop() || problem.periods == 0) {
      return;
    }
    if (problem.periods == 1) {
      solveOnePeriod();
    } else {
      Incumbent incumbent = new Incumbent(problem, greedy);
      // With many close periods, greedy fills its room with poor items, and the LP's order wins.
      incumbent.absorb(problem.scheduleByRank(item -> 0));
      alternate(incumbent, new WorkShares(proofFirst));
    }
  }

  private void solveOnePeriod() {
    Knapsack knapsack = new Knapsack(problem.profit, problem.weight, problem.capacity[0], meter);
    for (boolean again = true; again; ) {
      again = knapsack.improve();
      Packing packing = knapsack.packing();
      offer(packing.schedule(problem.size, 0, 1));
      bounds.offerBound(problem.offset + problem.delta[0] * packing.bound());
    }
  }

  private void alternate(Incumbent incumbent, WorkShares shares) {
    PrimalHeuristics heuristics = new PrimalHeuristics(problem, incumbent, seed, meter);
    BlockDecomposition proof = new BlockDecomposition(problem, incumbent, seed, meter, bounds);
    while (!meter.spend(1) && (plans != null || incumbent.value() < bounds.bound())) {
      long start = meter.work();
      long value = incumbent.value();
      long bound = bounds.bound();
      boolean idle = false;
      if (shares.isProofNext()) {
        idle = !proof.step();
      } else {
        heuristics.step();
      }
      long work = meter.work() - start + (idle ? IDLE_STEP : 0);
      shares.book(work, incumbent.value() > value, bounds.bound() < bound, proof.isStarting());
      if (meter.work() >= nextOffer || incumbent.value() == bounds.bound()) {
        offerIfBetter(incumbent);
      }
    }
    offerIfBetter(incumbent);
    proof.exchange();
  }

  private void offer(int[] schedule) {
    if (plans != null) {
      plans.offer(problem.plan(schedule));
    }
  }

  /** An offer takes a pass over all items, so it is followed by a pause. */
  private void offerIfBetter(Incumbent incumbent) {
    if (plans != null && incumbent.value() > plans.value()) {
      long cost = 20L * (problem.size + problem.periods);
      offer(incumbent.schedule());
      meter.spend(cost);
      nextOffer = meter.work() + 20 * cost;
    }
  }
}
