package org.incknap.engine.baseline;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.engine.knapsack.Packing;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.Run;
import org.incknap.engine.run.Settings;
import org.incknap.model.Instance;
import org.incknap.util.RadixOrder;

/**
 * Takes the one period whose knapsack optimum z(t), held to the end, earns most, and inserts
 * nothing else. Modelled on algorithm A of Della Croce, Pferschy and Scatamacchia (arXiv
 * 1801.04801). At most T knapsacks: as z(t) <= LP(t), a period with payout(t) LP(t) <= the best so
 * far is skipped.
 *
 * <p>Optimum <= the sum of delta(t) z(t) <= theta times the greatest payout(t) z(t).
 */
public final class BestPeriodSolver extends Baseline {
  public BestPeriodSolver() {
    super(
        "best-period",
        "1/theta, at least 1/T; keeps the best single period's knapsack and adds nothing");
  }

  @Override
  public double ratio(Instance instance, Settings settings) {
    return 1 / theta(ModularProblem.of(instance));
  }

  @Override
  void solve(ModularProblem problem, Run run) {
    KnapsackSeries knapsacks = new KnapsackSeries(problem, run);
    long[] lpBound = new long[problem.periods];
    Arrays.setAll(lpBound, t -> problem.fractionalOptimum(problem.capacity[t]));
    int[] promisingFirst =
        RadixOrder.sorted(
            IntStream.range(0, problem.periods).toArray(), t -> -problem.payout[t] * lpBound[t]);
    int[] schedule = problem.emptySchedule();
    long best = 0;
    long bound = problem.fractionalBound();
    for (int t : promisingFirst) {
      if (problem.payout[t] * lpBound[t] <= best || (best > 0 && knapsacks.cutShort())) {
        break;
      }
      Packing packing = knapsacks.pack(k -> problem.profit[k], problem.capacity[t]);
      bound -= problem.delta[t] * Math.max(0, lpBound[t] - packing.bound());
      if (problem.payout[t] * packing.profit() > best) {
        best = problem.payout[t] * packing.profit();
        schedule = packing.schedule(problem.size, t, problem.periods);
      }
    }
    run.offer(problem.plan(schedule));
    run.offerBound(bound);
    knapsacks.finish(run);
  }
}
