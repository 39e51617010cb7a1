package org.incknap.bench.store;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What one JVM measured of a cell. JVMs differ in their luck with the compiler and the heap, so
 * these are the independent samples of a time, and JMH's iterations within one are not.
 *
 * @param metrics those of {@link #METRICS} that apply
 * @param jmhFile JMH's own JSON, relative to the folder; else empty
 * @param planFile the plan behind the value, relative to the folder; else empty
 */
public record ForkSample(Map<Metric, BigDecimal> metrics, String jmhFile, String planFile) {
  /** The times, of which a row holds the mean over its forks. */
  static final List<Metric> TIMES =
      List.of(
          Metric.SECONDS,
          Metric.CPU_SECONDS,
          Metric.SORT_SECONDS,
          Metric.ORACLE_SECONDS,
          Metric.CLOSED_SECONDS,
          Metric.BEST_SECONDS);

  /** What is kept of every fork. */
  static final List<Metric> METRICS =
      Stream.concat(
              TIMES.stream(),
              Stream.of(
                  Metric.SAMPLES,
                  Metric.BUSY,
                  Metric.VALUE,
                  Metric.BOUND,
                  Metric.CLAIMED_BOUND,
                  Metric.LATE))
          .toList();

  /** Keeps only the metrics that can differ between forks. */
  public ForkSample {
    metrics =
        metrics.entrySet().stream()
            .filter(entry -> METRICS.contains(entry.getKey()))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /** A fork without a plan. */
  public ForkSample(Map<Metric, BigDecimal> metrics, String jmhFile) {
    this(metrics, jmhFile, "");
  }

  /** The metric, or NaN if it is absent. */
  public double number(Metric metric) {
    BigDecimal value = metrics.get(metric);
    return value == null ? Double.NaN : value.doubleValue();
  }

  boolean wasBusy() {
    return number(Metric.BUSY) > 0;
  }
}
