package org.incknap.engine.baseline;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.engine.knapsack.Packing;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.Algorithm;
import org.incknap.engine.run.Run;
import org.incknap.engine.run.Settings;
import org.incknap.model.Instance;
import org.incknap.util.RadixOrder;

/**
 * Takes the one period whose knapsack optimum, held to the end, earns most, and inserts nothing
 * else. At most T knapsacks: a period whose LP bound cannot win is skipped.
 */
public final class BestPeriodSolver implements Algorithm {
  @Override
  public String name() {
    return "best-period";
  }

  @Override
  public String guarantee() {
    return "1/theta, at least 1/T; keeps the best single period's knapsack and adds nothing";
  }

  @Override
  public double ratio(Instance instance, Settings settings) {
    return 1 / Assumptions.theta(ModularProblem.of(instance));
  }

  @Override
  public boolean isConstructive() {
    return true;
  }

  @Override
  public void solve(Instance instance, Run search) {
    ModularProblem problem = ModularProblem.of(instance);
    Knapsacks knapsacks = new Knapsacks(problem, search);
    long[] ceiling = new long[problem.periods];
    Arrays.setAll(ceiling, t -> problem.fractionalOptimum(problem.capacity[t]));
    int[] promisingFirst =
        RadixOrder.sorted(
            IntStream.range(0, problem.periods).toArray(), t -> -problem.payout[t] * ceiling[t]);
    int[] schedule = problem.emptySchedule();
    long best = 0;
    long bound = problem.fractionalBound();
    for (int t : promisingFirst) {
      if (problem.payout[t] * ceiling[t] <= best || (best > 0 && knapsacks.cutShort())) {
        break;
      }
      Packing packing = knapsacks.pack(k -> problem.profit[k], problem.capacity[t]);
      bound -= problem.delta[t] * Math.max(0, ceiling[t] - packing.bound());
      if (problem.payout[t] * packing.profit() > best) {
        best = problem.payout[t] * packing.profit();
        Arrays.fill(schedule, problem.periods);
        for (int k : packing.items()) {
          schedule[k] = t;
        }
      }
    }
    search.offer(problem.plan(schedule));
    search.offerBound(bound);
    knapsacks.finish();
  }
}
