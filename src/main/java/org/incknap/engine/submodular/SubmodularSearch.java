package org.incknap.engine.submodular;

import java.util.ArrayList;
import java.util.List;
import org.incknap.engine.function.FunctionStructure;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.Run;
import org.incknap.engine.submodular.bound.AveragedGainBound;
import org.incknap.engine.submodular.bound.LagrangianRelaxation;
import org.incknap.engine.submodular.bound.ModularRelaxation;
import org.incknap.engine.submodular.bound.PeriodBounds;
import org.incknap.engine.submodular.bound.SinglePeriodRelaxations;
import org.incknap.engine.submodular.exact.SetEnumeration;
import org.incknap.engine.submodular.exact.WideningBeams;
import org.incknap.engine.submodular.heuristic.Advice;
import org.incknap.engine.submodular.heuristic.Greedy;
import org.incknap.engine.submodular.shared.SubmodularProblem;
import org.incknap.engine.subsets.SubsetDp;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.model.StopReason;

/**
 * The ways to solve an instance whose function is monotone submodular. All start from greedy plans
 * and the bound from submodularity. What proves more depends on what is known of the function, and
 * on what fits into memory; {@link #close} chooses.
 */
public final class SubmodularSearch {
  private static final int BOUND_PREFIXES = 6;
  private static final int FAILED_ROUNDS_OF_LOCAL_SEARCH = 18;
  // Where an enumeration can follow, averages only give it caps on the periods.
  private static final int FEW_AVERAGES = 100;
  // Beyond this, relaxing some periods alone gives a good bound sooner.
  private static final long MOST_ENTRIES_FOR_ALL_PERIODS = 10_000_000;
  // Below this, greedy plans take less time than it takes to start a thread.
  private static final int LEAST_ITEMS_FOR_PARALLEL_GREEDY = 5_000;

  private final SubmodularProblem problem;
  private final Run run;
  private final long subsetWork;
  private final SearchTeam team;
  private final SearchWorker first;
  private final PeriodBounds bounds;

  SubmodularSearch(Instance instance, Run run) {
    this.run = run;
    problem = SubmodularProblem.of(instance);
    subsetWork = SubsetDp.work(instance, run.memoryBytes());
    team = new SearchTeam(problem, run, subsetWork < Long.MAX_VALUE ? 1 : run.settings().threads());
    first = team.first();
    bounds = new PeriodBounds(problem, first, first);
  }

  /** Plain period-by-period greedy, with the bound from submodularity. */
  public static void plainGreedy(Instance instance, Run run) {
    SubmodularSearch steps = new SubmodularSearch(instance, run);
    steps.boundByGains(steps.greedy(steps.first).plain().offerTo(run).order());
  }

  /** Improves plan and bound until they meet or a limit is reached. */
  public static void solve(Instance instance, Run run, boolean proofFirst) {
    new SubmodularSearch(instance, run).close(proofFirst ? 0.15 : 0.7);
  }

  /** The best of three greedy plans, and the bound from submodularity. */
  void lazyGreedy() {
    if (problem.useful.length == 0) {
      return;
    }
    Plan start = run.plan();
    Greedy farSighted = greedy(first).lazy(problem.periods - 1);
    if (run.shouldStop()) {
      run.offer(problem.plan(farSighted.guessedToTheEnd()));
      return;
    }
    farSighted.offerTo(run);
    team.advise(new Advice(problem.useful, farSighted.duals()));
    int workers =
        problem.useful.length < LEAST_ITEMS_FOR_PARALLEL_GREEDY ? 1 : Math.min(2, team.size());
    team.each(
        workers,
        worker -> {
          if (worker.index == workers - 1) {
            otherGreedyPlans(start, worker);
          }
          if (worker.index == 0) {
            boundByGains(farSighted.order());
          }
        });
  }

  /** {@link #lazyGreedy}, then local search until it stops finding better plans. */
  void localSearch() {
    lazyGreedy();
    if (!run.shouldStop()) {
      team.use(FunctionStructure.of(problem.instance.function(), problem.useful));
      searchLocally();
    }
  }

  /** {@code share} is the heuristics' work for each unit of the proof's. */
  private void close(double share) {
    lazyGreedy();
    if (run.shouldStop()) {
      return;
    }
    FunctionStructure structure = FunctionStructure.of(problem.instance.function(), problem.useful);
    team.use(structure);
    long longestStep =
        structure instanceof FunctionStructure.Plain
            ? 0
            : structure.entries() * (suitsTree(structure) ? problem.periods : 1);
    // The DP is sure to finish, but the other methods often do so far sooner, and narrow the gap.
    boolean small = subsetWork < Long.MAX_VALUE;
    new ProofPortfolio(provers(structure), team, share, longestStep / 2, run)
        .search(small ? subsetWork / 4 : Long.MAX_VALUE);
    if (small && !run.shouldStop()) {
      SubsetDp.solve(problem.instance, run);
    }
    if (!run.shouldStop()) {
      searchLocally();
      run.stop(StopReason.MEMORY_LIMIT);
    }
  }

