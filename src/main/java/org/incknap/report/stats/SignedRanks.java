package org.incknap.report.stats;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/**
 * Wilcoxon's signed-rank test, two-sided, as SciPy's {@code wilcoxon} makes it on the differences
 * that are not 0. That of Commons Math ranks zeros, ignores ties, and is exact only up to 30.
 */
public final class SignedRanks {
  private static final int MOST_EXACT = 50;
  private static final int MOST_EXACT_WITH_TIES = 13;

  private SignedRanks() {}

  /** The p-value; 1 if all differences are 0. An infinite difference outranks all others. */
  public static double pValue(double... differences) {
    double[] signed = Arrays.stream(differences).filter(difference -> difference != 0).toArray();
    if (signed.length == 0) {
      return 1;
    }
    double[] ranks =
        new NaturalRanking().rank(Arrays.stream(signed).map(StrictMath::abs).toArray());
    double positive = 0;
    for (int k = 0; k < signed.length; k++) {
      positive += signed[k] > 0 ? ranks[k] : 0;
    }
    double smaller = StrictMath.min(positive, StatUtils.sum(ranks) - positive);
    boolean ties = Arrays.stream(ranks).distinct().count() < ranks.length;
    return ranks.length <= (ties ? MOST_EXACT_WITH_TIES : MOST_EXACT)
        ? exact(ranks, smaller)
        : normal(ranks, smaller);
  }

  /** Counts the choices of signs by their sum of doubled ranks, which is whole even with ties. */
  private static double exact(double[] ranks, double smaller) {
    long[] choices = new long[(int) (2 * smaller) + 1];
    choices[0] = 1;
    for (double rank : ranks) {
      int doubled = (int) (2 * rank);
      for (int sum = choices.length - 1; sum >= doubled; sum--) {
        choices[sum] += choices[sum - doubled];
      }
    }
    return StrictMath.min(1, 2.0 * Arrays.stream(choices).sum() / (1L << ranks.length));
  }

  /** With fair signs the sum has mean sum(rank) / 2 and variance sum(rank^2) / 4, ties or not. */
  private static double normal(double[] ranks, double smaller) {
    double z = (StatUtils.sum(ranks) / 2 - smaller) / StrictMath.sqrt(StatUtils.sumSq(ranks) / 4);
    return Erf.erfc(z / StrictMath.sqrt(2));
  }
}
