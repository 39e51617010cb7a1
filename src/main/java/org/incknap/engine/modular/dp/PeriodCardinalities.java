package org.incknap.engine.modular.dp;

import java.util.Arrays;
import org.incknap.engine.knapsack.CardinalityBound;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.Method;
import org.incknap.engine.search.RoundingError;

/**
 * The {@link CardinalityBound} of every period at once. Where profits follow weights, the best
 * multipliers of one period suit all. With b the number of items that the LP holds whole in period
 * t and any r &gt;= 0, a set of at most b items has
 *
 * <pre>
 * p(S) &lt;= r W(t) + the sum of the b greatest of max(0, p(i) - r w(i))
 * </pre>
 *
 * and a larger one takes the b + 1 greatest and all that are positive. One sort serves all periods.
 */
public final class PeriodCardinalities implements Method {
  private final ModularProblem problem;
  private final Blocks blocks;
  private final WorkMeter meter;
  private long bound;

  public PeriodCardinalities(ModularProblem problem, Blocks blocks, WorkMeter meter) {
    this.problem = problem;
    this.blocks = blocks;
    this.meter = meter;
    bound = problem.fractionalBound();
  }

  @Override
  public boolean step() {
    long middle = problem.capacity[(problem.periods - 1) / 2];
    long[] fewer = new long[problem.periods];
    Arrays.fill(fewer, Long.MAX_VALUE);
    long[] more = fewer.clone();
    for (double multiplier :
        CardinalityBound.multipliers(problem.profit, problem.weight, middle, meter)) {
      if (meter.spend(20L * problem.size + 10L * problem.periods)) {
        return false;
      }
      lower(multiplier, fewer, more);
    }
    long[] lightest = problem.weight.clone();
    Arrays.sort(lightest);
    long load = 0;
    for (int t = 0, fitting = 0; t < problem.periods; t++) {
      while (fitting < problem.size && lightest[fitting] <= problem.capacity[t] - load) {
        load += lightest[fitting++];
      }
      boolean moreFit = fitting > problem.breakItem(problem.capacity[t]);
      long profit = moreFit ? Math.max(fewer[t], more[t]) : fewer[t];
      blocks.get(t, t + 1).tighten(problem.delta[t] * Math.min(profit, blocks.profitBound(t)));
    }
    meter.spend(10L * (problem.size + problem.periods));
    bound = blocks.bound();
    return false;
  }

  @Override
  public double nextWork() {
    return 60.0 * problem.size;
  }

  @Override
  public long bound() {
    return bound;
  }

  /** Lowers each period's bounds on the two cases to what this multiplier gives. */
  private void lower(double multiplier, long[] fewer, long[] more) {
    double[] loss = new double[problem.size];
    Arrays.setAll(loss, item -> multiplier * problem.weight[item] - problem.profit[item]);
    Arrays.sort(loss);
    double[] greatestSum = new double[problem.size + 1];
    int positive = 0;
    for (int k = 0; k < problem.size; k++) {
      greatestSum[k + 1] = greatestSum[k] - loss[k];
      positive += loss[k] < 0 ? 1 : 0;
    }
    double magnitude =
        problem.prefixProfit[problem.size] + 2 * multiplier * problem.prefixWeight[problem.size];
    for (int t = 0; t < problem.periods; t++) {
      int whole = problem.breakItem(problem.capacity[t]);
      double worth = RoundingError.above(multiplier * problem.capacity[t], magnitude, problem.size);
      int atLeast = Math.min(problem.size, Math.max(whole + 1, positive));
      fewer[t] = Math.min(fewer[t], (long) (worth + greatestSum[Math.min(whole, positive)]));
      more[t] = Math.min(more[t], (long) (worth + greatestSum[atLeast]));
    }
  }
}
