package org.incknap.report.stats;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * An estimate that follows Student's t. Commons Math and StrictMath do the arithmetic: the sums of
 * streams and the functions of Math differ between JDKs.
 *
 * @param value the estimate
 * @param error its standard error; NaN if unknown
 * @param freedom the degrees of freedom behind the error
 */
public record Mean(double value, double error, double freedom) {
  /** The mean of a sample; NaN if it is empty, and without an error if it has one member. */
  public static Mean of(double... sample) {
    int size = sample.length;
    double error = size < 2 ? Double.NaN : StrictMath.sqrt(StatUtils.variance(sample) / size);
    return new Mean(StatUtils.mean(sample), error, size - 1);
  }

  /** The mean, with an interval from three numbers on unless all are equal. */
  public static Estimate withInterval(double... sample) {
    Estimate mean = of(sample).interval();
    return sample.length > 2 && mean.high() > mean.low() ? mean : Estimate.of(mean.value());
  }

  /** The same for numbers that are never negative. */
  public static Estimate ofNonnegative(double... sample) {
    return withInterval(sample).map(end -> StrictMath.max(0, end));
  }

  /** The difference from an independent estimate, with Welch's degrees of freedom. */
  public Mean minus(Mean other) {
    double mine = error * error;
    double theirs = other.error * other.error;
    double total = mine + theirs;
    double welch =
        total > 0
            ? total * total / (mine * mine / freedom + theirs * theirs / other.freedom)
            : freedom + other.freedom;
    return new Mean(value - other.value, StrictMath.sqrt(total), welch);
  }

  public Estimate interval() {
    double half = hasError() ? error * quantile(0.975, freedom) : Double.NaN;
    return new Estimate(value, value - half, value + half);
  }

  /** The two-sided p-value of the hypothesis that the true value is 0; NaN without an error. */
  public double pValue() {
    if (!hasError()) {
      return Double.NaN;
    }
    if (error == 0) {
      return value == 0 ? 1 : 0;
    }
    return 2 * student(freedom).cumulativeProbability(-StrictMath.abs(value / error));
  }

  /** Holm's adjustment for testing several hypotheses at once. NaN is no test, and stays NaN. */
  public static double[] holm(double... pValues) {
    double[] sorted = Arrays.stream(pValues).filter(Double::isFinite).sorted().toArray();
    double[] adjusted = new double[sorted.length];
    double floor = 0;
    for (int k = 0; k < sorted.length; k++) {
      floor = StrictMath.max(floor, StrictMath.min(1, (sorted.length - k) * sorted[k]));
      adjusted[k] = floor;
    }
    return Arrays.stream(pValues)
        .map(p -> Double.isFinite(p) ? adjusted[Arrays.binarySearch(sorted, p)] : p)
        .toArray();
  }

  private boolean hasError() {
    return Double.isFinite(value) && Double.isFinite(error) && freedom > 0;
  }

  private static double quantile(double probability, double freedom) {
    return student(freedom).inverseCumulativeProbability(probability);
  }

  private static TDistribution student(double freedom) {
    // No generator: nothing is sampled, and seeding one takes longer than the quantile.
    return new TDistribution(null, freedom);
  }
}
