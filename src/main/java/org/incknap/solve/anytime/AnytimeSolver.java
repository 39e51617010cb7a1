package org.incknap.solve.anytime;

import org.incknap.model.Instance;
import org.incknap.model.StopReason;
import org.incknap.solve.Options;
import org.incknap.solve.Search;
import org.incknap.solve.Solver;
import org.incknap.solve.beam.Planner;
import org.incknap.solve.knapsack.Knapsack;
import org.incknap.solve.knapsack.Packing;
import org.incknap.solve.modular.DensityGreedy;
import org.incknap.solve.modular.Incumbent;
import org.incknap.solve.modular.ModularProblem;
import org.incknap.solve.proof.Prover;
import org.incknap.solve.submodular.SubmodularSearch;

/** A plan at once, then better plans and tighter bounds until they meet or a limit is reached. */
public final class AnytimeSolver implements Solver {
  /** Shares its effort between plans and bounds. */
  public static final Solver AUTO = new AnytimeSolver("auto", false);

  /** Spends most of its effort on the proof. */
  public static final Solver EXACT = new AnytimeSolver("exact", true);

  private final String name;
  private final boolean proofFirst;

  private AnytimeSolver(String name, boolean proofFirst) {
    this.name = name;
    this.proofFirst = proofFirst;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String guarantee() {
    return "optimal, or within epsilon, unless a limit stops it; "
        + (proofFirst
            ? "most effort goes to the proof"
            : "effort is shared between plans and bounds");
  }

  @Override
  public double ratio(Instance instance, Options options) {
    return 1 - options.limits().epsilon();
  }

  @Override
  public boolean acceptsSubmodular(Instance instance) {
    return true;
  }

  @Override
  public void solve(Instance instance, Search search) {
    if (instance.isModular()) {
      solveModular(ModularProblem.of(instance), search);
    } else if (proofFirst) {
      SubmodularSearch.prove(instance, search);
    } else {
      SubmodularSearch.solve(instance, search);
    }
  }

  private void solveModular(ModularProblem problem, Search search) {
    int[] greedy = DensityGreedy.schedule(problem);
    search.offer(problem.plan(greedy));
    search.offerBound(problem.fractionalBound());
    if (search.shouldStop()) {
      return;
    }
    if (problem.periods == 1) {
      solveOnePeriod(problem, search);
    } else {
      alternate(problem, new Incumbent(problem, greedy), search);
    }
  }

  private void alternate(ModularProblem problem, Incumbent incumbent, Search search) {
    Planner planner = new Planner(problem, incumbent, search);
    Prover prover = new Prover(problem, incumbent, search);
    double proofShare = proofFirst ? 0.85 : 0.3;
    long offerCost = 20L * (problem.size + problem.periods);
    long nextOffer = 0;
    double planLead = 0;
    while (!search.spend(1)) {
      long start = search.work();
      if (planLead > 0) {
        // An idle step counts for much, so that a prover with nothing to try cannot hog the time.
        long spent = prover.step() ? search.work() - start : 1000;
        planLead -= spent * (1 - proofShare);
      } else {
        planner.step();
        planLead += (search.work() - start) * proofShare;
      }
      // An offer takes a pass over all items, so small gains are saved up.
      if (incumbent.value() > search.value()
          && (search.work() >= nextOffer || incumbent.value() == search.bound())) {
        search.offer(problem.plan(incumbent.schedule()));
        search.spend(offerCost);
        nextOffer = search.work() + 20 * offerCost;
      }
    }
    if (incumbent.value() > search.value()) {
      search.offer(problem.plan(incumbent.schedule()));
    }
    prover.exchange();
  }

  private static void solveOnePeriod(ModularProblem problem, Search search) {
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
    search.stop(StopReason.MEMORY_LIMIT);
  }
}
