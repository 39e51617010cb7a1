package org.incknap.engine.submodular.heuristic;

import org.incknap.engine.function.Valuation;
import org.incknap.engine.run.Run;
import org.incknap.engine.submodular.problem.SubmodularProblem;
import org.incknap.engine.submodular.problem.SubmodularWorkspace;

/** A feasible schedule that moves by Metropolis's rule, and whose records become the incumbent. */
final class Walk {
  // With many items a move misses the cache. Threads wait for each other if it is undercharged.
  private static final int MOVE_COST = 20;
  private static final int MOST_CACHE_COST = 40;

  final TrialSchedule trial;
  private final SubmodularWorkspace workspace;
  private final RandomMoves moves;
  private final int moveCost;
  private long value;

  Walk(SubmodularWorkspace workspace, Valuation valuation) {
    this.workspace = workspace;
    SubmodularProblem problem = workspace.problem;
    trial = new TrialSchedule(problem, valuation);
    moves = new RandomMoves(problem, trial, workspace.structure(), workspace.random);
    moveCost = MOVE_COST + problem.periods / 4 + Math.min(MOST_CACHE_COST, problem.size / 500);
  }

  /** Starts from the schedule. The candidates are the likeliest to be inserted. */
  void reset(int[] schedule, int[] candidates) {
    workspace.run.spend(3L * schedule.length + workspace.problem.periods);
    value = trial.reset(schedule);
    moves.favour(candidates);
  }

  /**
   * Tries moves for about so much work. A unit of weight that is held from period t on costs {@code
   * costOfWeight[t]}.
   */
  void tryRandomMoves(long work, double temperature, double[] costOfWeight) {
    Run run = workspace.run;
    for (long end = run.work() + work; run.work() < end && !run.spend(moveCost); ) {
      if (moves.propose()) {
        double allowedLoss = temperature * workspace.random.nextExponential();
        double forRecord = (double) (workspace.value() - value) + 1;
        decide(Math.min(trial.addedDualCost(costOfWeight) - allowedLoss, forRecord));
      } else {
        trial.withdraw();
      }
    }
  }

  /** Moves an item to a period from which it fits. */
  void force(int item, int period) {
    trial.move(item, period);
    decide(Double.NEGATIVE_INFINITY);
  }

  /** Keeps the trial if it gains at least so much. */
  private void decide(double needed) {
    value += trial.keepIfGaining(needed);
    if (workspace.isRecord(value)) {
      trial.saveAsBest();
      workspace.improve(trial.best, value);
    }
  }
}
