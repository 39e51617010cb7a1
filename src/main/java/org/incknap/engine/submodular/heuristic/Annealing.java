package org.incknap.engine.submodular.heuristic;

import org.incknap.engine.function.CoverageRows;
import org.incknap.engine.function.FunctionStructure;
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

  private static final int WORK_PER_TEMPERATURE = 1000;
  private static final double GROWTH = 7.0 / 6;

  private final Walk walk;
  private double[] costOfWeight = {};
  private double firstTemperature;
  private int rounds;

  /** Tables of gains take at most so many bytes. */
  public Annealing(SubmodularWorkspace workspace, long bytes) {
    super(workspace, 1, GROWTH);
    FunctionStructure structure = workspace.structure();
    Valuation valuation =
        structure instanceof CoverageRows rows && MarginalValuation.pays(problem, rows, bytes)
            ? new MarginalValuation(rows, problem.delta, run)
            : Valuation.of(structure, problem.payout, workspace.oracle, run);
    walk = new Walk(workspace, valuation);
  }

  @Override
  void restart(int setting) {
    Advice advice = workspace.advice;
    int[] schedule = workspace.incumbent();
    // Every other round starts from a rounding, which may lie in another region than the incumbent.
    if (workspace.rounded != null && rounds++ % 2 == 0) {
      schedule = workspace.rounded;
      workspace.rounded = null;
    }
    walk.reset(schedule, advice.candidates());
    costOfWeight = advice.costOfWeight(CREDIT[setting % CREDIT.length]);
    double capacityWorth = 0;
    for (int t = 0; t < problem.periods; t++) {
      capacityWorth += advice.duals()[t] * (double) problem.capacity[t];
    }
    // About what an item at the margin is worth over a few periods.
    double scale =
        Math.max(capacityWorth, 0.02 * (double) workspace.value())
            / (problem.order(schedule).length + 1)
            / Math.sqrt(problem.periods + 1);
    firstTemperature = TEMPERATURE[setting % TEMPERATURE.length] * scale;
  }

  @Override
  void move(double left) {
    walk.tryRandomMoves(WORK_PER_TEMPERATURE, firstTemperature * left, costOfWeight);
  }
}
