package org.incknap.engine.submodular;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.incknap.engine.function.FunctionStructure;
import org.incknap.engine.search.MethodRow;
import org.incknap.engine.search.MethodTable;
import org.incknap.engine.submodular.bound.AveragedGainBound;
import org.incknap.engine.submodular.bound.GainBound;
import org.incknap.engine.submodular.bound.LagrangianRelaxation;
import org.incknap.engine.submodular.bound.ModularRelaxation;
import org.incknap.engine.submodular.bound.SinglePeriodRelaxations;
import org.incknap.engine.submodular.heuristic.Annealing;
import org.incknap.engine.submodular.heuristic.GreedyPlans;
import org.incknap.engine.submodular.heuristic.HeatBath;
import org.incknap.engine.submodular.heuristic.LpRounding;
import org.incknap.engine.submodular.heuristic.RuinAndRecreate;
import org.incknap.engine.submodular.heuristic.TabuSearch;
import org.incknap.engine.submodular.problem.SubmodularWorkspace;
import org.incknap.engine.submodular.tree.BranchAndCut;
import org.incknap.engine.submodular.tree.SetEnumeration;
import org.incknap.engine.submodular.tree.WideningBeams;
import org.incknap.engine.subsets.SubsetDp;

/** The methods for monotone submodular functions that are not all-or-nothing. */
public final class SubmodularMethods {
  // Shares of a worker's memory.
  private static final double RELAXATION_MEMORY = 0.6;
  private static final double SEARCH_MEMORY = 0.2;
  // The DP's tables take two thirds, against the one third that the others then keep.
  private static final double SUBSET_SCRATCH = 2;
  // It is sure to finish, but the others often do so far sooner, and get a tenth of its work first.
  private static final double SUBSET_WORK = 10;
  // The heuristics soon find nearly all that they will, while bounds go on falling. Where the
  // proof comes first, the scheduler has cut their share already.
  private static final double BOUNDS_WORK = 2.5;
  // Beyond this, relaxing some periods alone gives a good bound sooner.
  private static final long MOST_ENTRIES_FOR_ALL_PERIODS = 10_000_000;

  /** Those of {@code lazy-greedy}. */
  static final List<MethodRow<SubmodularWorkspace>> GREEDY =
      List.of(
          first("greedy", "fills each period by gain per weight", GreedyPlans::lazy),
          first(
                  "far-sighted-greedy",
                  "greedy against the last capacity alone",
                  GreedyPlans::farSighted)
              .when("several periods", w -> w.problem.periods > 1),
          first(
              "best-item-greedy",
              "greedy after the item that earns most alone",
              GreedyPlans::fromBestItem),
          first(
              "lp-bound",
              "fills each period with fractions of items, densest first",
              GainBound::offerProfits),
          first(
              "gain-bound",
              "a fractional knapsack on the gains at a few sets",
              GainBound::offerGains));

  /** Those that {@code local-search} adds. */
  static final List<MethodRow<SubmodularWorkspace>> LOCAL_SEARCH =
      List.of(
          plans("annealing", "simulated annealing over insertion periods", Annealing::new)
              .withMemory(SEARCH_MEMORY / 2),
          plans(
                  "heat-bath",
                  "annealing that draws each item's period from all that fit",
                  (w, bytes) -> new HeatBath(w))
              .when(
                  "coverage by 300 or more small sets, up to 30 periods",
                  w -> HeatBath.pays(w, share(w, SEARCH_MEMORY)))
              .withMemory(SEARCH_MEMORY),
          plans(
                  "tabu-search",
                  "makes the best shift or swap that is not tabu",
                  (w, bytes) -> new TabuSearch(w))
              .when(
                  "coverage that holds few items, of like weights",
                  w -> TabuSearch.pays(w, share(w, SEARCH_MEMORY)))
              .withMemory(SEARCH_MEMORY),
          plans(
                  "ruin-and-recreate",
                  "moves a heavy item and lets the lighter ones settle anew",
                  (w, bytes) -> new RuinAndRecreate(w))
              .when(
                  "up to 2,000 items of widely spread weights",
                  w -> RuinAndRecreate.isQuick(w) && w.problem.hasSpreadWeights()));

