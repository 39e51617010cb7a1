package org.incknap.bench;

import static org.incknap.bench.store.Row.rounded;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.incknap.bench.jmh.ForkChannel;
import org.incknap.bench.jmh.Outcome;
import org.incknap.bench.store.Credits;
import org.incknap.bench.store.ForkSample;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Origin;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.Status;
import org.incknap.bench.suite.CellJob;
import org.incknap.bench.suite.KnownRecord;
import org.incknap.bench.suite.Variant;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;

/** Gathers one cell's iterations in one fork into a row. */
final class Measurement {

  private static final Map<String, Metric> LIMITS =
      Map.of(
          Variant.TIME, Metric.TIME_LIMIT_SECONDS,
          Variant.WORK, Metric.WORK_LIMIT,
          Variant.EPSILON, Metric.EPSILON);

  private final CellJob job;
  private final Origin origin;
  private final List<IterationResult> iterations = new ArrayList<>();
  private final List<Outcome> outcomes = new ArrayList<>();
  private double cpuSeconds;

  Measurement(CellJob job, Origin origin) {
    this.job = job;
    this.origin = origin;
  }

  CellJob job() {
    return job;
  }

  void add(IterationResult iteration, ForkChannel.Reply reply) {
    iterations.add(iteration);
    outcomes.add(reply.outcome());
    cpuSeconds += reply.cpuShare() * seconds(iteration);
  }

  /** What a program printed besides plans and bounds, in all repeats. */
  String log() {
    return outcomes.stream().map(Outcome::log).collect(Collectors.joining());
  }

  /** What the row holds of a solve. */
  Optional<Outcome.Answer> answer() {
    return outcomes.stream().findFirst().map(Outcome::answer);
  }

  List<IterationResult> iterations() {
    return List.copyOf(iterations);
  }

  boolean isComplete() {
    return outcomes.size() == job.timing().repeats();
  }

  /** Times are means over the iterations; a solve's other results are those of the first. */
  Row row(String environment, String jmhFile) {
    for (Outcome outcome : outcomes) {
      if (!outcome.status().isMeasured()) {
        return unmeasured(outcome, environment);
      }
    }
    if (all(Metric.VALUE)
        .anyMatch(value -> all(Metric.BOUND).anyMatch(bound -> value.compareTo(bound) > 0))) {
      String clash = "one repeat's value lies above another's bound";
      return unmeasured(Outcome.of(Status.ERROR, clash), environment);
    }
    Outcome first = outcomes.get(0);
    Map<Metric, BigDecimal> metrics = settings();
    metrics.putAll(first.metrics());
    addTimes(metrics);
    addCounters(metrics);
    Optional<Outcome.Answer> answer = answer();
    return new Row(
        job.cell(),
        first.status(),
        answer.map(Outcome.Answer::stopReason).orElse(""),
        withStatements(job, metrics),
        List.of(new ForkSample(metrics, jmhFile, answer.map(own -> own.plan().file()).orElse(""))),
        answer.map(Outcome.Answer::trace).orElse(List.of()),
        environment,
        jmhFile,
        outcomes.stream().filter(Outcome::isDisturbed).findFirst().orElse(first).message(),
        job.variant().parameters(),
        answer.map(Outcome.Answer::credits).orElse(Credits.NONE),
        origin);
  }

  /** A solve that ended without a plan keeps its times, and whether it was late or held up. */
  Row unmeasured(Outcome outcome, String environment) {
    Map<Metric, BigDecimal> metrics = settings();
    if (outcome.status().isWithoutPlan()) {
      metrics.putAll(outcome.metrics());
      addTimes(metrics);
    }
    return new Row(
        job.cell(),
        outcome.status(),
        "",
        withStatements(job, metrics),
        List.of(),
        List.of(),
        environment,
        "",
        outcome.message(),
        job.variant().parameters(),
        Credits.NONE,
        origin);
  }

  private Stream<BigDecimal> all(Metric metric) {
    return outcomes.stream().map(outcome -> outcome.metrics().get(metric)).filter(Objects::nonNull);
  }

