package org.incknap.engine.submodular;

import java.util.List;
import java.util.stream.IntStream;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.Run;
import org.incknap.engine.submodular.bound.AveragedGainBound;
import org.incknap.engine.submodular.bound.LagrangianRelaxation;
import org.incknap.engine.submodular.bound.PeriodBounds;
import org.incknap.engine.submodular.bound.SinglePeriodRelaxations;
import org.incknap.engine.submodular.exact.BranchAndBound;
import org.incknap.engine.submodular.exact.SetEnumeration;
import org.incknap.engine.submodular.heuristic.Annealing;
import org.incknap.engine.submodular.heuristic.Greedy;
import org.incknap.engine.submodular.heuristic.HeuristicPortfolio;
import org.incknap.engine.submodular.shared.MeteredOracle;
import org.incknap.engine.submodular.shared.RowStructure;
import org.incknap.engine.submodular.shared.SubmodularProblem;
import org.incknap.engine.subsets.SubsetDp;
import org.incknap.model.Instance;
import org.incknap.model.StopReason;
import org.jspecify.annotations.Nullable;

/** The ways to solve an instance whose function is monotone submodular. */
public final class SubmodularSearch {
  private static final int BOUND_PREFIXES = 6;
  private static final int FAILED_ROUNDS_OF_LOCAL_SEARCH = 18;
  private static final long TRIAL_OF_SET_SEARCH = 2_000_000;
  private static final int MIXED_PERIODS = 7;
  private static final int FEW_MIXES = 100;
  // Beyond this, relaxing some periods alone gives a good bound sooner.
  private static final long MOST_ENTRIES_FOR_ALL_PERIODS = 6_000_000;

  private final SubmodularProblem problem;
  private final Run run;
  private final long seed;
  private final MeteredOracle oracle;
  private final PeriodBounds bounds;
  private int[] order = {};
  private double[] duals = {};

  SubmodularSearch(Instance instance, Run run) {
    this.run = run;
    seed = run.settings().seed();
    problem = SubmodularProblem.of(instance);
    oracle = new MeteredOracle(instance, run.oracle(), run);
    bounds = new PeriodBounds(problem, run, run);
  }

  /** Plain period-by-period greedy, with the bound from submodularity. */
  public static void plainGreedy(Instance instance, Run run) {
    SubmodularSearch steps = new SubmodularSearch(instance, run);
    steps.order = steps.greedy().plain().offerTo(run).order();
    steps.boundByGains();
  }

  /** Improves plan and bound until they meet or a limit is reached. */
  public static void solve(Instance instance, Run run) {
    new SubmodularSearch(instance, run).close(0.7);
  }

  /** As {@link #solve}, with most of the effort on the proof. */
  public static void prove(Instance instance, Run run) {
    new SubmodularSearch(instance, run).close(0.15);
  }

  /** The best of three greedy plans, and the bound from submodularity. */
  void lazyGreedy() {
    if (problem.useful.length == 0) {
      return;
    }
    Greedy farSighted = greedy().lazy(problem.periods - 1);
    if (run.shouldStop()) {
      run.offer(problem.plan(farSighted.guessedToTheEnd()));
      return;
    }
    order = farSighted.offerTo(run).order();
    duals = farSighted.duals();
    if (problem.periods > 1) {
      greedy().lazy(0).offerTo(run);
    }
    int single = problem.useful[0];
    for (int item : problem.useful) {
      single = valueAlone(item) > valueAlone(single) ? item : single;
    }
    // An item that is small beside the plan cannot be what greedy went wrong on.
    if (valueAlone(single) > run.value() / 20) {
      greedy().startingWith(single).lazy(0).offerTo(run);
    }
    boundByGains();
  }

  /** {@link #lazyGreedy}, then annealing until it stops finding better plans. */
  void localSearch() {
    lazyGreedy();
    if (!run.shouldStop()) {
      heuristics(RowStructure.of(problem), 1).annealUntil(FAILED_ROUNDS_OF_LOCAL_SEARCH);
    }
  }

