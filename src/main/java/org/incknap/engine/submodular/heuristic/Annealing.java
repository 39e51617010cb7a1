package org.incknap.engine.submodular.heuristic;

import org.incknap.engine.function.CoverageMarginals;
import org.incknap.engine.function.CoverageRows;
import org.incknap.engine.function.FunctionStructure;
import org.incknap.engine.function.MarginalValuation;
import org.incknap.engine.function.Valuation;
import org.incknap.engine.submodular.problem.Advice;
import org.incknap.engine.submodular.problem.SubmodularWorkspace;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) over insertion periods, in rounds that
 * each cool to zero. Unused capacity is credited at most of its multiplier, so that dropping a weak
 * item is only a small step down and a long exchange can be made one move at a time. A move costs
 * O(T) and one {@link Valuation}.
 */
public final class Annealing extends RoundSearch {
  // No one setting suits all instances. Tuned on generated coverage and matroids.
  private static final double[] TEMPERATURE = {0.02, 0.08, 0.04, 0.16, 0.01, 0.25, 0.005};
  private static final double[] CREDIT = {0.9, 0.7, 0.95, 0.8, 0.5};
  // With many items a move misses the cache. Threads wait for each other if it is undercharged.
  private static final int MOVE_COST = 20;
  private static final int MOST_CACHE_COST = 40;
  // With smaller sets, a plain valuation costs no more than to propose a move.
  private static final int LEAST_DEGREE_FOR_MARGINALS = 32;

  private final TrialSchedule table;
  private final RandomMoves moves;
  private double[] costOfWeight = {};
  private double heat;
  private long value;

  /** Its tables take at most so many bytes, beyond a few numbers for each item and entry. */
  public Annealing(SubmodularWorkspace workspace, long bytes) {
    super(workspace, 1, 7.0 / 6);
    table = new TrialSchedule(problem, valuation(bytes));
    moves = new RandomMoves(problem, table, workspace.structure(), random);
  }

  private Valuation valuation(long bytes) {
    FunctionStructure structure = workspace.structure();
    if (structure instanceof CoverageRows rows) {
      long degree = rows.cover.row.length / Math.max(1, problem.useful.length);
      if (degree >= LEAST_DEGREE_FOR_MARGINALS + 2L * problem.periods + problem.size / 64
          && 2L
                  * problem.periods
                  * CoverageMarginals.bytes(rows.cover.rows, problem.size, problem.mostHeld())
              <= bytes) {
        return new MarginalValuation(rows, problem.delta, run);
      }
    }
    return Valuation.of(structure, problem.payout, workspace.oracle, run);
  }

  @Override
  void restart(int[] schedule, int setting) {
    Advice advice = workspace.advice;
    int held = problem.order(schedule).length;
    run.spend(3L * problem.size);
    value = table.reset(schedule);

    keepIfBest();
    moves.favour(advice.candidates());
    costOfWeight = advice.costOfWeight(CREDIT[setting % CREDIT.length]);
    double capacityWorth = 0;
    for (int t = 0; t < problem.periods; t++) {
      capacityWorth += advice.duals()[t] * (double) problem.capacity[t];
    }
    // About what an item at the margin is worth over a few periods.
    double scale =
        Math.max(capacityWorth, 0.02 * (double) value)
            / (held + 1)
            / Math.sqrt(costOfWeight.length);
    heat = TEMPERATURE[setting % TEMPERATURE.length] * scale;
  }

  @Override
  void move(double left) {
    run.spend(MOVE_COST + problem.periods / 4 + Math.min(MOST_CACHE_COST, problem.size / 500));
    if (moves.propose()) {
      double allowedLoss = heat * left * random.nextExponential();
      double needed =
          Math.min(
              table.addedDualCost(costOfWeight) - allowedLoss,
              (double) (workspace.value() - value) + 1);
      if (table.mostGain() >= needed) {
        long gain = table.gain();
        if ((double) gain >= needed) {
          value += gain;
          table.accept();
          keepIfBest();
          return;
        }
      }
    }
    table.reject();
  }

  private void keepIfBest() {
    if (isRecord(value)) {
      table.saveAsBest();
      keep(table.best, value);
    }
  }
}
