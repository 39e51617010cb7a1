package org.incknap.engine.conditions;

import java.util.List;
import java.util.stream.Stream;
import org.incknap.engine.conditions.bound.ConditionedSubsetDp;
import org.incknap.engine.conditions.bound.CriticalMultipliers;
import org.incknap.engine.conditions.bound.PdhgBound;
import org.incknap.engine.conditions.bound.ScheduleProgram;
import org.incknap.engine.conditions.heuristic.IteratedAnnealing;
import org.incknap.engine.conditions.heuristic.NestedPits;
import org.incknap.engine.conditions.heuristic.TreeNeighbourhoods;
import org.incknap.engine.conditions.ordinary.CaseSearch;
import org.incknap.engine.conditions.ordinary.FixAndOptimise;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.plan.ResourcePlacement;
import org.incknap.engine.conditions.prerequisites.PrerequisiteMethods;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.tree.RestartingTree;
import org.incknap.engine.search.MethodRow;
import org.incknap.engine.search.MethodTable;

/** The methods for instances with conditions. */
public final class ConditionsMethods {
  // Below this size of the relaxation, the simplex method is quicker than a first-order one.
  private static final long SMALL_PROGRAM = 8_000;
  private static final int FEW_CONDITIONS = 12;
  private static final long MOST_CELLS = 10_000_000;
  private static final long WORK_OF_CONES = 1_000_000;

  public static final MethodTable<ConditionsWorkspace> TABLE =
      new MethodTable<>(
          "conditions",
          Stream.of(
                  first(),
                  PrerequisiteMethods.besideMines(bounds()),
                  PrerequisiteMethods.besideMines(plans()),
                  PrerequisiteMethods.ROWS)
              .flatMap(List::stream)
              .toList());

  private ConditionsMethods() {}

  private static List<MethodRow<ConditionsWorkspace>> first() {
    return List.of(
        MethodRow.first(
                "misfits",
                "closes the periods in which an item alone breaks a resource's limit",
                ResourcePlacement::closeMisfits)
            .when("resources", w -> w.problem.instance.hasResources()),
        MethodRow.first("greedy", "inserts the densest items first", w -> w.rounding.greedy()),
        MethodRow.<ConditionsWorkspace>first(
                "all-items",
                "no period is worth more than all items together",
                ConditionsMethods::boundByAllItems)
            .when("profits that do not add up", w -> !w.problem.instance.isModular()),
        MethodRow.first(
            "lp-bound",
            "each period alone as a fractional knapsack with prerequisites, by maximum closures",
            ConditionsMethods::boundByClosures));
  }

  private static List<MethodRow<ConditionsWorkspace>> bounds() {
    return List.of(
        MethodRow.bounds(
                "branch-and-bound",
                "branch and bound on the linear relaxation, by the dual simplex method",
                RestartingTree::new)
            .when(
                "up to about 100,000 pairs of item and period",
                w -> ScheduleProgram.estimatedSize(w) <= RestartingTree.LARGEST)
            .withWork(3)
            .withMemory(0.5),
        MethodRow.bounds(
                "pdhg",
                "the linear relaxation, by the primal-dual hybrid gradient method",
                PdhgBound::new)
            .when(
                "a large relaxation that the closures do not solve",
                w -> !w.problem.hasLoosePeriods && ScheduleProgram.estimatedSize(w) > SMALL_PROGRAM)
            .withWork(3)
            .withMemory(0.5),
        MethodRow.bounds(
                "cases",
                "branches on the items with conditions, and solves each case as an ordinary instance",
                CaseSearch::new)
            .when(
                "on few items or with a function that has no linear model, without resources",
                w ->
                    !w.problem.instance.hasResources()
                        && (hasFewConditions(w) || !w.structure.isLinear()))
            .withWork(w -> hasFewConditions(w) ? 6 : 1)
            .withScratch(0.4),
        MethodRow.bounds("subset-dp", "a DP over all sets of items", ConditionedSubsetDp::new)
            .when(
                "up to 24 items, without resources",
                w -> !w.problem.instance.hasResources() && ConditionedSubsetDp.isSmall(w))
            .withScratch(1));
  }

  private static List<MethodRow<ConditionsWorkspace>> plans() {
    return List.of(
        MethodRow.plans("annealing", "simulated annealing", IteratedAnnealing::new)
            .when("unless there are many prerequisites alone", w -> !isLikeAMine(w))
            .withMemory(0.1),
        MethodRow.plans(
                "tree-neighbourhoods",
                "frees some items of a few periods, and solves for them by branch and bound",
                TreeNeighbourhoods::new)
            .when("unless there are many prerequisites alone", w -> !isLikeAMine(w))
            .withScratch(0.1),
        MethodRow.plans(
                "nested-pits",
                "closures on distorted profits say which part of a large closed set comes first",
                NestedPits::new)
            .when(
                "many prerequisites, profits that add up, without resources",
                w ->
                    w.problem.hasDensePairs()
                        && w.problem.instance.isModular()
                        && !w.problem.instance.hasResources())
            .withMemory(0.1),
        MethodRow.plans(
                "fix-and-optimise",
                "keeps the items with conditions as they are, and solves the rest as an ordinary instance",
                FixAndOptimise::new)
            .when(
                "conditions on up to a third of the items, without resources",
                w ->
                    !w.problem.instance.hasResources()
                        && 3 * CaseSearch.entangled(w).length <= w.windows.freeItems().length)
            .withScratch(0.4));
  }

  private static boolean isLikeAMine(ConditionsWorkspace workspace) {
    return workspace.problem.hasLoosePeriods && workspace.problem.hasDensePairs();
  }

  private static boolean hasFewConditions(ConditionsWorkspace workspace) {
    int free = workspace.windows.freeItems().length;
    return CaseSearch.entangled(workspace).length
        <= Math.min(free / 4, Math.max(FEW_CONDITIONS, free / 200));
  }

  private static void boundByClosures(ConditionsWorkspace workspace) {
    ConditionedProblem problem = workspace.problem;
    workspace.windows.fitWithPrerequisites(
        WORK_OF_CONES + 2L * problem.size + 40 * problem.pairs, workspace.run);
    // Earnings make each period take a pass of its own, even if few are stated.
    boolean isSlow =
        problem.statedEarnings > 0
            && (long) problem.size * problem.periods > MOST_CELLS + problem.statedEarnings;
    if (isSlow || !CriticalMultipliers.guide(workspace)) {
      ConditionsSearch.boundWithoutConditions(problem, workspace.run);
    }
  }

  /** Where items overlap much, the closures miss that f(S) &le; f(all items that may be held). */
  private static void boundByAllItems(ConditionsWorkspace workspace) {
    if (workspace.oracle.canValue(workspace.problem.size) && !workspace.run.shouldStop()) {
      long all = workspace.oracle.value(workspace.windows.possibleItems());
      workspace.run.offerBound(workspace.problem.payout[0] * all);
    }
  }
}
