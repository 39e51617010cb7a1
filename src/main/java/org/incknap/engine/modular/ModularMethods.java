package org.incknap.engine.modular;

import static org.incknap.engine.search.MethodRow.bounds;
import static org.incknap.engine.search.MethodRow.first;
import static org.incknap.engine.search.MethodRow.plans;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.incknap.engine.modular.beam.BeamPasses;
import org.incknap.engine.modular.beam.NeighbourhoodSearch;
import org.incknap.engine.modular.dp.BlockDecomposition;
import org.incknap.engine.modular.dp.PeriodCardinalities;
import org.incknap.engine.modular.heavy.HeaviestFirstSearch;
import org.incknap.engine.modular.heavy.HeavyNeighbourhoods;
import org.incknap.engine.modular.lagrange.EnergyBound;
import org.incknap.engine.modular.lagrange.LagrangianSearch;
import org.incknap.engine.problem.DensityGreedy;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.search.Method;
import org.incknap.engine.search.MethodTable;
import org.incknap.engine.subsets.SubsetDp;

/**
 * The methods for profits that add up. None keeps large tables between its steps, so each may use
 * all of its worker's memory.
 */
public final class ModularMethods {
  private static final int HEAVIEST_PER_PERIOD = 8;
  private static final int FEW_ITEMS = 24;

  public static final MethodTable<ModularWorkspace> TABLE =
      new MethodTable<>(
          "profits that add up",
          List.of(
              first(
                  "greedy",
                  "adds whatever fits, densest first",
                  w -> w.absorb(DensityGreedy.schedule(w.problem))),
              first(
                  "lp-bound",
                  "fills each period with fractions of items, densest first",
                  w -> w.bounds().offerBound(w.problem.fractionalBound())),
              first(
                  "lp-order",
                  "inserts the items densest first, each as early as it fits",
                  ModularMethods::lpOrder),
              first(
                      "core",
                      "solves the few items that a plan near the LP's bound could move",
                      CoreSearch::run)
                  .when("from 20,000 items and 1,000 per period", CoreSearch::applies),
              plans(
                      "refill",
                      "solves one period as a knapsack, between the sets of periods near it",
                      (ModularWorkspace w, long bytes) ->
                          new Refill(w.problem, w.incumbent(), w.seed, w.meter()))
                  .when("from 5 items per period", w -> Refill.applies(w.problem)),
              plans(
                  "beam",
                  "beam search through the periods, ever wider",
                  (w, bytes) -> new BeamPasses(w.problem, w.incumbent(), w.meter())),
              plans(
                  "beam-neighbourhoods",
                  "frees up to 32 items around some periods, and places them by beam search",
                  (w, bytes) ->
                      new NeighbourhoodSearch(w.problem, w.incumbent(), w.seed, w.meter())),
              plans(
                  "heavy-neighbourhoods",
                  "frees all items of some periods, and places them heaviest first",
                  (w, bytes) ->
                      new HeavyNeighbourhoods(w.problem, w.incumbent(), w.seed, w.meter())),
              bounds(
                      "load-paths",
                      "a longest path through the loads, with multipliers on items, guides a DP by periods",
                      (ModularWorkspace w, long bytes) ->
                          new LagrangianSearch(
                              w.problem, w.incumbent(), w.blocks(), w.bounds(), w.meter()))
                  .withWork(1.5),
              bounds(
                      "blocks",
                      "solves single periods, then ever longer runs of them, and adds up their bounds",
                      (ModularWorkspace w, long bytes) ->
                          new BlockDecomposition(w.problem, w.incumbent(), w.blocks(), w.meter()))
                  .withWork(ModularMethods::shareOfBlocks),
              bounds(
                  "energetic-bound",
                  "the LP, with the room that earlier periods must save for a heavy item",
                  (w, bytes) -> new EnergyBound(w.problem, w.incumbent(), w.meter())),
              bounds(
                      "heaviest-first",
                      "a DP that gives the heaviest items their periods first",
                      (ModularWorkspace w, long bytes) ->
                          new HeaviestFirstSearch(w.problem, w.incumbent(), w.meter()))
                  .withWork(1.5),
              bounds(
                  "cardinality-bound",
                  "bounds packings of fewer and of more items than the LP's apart",
                  (w, bytes) -> new PeriodCardinalities(w.problem, w.blocks(), w.meter())),
              bounds("subset-dp", "a DP over all subsets of the items", ModularMethods::subsetDp)
                  .when("up to 24 items", ModularMethods::hasFewItems)));

  private ModularMethods() {}

  private static void lpOrder(ModularWorkspace workspace) {
    if (!workspace.meter().spend(8L * workspace.problem.size)) {
      workspace.absorb(workspace.problem.lpOrder());
    }
  }

  /** If many items enter in a period, neighbouring periods hardly bind each other. */
  private static double shareOfBlocks(ModularWorkspace workspace) {
    ModularProblem problem = workspace.problem;
    long heaviest = Arrays.stream(problem.weight).max().orElse(1);
    long added = problem.capacity[problem.periods - 1] / problem.periods;
    return added / HEAVIEST_PER_PERIOD > heaviest ? 4 : 1;
  }

  static boolean hasFewItems(ModularWorkspace workspace) {
    return workspace.run != null
        && workspace.problem.size <= FEW_ITEMS
        && SubsetDp.suits(workspace.problem.instance(), workspace.meter().memoryBytes());
  }

  private static Method subsetDp(ModularWorkspace workspace, long bytes) {
    return new SubsetDp(workspace.problem.instance(), Objects.requireNonNull(workspace.run));
  }
}
