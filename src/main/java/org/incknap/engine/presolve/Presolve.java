package org.incknap.engine.presolve;

import java.util.Optional;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.run.WorkMeter;
import org.incknap.model.Instance;
import org.incknap.model.Plan;

/**
 * Shrinks an instance with conditions. Every rule turns any plan into one that obeys the rule and
 * is no worse, so an optimum is kept. The rules that delay an item rest on a budget that carries
 * over. Takes a few rounds, each linear in items and pairs.
 */
public final class Presolve {
  /** The name in the statistics, and in {@code without}. */
  public static final String NAME = "presolve";

  // A round, or the whole presolve, is worth its cost if it removes this part of items and pairs.
  private static final double WORTHWHILE = 0.02;

  private Presolve() {}

  /** The smaller instance; empty if there is little to remove, or if the run ends first. */
  public static Optional<Presolved> of(Instance instance, WorkMeter meter) {
    if (meter.shouldStop()) {
      return Optional.empty();
    }
    ConditionedProblem problem = new ConditionedProblem(instance);
    if (meter.spend(40L * problem.size + 4 * problem.pairs)) {
      return Optional.empty();
    }
    BundleGraph graph = new BundleGraph(problem);
    decideForced(graph, problem);
    if (problem.pairs > 0 && relinked(graph, meter)) {
      PairRules.mergeCycles(graph, problem, meter);
      shrinkInRounds(graph, meter);
    }
    if (!relinked(graph, meter)) {
      return Optional.empty();
    }
    Restatement restatement = new Restatement(graph);
    boolean smaller = graph.open + graph.pairs < (1 - WORTHWHILE) * (problem.size + problem.pairs);
    if (!smaller && restatement.hasConditions()) {
      return Optional.empty();
    }
    return meter.spend(60L * problem.size + 20 * graph.pairs)
        ? Optional.empty()
        : Optional.of(restatement.build());
  }

  private static void shrinkInRounds(BundleGraph graph, WorkMeter meter) {
    double before = Double.POSITIVE_INFINITY;
    while (relinked(graph, meter) && graph.open + graph.pairs < (1 - WORTHWHILE) * before) {
      before = graph.open + graph.pairs;
      PairRules.dropImplied(graph, meter);
      if (relinked(graph, meter)) {
        mergeIntoSoleDependants(graph);
      }
    }
  }

  /** Brings the pairs up to date. False if the run has ended, and they may be stale. */
  private static boolean relinked(BundleGraph graph, WorkMeter meter) {
    if (meter.spend(graph.size())) {
      return false;
    }
    graph.relink(meter);
    return true;
  }

  /**
   * Decides the items whose window is one period, or none: {@link ScheduleWindows} holds an optimal
   * plan. The pairs of an item with a fixed period become windows of the items at their other ends.
   * Such an item stays if profits do not add up, as it changes what the others gain.
   */
  private static void decideForced(BundleGraph graph, ConditionedProblem problem) {
    ScheduleWindows windows = ScheduleWindows.of(problem);
    for (int item = 0; item < problem.size; item++) {
      int period = windows.first[item];
      if (period == problem.periods) {
        graph.decide(item, Plan.NEVER);
      } else if (period == windows.due[item] && problem.instance.isModular()) {
        graph.decide(item, period);
        for (int needed : problem.prerequisites[item]) {
          graph.bundles[needed].required = true;
          graph.bundles[needed].latest = Math.min(graph.bundles[needed].latest, period);
        }
        for (int dependant : problem.dependants[item]) {
          graph.bundles[dependant].earliest = Math.max(graph.bundles[dependant].earliest, period);
        }
      }
    }
  }

  /**
   * An item that is best late, and that one item alone needs, can wait for that item if its window
   * allows. Waiting frees capacity, and leaving it out frees its choice.
   */
  private static void mergeIntoSoleDependants(BundleGraph graph) {
    for (int item = 0; item < graph.size(); item++) {
      if (graph.dependants[item].length == 1 && graph.bundles[item].isBestLate()) {
        int dependant = graph.leader(graph.dependants[item][0]);
        if (graph.bundles[item].latest >= graph.bundles[dependant].latest) {
          graph.merge(item, dependant);
        }
      }
    }
  }
}
