package org.incknap.solve.anytime;

import org.incknap.model.StopReason;
import org.incknap.solve.Search;
import org.incknap.solve.beam.Planner;
import org.incknap.solve.knapsack.Knapsack;
import org.incknap.solve.knapsack.Packing;
import org.incknap.solve.modular.DensityGreedy;
import org.incknap.solve.modular.Incumbent;
import org.incknap.solve.modular.ModularProblem;
import org.incknap.solve.proof.Prover;

/** Shares the work on a modular problem between finding plans and proving bounds. */
final class ModularSearch {
  private static final double FIRST_PROOF_SHARE = 0.6;
  // An idle step counts for much, so that a prover with nothing to try cannot hog the time.
  private static final long IDLE_STEP = 1000;

  private final ModularProblem problem;
  private final Search search;
  private long nextOffer;

  ModularSearch(ModularProblem problem, Search search) {
    this.problem = problem;
    this.search = search;
  }

  /** Runs until the search says to stop, giving this share of the work to the proof. */
  void run(double proofShare) {
    int[] greedy = DensityGreedy.schedule(problem);
    search.offer(problem.plan(greedy));
    search.offerBound(problem.fractionalBound());
    if (search.shouldStop()) {
      return;
    }
    if (problem.periods == 1) {
      solveOnePeriod();
    } else {
      alternate(new Incumbent(problem, greedy), proofShare);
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

  private void alternate(Incumbent incumbent, double proofShare) {
    Planner planner = new Planner(problem, incumbent, search);
    Prover prover = new Prover(problem, incumbent, search);
    double plansAhead = 0;
    while (!search.spend(1)) {
      long start = search.work();
      double share = prover.isStarting() ? Math.max(FIRST_PROOF_SHARE, proofShare) : proofShare;
      if (plansAhead > 0) {
        long spent = prover.step() ? search.work() - start : IDLE_STEP;
        plansAhead -= spent * (1 - share);
      } else {
        planner.step();
        plansAhead += (search.work() - start) * share;
      }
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
