package org.incknap.engine.anytime;

import org.incknap.engine.beam.Planner;
import org.incknap.engine.knapsack.Knapsack;
import org.incknap.engine.knapsack.Packing;
import org.incknap.engine.problem.DensityGreedy;
import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.proof.Prover;
import org.incknap.engine.run.Run;
import org.incknap.model.StopReason;

/** Shares the work on a modular problem between finding plans and proving bounds. */
final class ModularSearch {
  // An idle step counts for much, so that a prover with nothing to try cannot hog the time.
  private static final long IDLE_STEP = 1000;

  private final ModularProblem problem;
  private final Run search;
  private long nextOffer;

  ModularSearch(ModularProblem problem, Run search) {
    this.problem = problem;
    this.search = search;
  }

  /** Runs until the search says to stop. */
  void run(WorkShares shares) {
    int[] greedy = DensityGreedy.schedule(problem);
    search.offer(problem.plan(greedy));
    search.offerBound(problem.fractionalBound());
    if (search.shouldStop()) {
      return;
    }
    if (problem.periods == 1) {
      solveOnePeriod();
    } else {
      Incumbent incumbent = new Incumbent(problem, greedy);
      // With many close periods, greedy spends its room on poor small items, and the LP's order
      // wins.
      incumbent.absorb(problem.scheduleByRank(item -> 0));
      alternate(incumbent, shares);
    }
  }

  private void solveOnePeriod() {
    Knapsack knapsack = new Knapsack(problem.profit, problem.weight, problem.capacity[0], search);
    for (boolean open = true; open; ) {
      open = knapsack.improve();
      Packing packing = knapsack.packing();
      int[] schedule = problem.emptySchedule();
      for (int item : packing.items()) {
        schedule[item] = 0;
      }
      search.offer(problem.plan(schedule));
      search.offerBound(problem.offset + problem.delta[0] * packing.bound());
    }
    // Unless the search has stopped already, the knapsack ran out of room.
    search.stop(StopReason.MEMORY_LIMIT);
  }

  private void alternate(Incumbent incumbent, WorkShares shares) {
    Planner planner = new Planner(problem, incumbent, search);
    Prover prover = new Prover(problem, incumbent, search);
    while (!search.spend(1)) {
      long start = search.work();
      long value = incumbent.value();
      long bound = search.bound();
      boolean idle = false;
      if (shares.isProofNext()) {
        idle = !prover.step();
      } else {
        planner.step();
      }
      long work = search.work() - start + (idle ? IDLE_STEP : 0);
      shares.book(work, incumbent.value() > value, search.bound() < bound, prover.isStarting());
      if (search.work() >= nextOffer || incumbent.value() == search.bound()) {
        offer(incumbent);
      }
    }
    offer(incumbent);
    prover.exchange();
  }

  /** An offer takes a pass over all items, so it is followed by a pause. */
  private void offer(Incumbent incumbent) {
    if (incumbent.value() > search.value()) {
      long cost = 20L * (problem.size + problem.periods);
      search.offer(problem.plan(incumbent.schedule()));
      search.spend(cost);
      nextOffer = search.work() + 20 * cost;
    }
  }
}
