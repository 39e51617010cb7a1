package org.incknap.engine.submodular;

import java.util.List;
import java.util.stream.IntStream;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.Run;
import org.incknap.model.Instance;
import org.incknap.model.StopReason;
import org.jspecify.annotations.Nullable;

/** The ways to solve an instance whose function is monotone submodular. */
public final class SubmodularSearch {
  private static final int BOUND_PREFIXES = 6;
  private static final int FAILED_ROUNDS_OF_LOCAL_SEARCH = 18;
  // Up to here the search over sets is quick, and unlike the relaxation it is exact on ties.
  private static final int FEW_ITEMS = 22;
  private static final long TRIAL_OF_SET_SEARCH = 2_000_000;
  private static final int MIXED_PERIODS = 7;
  private static final int FEW_MIXES = 100;
  // Beyond this, relaxing some periods alone gives a good bound sooner.
  private static final long MOST_ENTRIES_FOR_ALL_PERIODS = 6_000_000;

  private final Problem problem;
  private final Run search;
  private final Oracle oracle;
  private final PeriodBounds bounds;
  private int[] order = {};
  private double[] prices = {};

  SubmodularSearch(Instance instance, Run search) {
    this.search = search;
    problem = new Problem(instance);
    oracle = new Oracle(instance, search);
    bounds = new PeriodBounds(problem, search);
  }

  /** Plain period-by-period greedy, with the bound from submodularity. */
  public static void plainGreedy(Instance instance, Run search) {
    SubmodularSearch run = new SubmodularSearch(instance, search);
    run.order = run.greedy().plain().offer().order();
    run.boundByGains();
  }

  /** Improves plan and bound until they meet or a limit is reached. */
  public static void solve(Instance instance, Run search) {
    new SubmodularSearch(instance, search).close(0.7);
  }

  /** As {@link #solve}, with most of the effort on the proof. */
  public static void prove(Instance instance, Run search) {
    new SubmodularSearch(instance, search).close(0.15);
  }

  /** The best of three greedy plans, and the bound from submodularity. */
  void lazyGreedy() {
    if (problem.useful.length == 0) {
      return;
    }
    Greedy farSighted = greedy().lazy(problem.periods - 1);
    if (search.shouldStop()) {
      search.offer(problem.plan(farSighted.guessedToTheEnd()));
      return;
    }
    order = farSighted.offer().order();
    prices = farSighted.prices();
    if (problem.periods > 1) {
      greedy().lazy(0).offer();
    }
    int single = problem.useful[0];
    for (int item : problem.useful) {
      single = valueAlone(item) > valueAlone(single) ? item : single;
    }
    // An item that is small beside the plan cannot be what greedy went wrong on.
    if (valueAlone(single) > search.value() / 20) {
      greedy().startingWith(single).lazy(0).offer();
    }
    boundByGains();
  }

  /** {@link #lazyGreedy}, then annealing until it stops finding better plans. */
  void localSearch() {
    lazyGreedy();
    if (!search.shouldStop()) {
      improver(Structure.of(problem), 1).annealUntil(FAILED_ROUNDS_OF_LOCAL_SEARCH);
    }
  }

  private void close(double annealingShare) {
    lazyGreedy();
    if (search.shouldStop()) {
      return;
    }
    Structure structure = Structure.of(problem);
    if (search.shouldStop()) {
      return;
    }
    Improver improver = improver(structure, annealingShare);
    searchSets(improver, problem.useful.length <= FEW_ITEMS ? Long.MAX_VALUE : TRIAL_OF_SET_SEARCH);
    if (structure == null) {
      mix(improver, problem.useful.length <= SetSearch.MOST_ITEMS ? FEW_MIXES : Integer.MAX_VALUE);
      searchSets(improver, Long.MAX_VALUE);
    } else if (!search.shouldStop()) {
      relax(structure, improver);
    }
  }

  private void searchSets(Improver improver, long work) {
    if (problem.useful.length <= SetSearch.MOST_ITEMS && !search.shouldStop()) {
      new SetSearch(problem, bounds, oracle, search, improver::takeTurn).run(work);
    }
  }

  /** Tightens the bounds of a few periods, spread by delta, by asking the function alone. */
  void mix(Improver improver, int rounds) {
    List<MixedBound> mixtures =
        IntStream.range(1, MIXED_PERIODS + 1)
            .map(problem::spreadPeriod)
            .distinct()
            .mapToObj(t -> new MixedBound(problem, t, oracle, search))
            .toList();
    for (int round = 0; round < rounds && !search.shouldStop(); round++) {
      mixtures.forEach(mixture -> mixture.step(bounds));
      improver.takeTurn();
    }
  }

  private void relax(Structure structure, Improver improver) {
    long spare = search.memoryBytes() - Relaxation.bytes(structure, problem.size, problem.periods);
    long entries = ((long) structure.cover.row.length + structure.cover.rows) * problem.periods;
    if (spare > 0 && (entries <= MOST_ENTRIES_FOR_ALL_PERIODS || problem.periods == 1)) {
      int[] schedule = problem.schedule(search.plan());
      Relaxation state = new Relaxation(problem, structure, schedule, prices, search);
      new BranchAndBound(state, spare, improver, oracle, search).run();
    } else if (Relaxation.bytes(structure, problem.size, 1) <= search.memoryBytes()) {
      sweep(structure, improver);
    } else {
      improver.annealUntil(FAILED_ROUNDS_OF_LOCAL_SEARCH);
      search.stop(StopReason.MEMORY_LIMIT);
    }
  }

  void sweep(Structure structure, Improver improver) {
    Sweep sweep = new Sweep(problem, structure, bounds, oracle, search);
    while (!search.shouldStop()) {
      sweep.visit(prices);
      improver.takeTurn();
    }
  }

  Improver improver(@Nullable Structure structure, double share) {
    Annealing annealing = new Annealing(problem, structure, prices, oracle, search);
    return new Improver(problem, annealing, share, oracle, search);
  }

  private void boundByGains() {
    if (!search.shouldStop()) {
      // In integers, so it can be the tighter one where items hardly overlap.
      search.offerBound(ModularProblem.of(problem.instance).fractionalBound());
      if (oracle.canValue(problem.useful.length)) {
        bounds.cap(oracle.value(problem.useful.clone()));
      }
      bounds.offerPrefixes(order, BOUND_PREFIXES, oracle);
    }
  }

  private Greedy greedy() {
    return new Greedy(problem, oracle, search);
  }

  private long valueAlone(int item) {
    return problem.instance.profit(item)
        * problem.payout[problem.periodHolding(problem.weight[item])];
  }
}
