package org.incknap.report.stats;

import java.util.Arrays;
import java.util.List;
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

  /** Recovers the standard error from the half-width of JMH's 99.9 % interval. */
  public static Mean ofJmh(double mean, double halfWidth, double samples) {
    return samples >= 2
        ? new Mean(mean, halfWidth / quantile(0.9995, samples - 1), samples - 1)
        : new Mean(mean, Double.NaN, 0);
  }

  /** The mean of several estimates, its error taken from their spread; a lone one keeps its own. */
  public static Mean pooled(List<Mean> parts) {
    return parts.size() == 1 ? parts.get(0) : of(parts.stream().mapToDouble(Mean::value).toArray());
  }

  /** exp(mean(log(x + shift))) - shift, with its interval cut off at 0. */
  public static Estimate geometric(double shift, double... sample) {
    List<Mean> logs = Arrays.stream(sample).mapToObj(x -> of(StrictMath.log(x + shift))).toList();
    return geometric(logs).map(mean -> StrictMath.max(0, mean - shift));
  }

  /** The geometric mean, given logarithms. The interval of two is too wide to be worth giving. */
  public static Estimate geometric(List<Mean> logs) {
    Estimate mean = pooled(logs).interval().map(StrictMath::exp);
    return logs.size() == 2 ? Estimate.of(mean.value()) : mean;
  }

  /** The logarithm, with its error to first order. */
  public Mean log() {
    return new Mean(StrictMath.log(value), error / value, freedom);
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
