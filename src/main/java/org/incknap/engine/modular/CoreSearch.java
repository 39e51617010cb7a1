package org.incknap.engine.modular;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.engine.modular.dp.ReducedCostFixing;
import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.problem.Remainder;
import org.incknap.engine.problem.WorkBudget;
import org.incknap.engine.run.BoundSink;
import org.incknap.engine.run.WorkMeter;

/**
 * A quick first search for very many items per period, where each step of the other methods takes a
 * pass over them all. The optimum is then usually within a few units of the LP. So this sets a
 * target just below it, fixes all items but the core by {@link ReducedCostFixing}, and gives the
 * small problem that is left to the other methods (Balas and Zemel, 1980, for one period). Then
 *
 * <pre>
 * optimum &lt;= max(target, value of the fixed items + bound on the small problem)
 * </pre>
 */
final class CoreSearch {
  // Tuned on the generated families with 100,000 to 1,000,000 items and 2 to 100 periods.
  private static final int CORE_ITEMS_PER_PERIOD = 200;
  private static final int LEAST_SHRINKING = 5;
  private static final int FEWEST_ITEMS = 20_000;
  private static final int WORK_PER_ITEM = 40;
  private static final int SAMPLE_STRIDE = 50;

  private static final class LeastBound implements BoundSink {
    private long least = Long.MAX_VALUE;

    @Override
    public void offerBound(long proven) {
      least = Math.min(least, proven);
    }

    @Override
    public long bound() {
      return least;
    }
  }

  private CoreSearch() {}

  static boolean applies(ModularWorkspace workspace) {
    long wanted = (long) CORE_ITEMS_PER_PERIOD * workspace.problem.periods;
    return workspace.problem.size >= Math.max(FEWEST_ITEMS, LEAST_SHRINKING * wanted);
  }

  static void run(ModularWorkspace workspace) {
    ModularProblem problem = workspace.problem;
    Incumbent incumbent = workspace.incumbent();
    WorkMeter meter = workspace.meter();
    if (meter.spend(problem.size)) {
      return;
    }
    long wanted = (long) CORE_ITEMS_PER_PERIOD * problem.periods;
    WorkBudget budget = WorkBudget.of(meter, (long) WORK_PER_ITEM * problem.size);
    long target = problem.fractionalBound() - 1 - reducedCostOfRank(problem, (int) wanted);
    target = Math.max(target, incumbent.value());
    ReducedCostFixing core =
        ReducedCostFixing.ofHorizon(problem, workspace.blocks(), target, budget);
    if (!budget.spend(problem.size) && core.items.length <= problem.size / LEAST_SHRINKING) {
      long bound = Math.max(target, solve(core, incumbent, workspace.seed, budget));
      workspace.bounds().offerBound(bound);
    }
  }

  /** Improves the incumbent, and returns a bound on the schedules that the core allows. */
  static long solve(ReducedCostFixing core, Incumbent incumbent, long seed, WorkMeter meter) {
    ModularProblem problem = core.problem;
    int[] schedule = core.fixed.clone();
    Remainder remainder = Remainder.of(problem, core.items, schedule);
    ModularProblem rest = remainder.rest();
    long fixedValue = problem.value(schedule);
    LeastBound bounds = new LeastBound();
    bounds.offerBound(rest.fractionalBound());
    ModularWorkspace part = new ModularWorkspace(rest, seed, meter, bounds, null);
    ModularMethods.TABLE.open(part);
    ModularMethods.TABLE.search(part, false);
    remainder.insertInto(schedule, part.incumbent());
    incumbent.absorb(schedule);
    meter.spend(4L * problem.size);
    return fixedValue + bounds.bound();
  }

  /** About the rank-th least reduced cost of moving an item by one period, from a sample. */
  private static long reducedCostOfRank(ModularProblem problem, int rank) {
    double[] density = new double[problem.periods];
    Arrays.setAll(density, problem::breakDensity);
    double[] costs =
        IntStream.range(0, problem.size / SAMPLE_STRIDE)
            .mapToDouble(k -> costOfMoving(problem, density, k * SAMPLE_STRIDE))
            .sorted()
            .toArray();
    return (long) Math.min(costs[rank / SAMPLE_STRIDE], (double) problem.fractionalBound());
  }

  private static double costOfMoving(ModularProblem problem, double[] density, int item) {
    int period = problem.firstPeriodHolding(problem.prefixWeight[item + 1]);
    double cost = Double.POSITIVE_INFINITY;
    for (int t = Math.max(0, period - 1); t <= Math.min(period, problem.periods - 1); t++) {
      double margin = problem.profit[item] - density[t] * problem.weight[item];
      cost = Math.min(cost, problem.delta[t] * Math.abs(margin));
    }
    return cost;
  }
}