  private void close(double annealingShare) {
    lazyGreedy();
    RowStructure structure = run.shouldStop() ? null : RowStructure.of(problem);
    if (run.shouldStop()) {
      return;
    }
    HeuristicPortfolio heuristics = heuristics(structure, annealingShare);
    int items = problem.useful.length;
    long subsetWork = SubsetDp.work(problem.instance, run.memoryBytes());
    searchSets(heuristics, subsetWork < Long.MAX_VALUE ? subsetWork / 4 : TRIAL_OF_SET_SEARCH);
    if (subsetWork < Long.MAX_VALUE && !run.shouldStop()) {
      SubsetDp.solve(problem.instance, run);
    }
    if (structure == null) {
      mix(heuristics, items <= SetEnumeration.MOST_ITEMS ? FEW_MIXES : Integer.MAX_VALUE);
      searchSets(heuristics, Long.MAX_VALUE);
    } else if (!run.shouldStop()) {
      relax(structure, heuristics);
    }
  }

  private void searchSets(HeuristicPortfolio heuristics, long work) {
    if (problem.useful.length <= SetEnumeration.MOST_ITEMS
        && !run.shouldStop()
        && new SetEnumeration(problem, bounds, oracle, run, run, heuristics::takeTurn)
            .prove(work)) {
      run.offerBound(run.value());
    }
  }

  /** Tightens the bounds of a few periods, spread by delta, by asking the function alone. */
  void mix(HeuristicPortfolio heuristics, int rounds) {
    List<AveragedGainBound> mixtures =
        IntStream.range(1, MIXED_PERIODS + 1)
            .map(problem::spreadPeriod)
            .distinct()
            .mapToObj(t -> new AveragedGainBound(problem, t, run.plan(), seed, oracle, run))
            .toList();
    for (int round = 0; round < rounds && !run.shouldStop(); round++) {
      mixtures.forEach(mixture -> mixture.step(bounds));
      heuristics.takeTurn();
    }
  }

  private void relax(RowStructure structure, HeuristicPortfolio heuristics) {
    long spare =
        run.memoryBytes() - LagrangianRelaxation.bytes(structure, problem.size, problem.periods);
    long entries = ((long) structure.cover().row.length + structure.cover().rows) * problem.periods;
    if (spare > 0 && (entries <= MOST_ENTRIES_FOR_ALL_PERIODS || problem.periods == 1)) {
      int[] schedule = problem.schedule(run.plan());
      var lp = new LagrangianRelaxation(problem, structure, schedule, duals, run);
      new BranchAndBound(lp, spare, heuristics, oracle, run).run();
    } else if (LagrangianRelaxation.bytes(structure, problem.size, 1) <= run.memoryBytes()) {
      relaxSinglePeriods(structure, heuristics);
    } else {
      heuristics.annealUntil(FAILED_ROUNDS_OF_LOCAL_SEARCH);
      run.stop(StopReason.MEMORY_LIMIT);
    }
  }

  void relaxSinglePeriods(RowStructure structure, HeuristicPortfolio heuristics) {
    var singlePeriods =
        new SinglePeriodRelaxations(problem, structure, bounds, run.plan(), oracle, run);
    while (!run.shouldStop()) {
      singlePeriods.visit(duals, run.value());
      heuristics.takeTurn();
    }
  }

  HeuristicPortfolio heuristics(@Nullable RowStructure structure, double share) {
    Annealing annealing = new Annealing(problem, structure, oracle, run, seed);
    annealing.advise(problem.useful, duals);
    return new HeuristicPortfolio(problem, annealing, share, oracle, run, run);
  }

  private void boundByGains() {
    if (!run.shouldStop()) {
      // In integers, so it can be the tighter one where items hardly overlap.
      run.offerBound(
          ModularProblem.of(problem.instance.modularization(problem.useful)).fractionalBound());
      if (oracle.canValue(problem.useful.length)) {
        bounds.cap(oracle.value(problem.useful.clone()));
      }
      bounds.offerPrefixes(order, BOUND_PREFIXES, oracle);
    }
  }

  private Greedy greedy() {
    return new Greedy(problem, oracle, run);
  }

  private long valueAlone(int item) {
    return problem.instance.profit(item)
        * problem.payout[problem.horizon.firstPeriodHolding(problem.weight[item])];
  }
}