  private static final List<MethodRow<SubmodularWorkspace>> PROOF =
      List.of(
          bounds(
                  "branch-and-cut",
                  "branch and bound on the linear relaxation, with cuts at the root",
                  BranchAndCut::new)
              .when("built-in functions", SubmodularMethods::relaxesAllPeriods)
              .withMemory(RELAXATION_MEMORY),
          plans(
                  "lp-rounding",
                  "rounds the relaxation's fractional plan",
                  (w, bytes) -> new LpRounding(w))
              .when("built-in functions", SubmodularMethods::relaxesAllPeriods),
          bounds(
                  "period-relaxation",
                  "the linear relaxation of one period at a time",
                  (w, bytes) -> new SinglePeriodRelaxations(w))
              .when(
                  "built-in functions too large for branch-and-cut",
                  w -> !relaxesAllPeriods(w) && relaxationFits(w, 1))
              .withMemory(RELAXATION_MEMORY),
          bounds(
                  "averaged-gains",
                  "averages the bounds from gains at many sets",
                  AveragedGainBound::new)
              .when("black boxes", w -> !relaxationFits(w, 1))
              .withMemory(SEARCH_MEMORY),
          bounds(
                  "heaviest-first",
                  "a beam search that places the heaviest items first",
                  WideningBeams::new)
              .when(
                  "up to 1,000 items of widely spread weights", w -> WideningBeams.pays(w.problem))
              .withMemory(0.25),
          bounds(
                  "set-enumeration",
                  "depth first over the sets that fit, period by period",
                  SetEnumeration::new)
              .when(
                  "black boxes of up to 64 items",
                  w ->
                      w.problem.useful.length <= SetEnumeration.MOST_ITEMS && !relaxationFits(w, 1))
              .withMemory(0.4),
          bounds(
                  "modular-relaxation",
                  "solves the instance as if profits added up",
                  ModularRelaxation::new)
              .withWork(1)
              .withMemory(0.1),
          bounds(
                  "subset-dp",
                  "dynamic programming over all subsets",
                  (w, bytes) -> new SubsetDp(w.problem.instance, w.run))
              .when("up to 24 items, if its tables fit", SubmodularMethods::suitsSubsetDp)
              .withWork(SUBSET_WORK)
              .withScratch(SUBSET_SCRATCH));

  public static final MethodTable<SubmodularWorkspace> TABLE =
      new MethodTable<>(
          "functions that are not all-or-nothing",
          Stream.of(GREEDY, LOCAL_SEARCH, PROOF).flatMap(List::stream).toList());

  private SubmodularMethods() {}

  static boolean suitsSubsetDp(SubmodularWorkspace workspace) {
    double bytes = SUBSET_SCRATCH / (1 + SUBSET_SCRATCH) * (double) workspace.run.memoryBytes();
    return SubsetDp.suits(workspace.problem.instance, (long) bytes);
  }

  private static boolean relaxesAllPeriods(SubmodularWorkspace workspace) {
    int periods = workspace.problem.periods;
    return relaxationFits(workspace, periods)
        && (periods == 1
            || workspace.structure().entries() * periods <= MOST_ENTRIES_FOR_ALL_PERIODS);
  }

  private static boolean relaxationFits(SubmodularWorkspace workspace, int periods) {
    FunctionStructure structure = workspace.structure();
    return !(structure instanceof FunctionStructure.Plain)
        && LagrangianRelaxation.bytes(structure, workspace.problem.size, periods)
            <= share(workspace, RELAXATION_MEMORY);
  }

  private static long share(SubmodularWorkspace workspace, double share) {
    return (long) (share * (double) workspace.spareBytes());
  }

  // These three fix the type of the workspace, which a chained call cannot infer.
  private static MethodRow<SubmodularWorkspace> first(
      String name, String idea, Consumer<SubmodularWorkspace> action) {
    return MethodRow.first(name, idea, action);
  }

  private static MethodRow<SubmodularWorkspace> plans(
      String name, String idea, MethodRow.Constructor<SubmodularWorkspace> constructor) {
    return MethodRow.plans(name, idea, constructor);
  }

  private static MethodRow<SubmodularWorkspace> bounds(
      String name, String idea, MethodRow.Constructor<SubmodularWorkspace> constructor) {
    return MethodRow.bounds(name, idea, constructor).withWork(w -> w.proofFirst ? 1 : BOUNDS_WORK);
  }
}
