package org.incknap.engine.conditions.prerequisites;

import java.util.List;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.prerequisites.mine.BienstockZuckerberg;
import org.incknap.engine.conditions.prerequisites.mine.Mine;
import org.incknap.engine.conditions.prerequisites.mine.PitAnnealing;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.search.MethodRow;

/** The rows that this package adds to the table for conditions. */
public final class PrerequisiteMethods {
  private static final String MINE = "many prerequisites, and resources that items use once";
  private static final double LEAST_PAIRS_PER_ITEM = 0.8;
  // With more, the small program of the relaxation is no longer small.
  private static final int MOST_MINE_PERIODS = 60;
  // With more, a node of a dive is slow and decides little.
  private static final long MOST_DENSE_PAIRS = 20_000;
  private static final int MOST_ITEMS_IF_DEEP = 5000;
  // From so many pairs of item and period, the general methods only take work from those for mines.
  private static final long LARGE_IF_DENSE = 20_000;
  private static final long LARGE_IF_SPARSE = 500_000;

  public static final List<MethodRow<ConditionsWorkspace>> ROWS =
      List.of(
          MethodRow.<ConditionsWorkspace>bounds(
                  "closure-tree",
                  "branch and bound on each period alone, by maximum closures",
                  (w, bytes) -> new ClosureTree(w))
              .withWork(w -> w.problem.periods == 1 ? 2 : 1)
              .when("prerequisites alone", PrerequisiteMethods::hasPrerequisitesAlone),
          MethodRow.<ConditionsWorkspace>plans(
                  "closure-dives",
                  "rebuilds a range of periods, each by a short branch and bound on maximum closures",
                  (w, bytes) -> new RangeRebuild(w, new ClosureDive(w)))
              .when("prerequisites alone, and not very many", PrerequisiteMethods::suitsDives),
          MethodRow.plans(
                  "cone-tabu",
                  "tabu search over the items that pay, each with all that it needs",
                  ConeTabuSearch::method)
              .when("prerequisites alone", PrerequisiteMethods::hasPrerequisitesAlone)
              .withMemory(0.1),
          MethodRow.bounds(
                  "bienstock-zuckerberg",
                  "the linear relaxation with all resources, by closures over all periods",
                  BienstockZuckerberg::method)
              .when(MINE, PrerequisiteMethods::isMine)
              .withWork(4)
              .withMemory(1),
          MethodRow.<ConditionsWorkspace>plans(
                  "pit-annealing",
                  "anneals the boundaries between periods, from closures on distorted profits",
                  (w, bytes) -> new PitAnnealing(w))
              .withWork(3)
              .when(MINE, PrerequisiteMethods::isMine));

  private PrerequisiteMethods() {}

  /** The same rows, except that they leave a large mine to the methods for mines. */
  public static List<MethodRow<ConditionsWorkspace>> besideMines(
      List<MethodRow<ConditionsWorkspace>> general) {
    return general.stream()
        .map(row -> row.when(row.where(), w -> row.applies().test(w) && !isLargeMine(w)))
        .toList();
  }

  private static boolean isLargeMine(ConditionsWorkspace workspace) {
    ConditionedProblem problem = workspace.problem;
    long least = problem.hasDensePairs() ? LARGE_IF_DENSE : LARGE_IF_SPARSE;
    return (long) problem.size * problem.periods >= least && isMine(workspace);
  }

  private static boolean isMine(ConditionsWorkspace workspace) {
    ConditionedProblem problem = workspace.problem;
    return problem.instance.hasResources()
        && problem.pairs >= LEAST_PAIRS_PER_ITEM * problem.size
        && problem.periods <= MOST_MINE_PERIODS
        && Mine.describes(problem);
  }

  private static boolean suitsDives(ConditionsWorkspace workspace) {
    ConditionedProblem problem = workspace.problem;
    return hasPrerequisitesAlone(workspace)
        && (!problem.hasDensePairs() || problem.pairs <= MOST_DENSE_PAIRS);
  }

  private static boolean hasPrerequisitesAlone(ConditionsWorkspace workspace) {
    ConditionedProblem problem = workspace.problem;
    // In a large mine a cone or a closure has thousands of items, and deciding one gains little.
    boolean deep = problem.pairs > 10L * problem.size && problem.size > MOST_ITEMS_IF_DEEP;
    return problem.hasLoosePeriods && problem.pairs > 0 && !deep;
  }
}
