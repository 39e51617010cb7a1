package org.incknap.engine.submodular.heuristic;

import org.incknap.engine.submodular.problem.Advice;
import org.incknap.engine.submodular.problem.SubmodularProblem;
import org.incknap.engine.submodular.problem.SubmodularWorkspace;

/** The first plans. */
public final class GreedyPlans {
  // An item that is small beside the plan cannot be what greedy went wrong on.
  private static final int NEGLIGIBLE_PART = 20;

  private GreedyPlans() {}

  /** Period by period, asking about every item before each choice. */
  public static void plain(SubmodularWorkspace workspace) {
    publish(new Greedy(workspace).plain(), workspace);
  }

  /** The same plan, lazily; and the greedy completion of a start plan. */
  public static void lazy(SubmodularWorkspace workspace) {
    SubmodularProblem problem = workspace.problem;
    int[] given = problem.order(problem.schedule(workspace.run.plan()));
    Greedy greedy = new Greedy(workspace).lazy(0);
    if (workspace.run.shouldStop()) {
      workspace.run.offer(problem.plan(greedy.guessedToTheEnd()));
      return;
    }
    publish(greedy, workspace);
    if (given.length > 0) {
      new Greedy(workspace).startingWith(given).lazy(0).offer();
    }
  }

  /** Against the last capacity alone, so that no early period is filled with poor items. */
  public static void farSighted(SubmodularWorkspace workspace) {
    if (!workspace.run.shouldStop()) {
      publish(new Greedy(workspace).lazy(workspace.problem.periods - 1), workspace);
    }
  }

  /** Starting with the item that earns most alone. */
  public static void fromBestItem(SubmodularWorkspace workspace) {
    SubmodularProblem problem = workspace.problem;
    if (workspace.run.shouldStop()) {
      return;
    }
    int best = -1;
    long most = workspace.value() / NEGLIGIBLE_PART;
    for (int item : problem.useful) {
      int first = problem.horizon.firstPeriodHolding(problem.weight[item]);
      if (problem.profit[item] * problem.payout[first] > most) {
        most = problem.profit[item] * problem.payout[first];
        best = item;
      }
    }
    if (best >= 0) {
      new Greedy(workspace).startingWith(best).lazy(0).offer();
    }
  }

  private static void publish(Greedy greedy, SubmodularWorkspace workspace) {
    greedy.offer();
    workspace.greedyOrder = greedy.order();
    workspace.advice = new Advice(workspace.problem.useful, greedy.duals());
  }
}
