package org.incknap.engine.conditions.prerequisites;

import java.util.List;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.search.MethodRow;

/** The rows that this package adds to the table for conditions. */
public final class PrerequisiteMethods {
  public static final List<MethodRow<ConditionsWorkspace>> ROWS =
      List.of(
          MethodRow.<ConditionsWorkspace>bounds(
                  "closure-tree",
                  "branch and bound on each period alone, by maximum closures",
                  (w, bytes) -> new ClosureTree(w))
              .when("prerequisites alone", PrerequisiteMethods::hasPrerequisitesAlone),
          MethodRow.<ConditionsWorkspace>plans(
                  "closure-dives",
                  "rebuilds a range of periods, each by a short branch and bound on maximum closures",
                  (w, bytes) -> new RangeRebuild(w, new ClosureDive(w)))
              .when("prerequisites alone", PrerequisiteMethods::hasPrerequisitesAlone),
          MethodRow.plans(
                  "cone-tabu",
                  "tabu search over the items that pay, each with all that it needs",
                  ConeTabuSearch::method)
              .when("prerequisites alone", PrerequisiteMethods::hasPrerequisitesAlone)
              .withMemory(0.1));

  private PrerequisiteMethods() {}

  private static boolean hasPrerequisitesAlone(ConditionsWorkspace workspace) {
    return workspace.problem.hasLoosePeriods && workspace.problem.pairs > 0;
  }
}
