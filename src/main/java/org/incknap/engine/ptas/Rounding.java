package org.incknap.engine.ptas;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.util.Ratios;

/** One problem's profit classes and ladders, and the share of the optimum that survives them. */
final class Rounding {
  private static final long LEAST_K = 5;

  final List<ProfitClass> classes;

  /** The most that the rungs of one state may cost together. */
  final long budget;

  /** Round r uses the weight unit 2^r. */
  final int rounds;

  private final int j;
  // The share kept: the least ratio of profits in a class, times 1 - 2/j if a class is large.
  private final BigDecimal shareNumerator;
  private final BigDecimal shareDenominator;

  /** Profits are rounded to within 1 + 1/k, and counts above j to within 1 - 2/j. */
  Rounding(ModularProblem problem, long k, int j) {
    this.j = j;
    classes = ProfitClass.partition(problem, k);
    long large = 0;
    long excess = 0;
    long least = 1;
    long greatest = 1;
    for (ProfitClass group : classes) {
      if (group.size() > j) {
        large++;
        excess += group.prefixWeight[group.size()] - group.prefixWeight[j];
      }
      if (Ratios.compareProducts(group.leastProfit, greatest, least, group.greatestProfit) < 0) {
        least = group.leastProfit;
        greatest = group.greatestProfit;
      }
    }
    budget = large * (j + 1L);
    long lastUnit =
        large == 0
            ? 1
            : Ladder.ceilDiv(Math.min(excess, problem.capacity[problem.periods - 1]), j * large);
    rounds = 1 + Long.SIZE - Long.numberOfLeadingZeros(lastUnit - 1);
    shareNumerator = BigDecimal.valueOf(least).multiply(BigDecimal.valueOf(large == 0 ? j : j - 2));
    shareDenominator = BigDecimal.valueOf(greatest).multiply(BigDecimal.valueOf(j));
  }

  /** The coarsest rounding that is sure to keep 1 - epsilon: k = j with 3 / (k + 1) <= epsilon. */
  static Rounding within(ModularProblem problem, double epsilon) {
    long k =
        BigDecimal.valueOf(3)
            .divide(new BigDecimal(epsilon), 0, RoundingMode.CEILING)
            .min(BigDecimal.valueOf(Long.MAX_VALUE))
            .longValueExact();
    k = Math.max(LEAST_K, k - 1);
    return new Rounding(problem, k, (int) Math.min(k, Math.max(LEAST_K, problem.size)));
  }

  /** One ladder per class. */
  Ladder[] ladders(int round) {
    return classes.stream()
        .map(group -> new Ladder(group.prefixWeight, j, 1L << round, budget))
        .toArray(Ladder[]::new);
  }

  /** Optimum <= boundOnRounded / share, as some rounded plan keeps that share of the optimum. */
  long boundOnAll(long boundOnRounded) {
    return floor(BigDecimal.valueOf(boundOnRounded).multiply(shareDenominator), shareNumerator);
  }

  /** The greatest bound D on the rounded plans with (1 - epsilon) D / share <= value. */
  long goodEnough(long value, double epsilon) {
    BigDecimal kept = BigDecimal.ONE.subtract(new BigDecimal(epsilon));
    return floor(
        BigDecimal.valueOf(value).multiply(shareNumerator), kept.multiply(shareDenominator));
  }

  private static long floor(BigDecimal dividend, BigDecimal divisor) {
    return dividend
        .divide(divisor, 0, RoundingMode.FLOOR)
        .min(BigDecimal.valueOf(Long.MAX_VALUE))
        .longValueExact();
  }
}
