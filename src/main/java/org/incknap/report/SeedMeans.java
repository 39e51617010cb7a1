package org.incknap.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.incknap.bench.store.Credits;
import org.incknap.bench.store.ForkSample;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Row;

/** The runs of one solver on one instance as a single row, so that statistics count instances. */
final class SeedMeans {
  private static final Set<Metric> FLAGS = Set.of(Metric.BUSY, Metric.LATE);

  private SeedMeans() {}

  /**
   * Its numbers are the means of those that all runs have, and it is optimal only if all are. A run
   * that failed or has no plan stands for all, as a mean of the others would flatter the solver.
   */
  static Row of(Rows runs) {
    Rows lacking = runs.where(run -> !Rows.isAnswered(run));
    if (runs.size() == 1 || !lacking.isEmpty()) {
      return (lacking.isEmpty() ? runs : lacking).list().get(0);
    }
    Row weakest =
        Collections.max(
            runs.list(), Comparator.comparing(Row::status).thenComparing(Rows::hitLimit));
    int forkCount = runs.list().stream().mapToInt(run -> run.forks().size()).min().orElseThrow();
    List<ForkSample> forks =
        IntStream.range(0, forkCount)
            .mapToObj(k -> new ForkSample(means(runs, run -> run.forks().get(k).metrics()), ""))
            .toList();
    return new Row(
        weakest.cell(),
        weakest.status(),
        weakest.stopReason(),
        means(runs, Row::metrics),
        forks,
        List.of(),
        weakest.environment(),
        "",
        "",
        weakest.solverParameters(),
        Credits.NONE,
        weakest.origin());
  }

  /** Exact enough to tell apart the means of any values that differ. */
  static BigDecimal mean(List<BigDecimal> numbers) {
    return numbers.stream()
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .divide(BigDecimal.valueOf(numbers.size()), MathContext.DECIMAL128);
  }

  private static Map<Metric, BigDecimal> means(
      Rows runs, Function<Row, Map<Metric, BigDecimal>> metrics) {
    Map<Metric, BigDecimal> means = new EnumMap<>(Metric.class);
    for (Metric metric : Metric.values()) {
      List<BigDecimal> numbers =
          runs.list().stream()
              .flatMap(run -> Stream.ofNullable(metrics.apply(run).get(metric)))
              .toList();
      if (FLAGS.contains(metric) && !numbers.isEmpty()) {
        means.put(metric, Collections.max(numbers));
      } else if (numbers.size() == runs.size()) {
        means.put(metric, mean(numbers));
      }
    }
    return means;
  }
}