  private Map<Metric, BigDecimal> settings() {
    Map<Metric, BigDecimal> metrics = new EnumMap<>(Metric.class);
    Variant variant = job.variant();
    if (!variant.solver().isEmpty() && Double.isFinite(variant.seconds())) {
      metrics.put(Metric.TIME_LIMIT_SECONDS, rounded(variant.seconds()));
    }
    LIMITS.forEach(
        (key, metric) -> {
          BigDecimal limit = variant.limits().get(key);
          if (limit != null) {
            metrics.put(metric, limit.stripTrailingZeros());
          }
        });
    if (variant.threads() > 1) {
      metrics.put(Metric.THREADS, BigDecimal.valueOf(variant.threads()));
    }
    if (variant.mip()) {
      metrics.put(Metric.MIP, BigDecimal.ONE);
    }
    return metrics;
  }

  /**
   * With what the suite states and nothing measures, so that a stored row can be brought up to
   * date.
   */
  static Map<Metric, BigDecimal> withStatements(CellJob job, Map<Metric, BigDecimal> measured) {
    Map<Metric, BigDecimal> metrics = new HashMap<>(measured);
    metrics.keySet().removeAll(List.of(Metric.RECORD_VALUE, Metric.RECORD_BOUND));
    if (job.variant().ratio() > 0 && metrics.containsKey(Metric.REDUCED_VALUE)) {
      metrics.put(Metric.RATIO, rounded(job.variant().ratio()));
    } else if (job.variant().program() != null) {
      metrics.remove(Metric.RATIO);
    }
    KnownRecord record = job.record();
    if (record != null) {
      metrics.put(Metric.RECORD_VALUE, record.value());
      metrics.compute(Metric.RECORD_BOUND, (metric, none) -> record.bound());
    }
    return metrics;
  }

  private void addTimes(Map<Metric, BigDecimal> metrics) {
    int repeats = iterations.size();
    metrics.put(
        Metric.SECONDS,
        rounded(iterations.stream().mapToDouble(Measurement::seconds).sum() / repeats));
    metrics.put(Metric.CPU_SECONDS, rounded(cpuSeconds / repeats));
    metrics.put(Metric.SAMPLES, BigDecimal.valueOf(repeats));
    metrics.put(Metric.FORKS, BigDecimal.ONE);
    metrics.put(Metric.BUSY, all(Metric.BUSY).reduce(BigDecimal.ZERO, BigDecimal::max));
    all(Metric.LATE).findAny().ifPresent(late -> metrics.put(Metric.LATE, late));
    for (Metric time : List.of(Metric.CLOSED_SECONDS, Metric.BEST_SECONDS)) {
      metrics.computeIfPresent(
          time,
          (metric, first) ->
              rounded(all(metric).mapToDouble(BigDecimal::doubleValue).average().orElseThrow()));
    }
  }

  private static double seconds(IterationResult iteration) {
    return iteration.getPrimaryResult().getScore() / 1e6;
  }

  private void addCounters(Map<Metric, BigDecimal> metrics) {
    if (counter(iterations.get(0), "reductions") > 0) {
      metrics.put(Metric.ORACLE_CALLS, BigDecimal.valueOf(Math.round(mean("oracleCalls"))));
      metrics.put(Metric.ITEMS_PASSED, BigDecimal.valueOf(Math.round(mean("itemsPassed"))));
      metrics.put(Metric.SORT_SECONDS, rounded(mean("sortNanos") / 1e9));
      metrics.put(Metric.ORACLE_SECONDS, rounded(mean("oracleNanos") / 1e9));
    }
  }

  /** Per reduction, with iterations weighted as in the mean time, so that the parts add up. */
  private double mean(String name) {
    return iterations.stream()
        .mapToDouble(iteration -> counter(iteration, name) / counter(iteration, "reductions"))
        .average()
        .orElseThrow();
  }

  private static double counter(IterationResult iteration, String name) {
    Result<?> result = iteration.getSecondaryResults().get(name);
    return result == null ? 0 : result.getScore();
  }
}
