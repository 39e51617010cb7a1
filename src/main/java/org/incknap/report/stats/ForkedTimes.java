package org.incknap.report.stats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The times of some instances, each measured in one or more forks. Statistics are on logarithms.
 *
 * <p>Instances and forks are crossed random effects: the instances of one round share a JVM and a
 * moment, so more of them do not average that luck away. The squared error of the mean is
 * var(instance means) / instances + var(round means) / rounds. That counts the residual twice, so
 * it errs on the wide side.
 *
 * @param seconds for each instance, its positive time in each fork
 */
public record ForkedTimes(List<double[]> seconds) {
  /** exp(mean(log(time + shift))) - shift, with its interval cut off at 0. */
  public Estimate geometricMean(double shift) {
    ForkedTimes shifted =
        new ForkedTimes(
            seconds.stream()
                .map(times -> Arrays.stream(times).map(t -> t + shift).toArray())
                .toList());
    Mean log = shifted.withForkNoise(across(shifted.instanceLogs()));
    return shown(log, forks()).map(mean -> StrictMath.max(0, mean - shift));
  }

  /** The geometric mean of these times over others of the same instances. */
  public Estimate ratioTo(ForkedTimes other) {
    return shown(logRatioTo(other), Math.min(forks(), other.forks()));
  }

  /** Its logarithm, which has an error if there are two instances or two forks. */
  public Mean logRatioTo(ForkedTimes other) {
    double[] ratios = instanceLogs();
    double[] theirs = other.instanceLogs();
    Arrays.setAll(ratios, k -> ratios[k] - theirs[k]);
    return other.withForkNoise(withForkNoise(across(ratios)));
  }

  /** The interval of two samples is too wide to be worth giving. */
  private Estimate shown(Mean log, int forks) {
    Estimate mean = log.interval().map(StrictMath::exp);
    return seconds.size() > 2 || (seconds.size() == 1 && forks > 2)
        ? mean
        : Estimate.of(mean.value());
  }

  /** A lone instance stands for itself, so all of its error is the forks'. */
  private static Mean across(double[] instances) {
    return instances.length == 1 ? new Mean(instances[0], 0, 1) : Mean.of(instances);
  }

  private Mean withForkNoise(Mean mean) {
    if (forks() < 2 && seconds.size() > 1) {
      return mean;
    }
    double[] rounds = new double[forks()];
    Arrays.setAll(rounds, round -> meanLog(seconds.stream().mapToDouble(times -> times[round])));
    Mean noise = Mean.of(rounds);
    return mean.minus(new Mean(0, noise.error(), noise.freedom()));
  }

  private double[] instanceLogs() {
    return seconds.stream().mapToDouble(times -> meanLog(Arrays.stream(times))).toArray();
  }

  private static double meanLog(DoubleStream times) {
    return Mean.of(times.map(StrictMath::log).toArray()).value();
  }

  /** The rounds that every instance has. */
  private int forks() {
    return seconds.stream().mapToInt(times -> times.length).min().orElse(0);
  }
}
