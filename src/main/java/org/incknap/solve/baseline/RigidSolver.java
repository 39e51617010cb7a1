package org.incknap.solve.baseline;

import org.incknap.model.Instance;
import org.incknap.solve.Search;
import org.incknap.solve.Solver;
import org.incknap.solve.knapsack.Packing;
import org.incknap.solve.modular.ModularProblem;

/** In each period keeps what is held and fills the remaining room optimally. T knapsacks. */
public final class RigidSolver implements Solver {
  @Override
  public String name() {
    return "rigid";
  }

  @Override
  public String guarantee() {
    return "no ratio; keeps what is held and fills each period's remaining room optimally";
  }

  @Override
  public void solve(Instance instance, Search search) {
    ModularProblem problem = ModularProblem.of(instance);
    Knapsacks knapsacks = new Knapsacks(problem, search);
    int[] schedule = problem.emptySchedule();
    long load = 0;
    int t = 0;
    for (; t < problem.periods && !knapsacks.cutShort(); t++) {
      Packing added =
          knapsacks.pack(
              k -> schedule[k] == problem.periods ? problem.profit[k] : 0,
              problem.capacity[t] - load);
      for (int k : added.items()) {
        schedule[k] = t;
        load += problem.weight[k];
      }
    }
    knapsacks.finishByDensity(schedule, t);
  }
}