  /** The methods that suit the instance, each with its part of the memory. */
  private List<Prover> provers(FunctionStructure structure) {
    List<Prover> provers = new ArrayList<>();
    int items = problem.useful.length;
    boolean enumerable = items <= SetEnumeration.MOST_ITEMS;
    long spare =
        team.memoryForProof()
            - (structure instanceof FunctionStructure.Plain ? 0 : relaxationBytes(structure));
    long sixteenth = Math.max(0, spare / 16);
    boolean beams = items <= WideningBeams.MOST_ITEMS && sixteenth > 0;
    if (enumerable) {
      long memory = (structure instanceof FunctionStructure.Plain ? 8 : 1) * sixteenth;
      provers.add(
          new SoloProver(0, w -> new SetEnumeration(problem, bounds, memory, w.oracle, w, w)));
    }
    if (structure instanceof FunctionStructure.Plain) {
      int rounds = enumerable ? FEW_AVERAGES : Integer.MAX_VALUE;
      provers.add(
          new SoloProver(
              0,
              w -> new AveragedGainBound(problem, bounds, w.plan(), rounds, w.seed, w.oracle, w)));
    } else if (suitsTree(structure)) {
      long memory = relaxationBytes(structure) + (beams ? 7 : 14) * sixteenth;
      provers.add(new BranchAndCut(problem, structure, team, memory));
    } else if (spare >= 0) {
      double[] duals = team.advice().duals();
      provers.add(
          new SoloProver(
              0,
              w ->
                  new SinglePeriodRelaxations(
                      problem, structure, bounds, w.plan(), duals, w.oracle, w)));
    }
    if (beams) {
      provers.add(
          new SoloProver(
              1 % team.size(), w -> new WideningBeams(problem, 6 * sixteenth, w.oracle, w, w)));
    }
    if (sixteenth > 0) {
      provers.add(
          new SoloProver(
              2 % team.size(),
              w -> new ModularRelaxation(problem, 2 * sixteenth, w.seed, w, w, w)));
    }
    return provers;
  }

  private boolean suitsTree(FunctionStructure structure) {
    return LagrangianRelaxation.bytes(structure, problem.size, problem.periods)
            < team.memoryForProof()
        && (structure.entries() * problem.periods <= MOST_ENTRIES_FOR_ALL_PERIODS
            || problem.periods == 1);
  }

  private long relaxationBytes(FunctionStructure structure) {
    return LagrangianRelaxation.bytes(
        structure, problem.size, suitsTree(structure) ? problem.periods : 1);
  }

  private void searchLocally() {
    team.each(
        team.size(), worker -> team.heuristics(worker).searchUntil(FAILED_ROUNDS_OF_LOCAL_SEARCH));
  }

  private void otherGreedyPlans(Plan start, SearchWorker worker) {
    if (problem.periods > 1) {
      greedy(worker).lazy(0).offerTo(worker);
    }
    int single = problem.useful[0];
    for (int item : problem.useful) {
      single = valueAlone(item) > valueAlone(single) ? item : single;
    }
    // An item that is small beside the plan cannot be what greedy went wrong on.
    if (valueAlone(single) > worker.value() / 20) {
      greedy(worker).startingWith(single).lazy(0).offerTo(worker);
    }
    int[] given = problem.order(problem.schedule(start));
    if (given.length > 0) {
      greedy(worker).startingWith(given).lazy(0).offerTo(worker);
    }
  }

  private void boundByGains(int[] order) {
    if (!first.shouldStop()) {
      // In integers, so it can be the tighter one where items hardly overlap.
      first.offerBound(
          ModularProblem.of(problem.instance.modularization(problem.useful)).fractionalBound());
      if (first.oracle.canValue(problem.useful.length)) {
        bounds.cap(first.oracle.value(problem.useful.clone()));
      }
      bounds.offerPrefixes(order, BOUND_PREFIXES, first.oracle);
    }
  }

  private Greedy greedy(SearchWorker worker) {
    return new Greedy(problem, worker.oracle, worker);
  }

  private long valueAlone(int item) {
    return problem.instance.profit(item)
        * problem.payout[problem.horizon.firstPeriodHolding(problem.weight[item])];
  }
}
