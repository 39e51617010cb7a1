package org.incknap.engine.modular;

import java.util.function.BooleanSupplier;
import org.incknap.engine.knapsack.Knapsack;
import org.incknap.engine.knapsack.Packing;
import org.incknap.engine.modular.Portfolio.Role;
import org.incknap.engine.modular.dp.WorkBudget;
import org.incknap.engine.problem.DensityGreedy;
import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.BoundSink;
import org.incknap.engine.run.PlanSink;
import org.incknap.engine.run.Run;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.subsets.SubsetDp;
import org.incknap.model.Instance;
import org.jspecify.annotations.Nullable;

/**
 * Solves a modular problem: the greedy schedule and the LP bound at once, then a {@link Portfolio}
 * of methods until plan and bound meet or the meter says stop. A plan that the sink already holds,
 * or gets from elsewhere, is taken over and improved.
 */
public final class ModularSearch {
  // Beyond the four kinds of method, more workers only add heuristics with other seeds.
  private static final int MOST_WORKERS = 8;
  // What a worker takes for each item and period, apart from its tables.
  private static final int BYTES_PER_ITEM = 64;

  // What one thread proves in milliseconds is not worth starting others for.
  private static final int SMALL = 500;
  private static final long WORK_ALONE = 2_000_000;

  private final ModularProblem problem;
  private final long seed;
  private final WorkMeter meter;
  private final BoundSink bounds;
  private final @Nullable PlanSink plans;
  private long nextExchange;
  // The value of the last plan that was given to the sink or taken from it.
  private long exchanged;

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

  /** Searches on one thread until {@code done} holds, or for at most about this much work. */
  public static void certify(ModularProblem problem, Run run, long maxWork, BooleanSupplier done) {
    ModularSearch search =
        new ModularSearch(problem, run.settings().seed(), WorkBudget.of(run, maxWork), run, run);
    Incumbent incumbent = search.begin(done);
    if (incumbent != null) {
      search.improve(incumbent, Role.alone(false), done);
    }
  }

  /** Improves plan and bound until they meet or a limit is reached. */
  public static void solve(Instance instance, Run run, boolean proofFirst) {
    ModularProblem problem = ModularProblem.of(instance);
    long subsetWork = SubsetDp.work(instance, run.memoryBytes());
    if (subsetWork == Long.MAX_VALUE) {
      solve(problem, run, proofFirst);
    } else {
      // The search is nearly always quicker, but only the DP over subsets is sure to end.
      certify(problem, run, subsetWork, () -> false);
      if (!run.shouldStop()) {
        SubsetDp.solve(instance, run);
      }
    }
  }

  /** Searches with all the run's threads, each with methods of its own. */
  public static void solve(ModularProblem problem, Run run, boolean proofFirst) {
    ModularSearch alone = on(problem, run);
    long share = run.memoryBytes() / (BYTES_PER_ITEM * (problem.size + problem.periods + 1L));
    int workers = (int) Math.min(Math.min(run.settings().threads(), MOST_WORKERS), share);
    if (workers <= 1) {
      alone.solve(proofFirst);
      return;
    }
    if (problem.size + problem.periods < SMALL) {
      certify(problem, run, WORK_ALONE, () -> false);
    }
    Incumbent first = alone.begin(() -> false);
    if (first != null) {
      int[] start = first.schedule();
      run.inParallel(
          workers,
          (worker, index) ->
              on(problem, worker)
                  .improve(
                      new Incumbent(problem, start),
                      new Role(proofFirst, index, workers),
                      () -> false));
    }
  }

  /** Runs until the meter says to stop, or the bound can fall no further within the memory cap. */
  public void solve(boolean proofFirst) {
    Incumbent incumbent = begin(() -> false);
    if (incumbent != null) {
      improve(incumbent, Role.alone(proofFirst), () -> false);
    }
  }

  private static ModularSearch on(ModularProblem problem, Run run) {
    return new ModularSearch(problem, run.settings().seed(), run, run, run);
  }

  /** Offers the first plan and bound, and solves a single period. Null if no more is to be done. */
  private @Nullable Incumbent begin(BooleanSupplier done) {
    int[] greedy = DensityGreedy.schedule(problem);
    int[] given = plans != null && plans.value() > 0 ? problem.schedule(plans.plan()) : null;
    offer(greedy);
    bounds.offerBound(problem.fractionalBound());
    if (meter.shouldStop() || problem.periods == 0 || done.getAsBoolean()) {
      return null;
    }
    if (problem.periods == 1) {
      solveOnePeriod(done);
      return null;
    }
    Incumbent incumbent = Incumbent.from(problem, greedy);
    if (given != null) {
      incumbent.absorb(given);
    }
    return incumbent;
  }

  private void solveOnePeriod(BooleanSupplier done) {
    Knapsack knapsack = new Knapsack(problem.profit, problem.weight, problem.capacity[0], meter);
    for (boolean again = true; again && !done.getAsBoolean(); ) {
      again = knapsack.improve();
      Packing packing = knapsack.packing();
      offer(packing.schedule(problem.size, 0, 1));
      bounds.offerBound(problem.offset + problem.delta[0] * packing.bound());
    }
  }

  private void improve(Incumbent incumbent, Role role, BooleanSupplier done) {
    if (role.worker() == 0) {
      offerBound(CoreSearch.run(problem, incumbent, seed, meter));
    }
    if (incumbent.value() < bounds.bound()) {
      Portfolio portfolio = new Portfolio(problem, incumbent, role, seed, meter);
      while (!meter.spend(4) && incumbent.value() < bounds.bound() && !done.getAsBoolean()) {
        offerBound(portfolio.step(bounds.bound()));
        if (meter.work() >= nextExchange) {
          exchange(incumbent);
        }
      }
    }
    exchange(incumbent);
  }

  private void offerBound(long proven) {
    if (proven < bounds.bound()) {
      bounds.offerBound(proven);
    }
  }

  /** Takes the sink's plan if it is new, and offers the incumbent if it is better. */
  private void exchange(Incumbent incumbent) {
    if (plans == null) {
      return;
    }
    long start = meter.work();
    long cost = 20L * (problem.size + problem.periods);
    if (plans.value() > exchanged) {
      exchanged = plans.value();
      incumbent.adopt(problem.schedule(plans.plan()));
      meter.spend(cost);
    }
    if (incumbent.value() > plans.value()) {
      offer(incumbent.schedule());
      meter.spend(cost);
    }
    // Each takes a pass over all items, so a pause follows.
    nextExchange = meter.work() + 20 * (meter.work() - start);
  }

  private void offer(int[] schedule) {
    if (plans != null) {
      exchanged = Math.max(exchanged, plans.offer(problem.plan(schedule)));
    }
  }
}
