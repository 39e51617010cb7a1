package org.incknap.engine.baseline;

import org.incknap.engine.knapsack.Packing;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.Run;

/**
 * In each period keeps what is held and fills the remaining room optimally. Modelled on the rigid
 * rule in Zhang's thesis (Columbia, 2022). T knapsacks.
 */
public final class RigidSolver extends Baseline {
  public RigidSolver() {
    super("rigid", "no ratio; keeps what is held and fills each period's remaining room optimally");
  }

  @Override
  void solve(ModularProblem problem, Run run) {
    KnapsackSeries knapsacks = new KnapsackSeries(problem, run);
    int[] schedule = problem.emptySchedule();
    long load = 0;
    int t = 0;
    for (; t < problem.periods && !knapsacks.cutShort(); t++) {
      Packing added =
          knapsacks.pack(
              k -> schedule[k] == problem.periods ? problem.profit[k] : 0,
              problem.capacity[t] - load);
      added.insertInto(schedule, t);
      load += knapsacks.weight(added);
    }
    knapsacks.finishByDensity(schedule, t, run);
  }
}
