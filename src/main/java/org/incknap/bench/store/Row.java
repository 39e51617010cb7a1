package org.incknap.bench.store;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A cell as far as it has been measured. Its times are means over its forks; its other results are
 * those of the first.
 *
 * @param cell what was run
 * @param status how it ended
 * @param stopReason why the solver stopped, such as {@code time-limit}; else empty
 * @param metrics the numbers that apply
 * @param forks what each JVM measured, in order; empty if the cell was not measured
 * @param trace a solve's improvements in order of time, thinned if there were many
 * @param environment the {@link Environment#id} of the machine that ran it
 * @param jmhFile JMH's own JSON for the first fork, relative to the folder; else empty
 * @param message the cause of a failure or a skip, or the solver's remarks
 * @param solverParameters the solver's parameters that the suite set
 * @param credits what the solver's methods did
 * @param origin what made it
 */
public record Row(
    Cell cell,
    Status status,
    String stopReason,
    Map<Metric, BigDecimal> metrics,
    List<ForkSample> forks,
    List<TracePoint> trace,
    String environment,
    String jmhFile,
    String message,
    Map<String, String> solverParameters,
    Credits credits,
    Origin origin) {
  private static final MathContext DIGITS = new MathContext(6);

  /** Puts the message on one line. A measured row that lists no forks is its own only one. */
  public Row {
    metrics = Map.copyOf(metrics);
    forks =
        forks.isEmpty() && status.isMeasured()
            ? List.of(new ForkSample(metrics, jmhFile))
            : List.copyOf(forks);
    trace = List.copyOf(trace);
    message = message.strip().replaceAll("\\s+", " ");
    solverParameters = Collections.unmodifiableMap(new TreeMap<>(solverParameters));
  }

  /** A measured number with the digits that are stored of it. */
  public static BigDecimal rounded(double value) {
    BigDecimal digits = new BigDecimal(value, DIGITS).stripTrailingZeros();
    return digits.setScale(Math.max(0, digits.scale()));
  }

  /** Whether the metric applies to this row. */
  public boolean has(Metric metric) {
    return metrics.containsKey(metric);
  }

  /** The metric as stored; it must be present. */
  public BigDecimal exact(Metric metric) {
    BigDecimal value = metrics.get(metric);
    if (value == null) {
      throw new NoSuchElementException("no " + metric.column() + " in " + cell.describe());
    }
    return value;
  }

  /** The metric, or NaN if it is absent. */
  public double number(Metric metric) {
    return has(metric) ? exact(metric).doubleValue() : Double.NaN;
  }

  /** The metric in each fork that has it. */
  public Stream<BigDecimal> inEachFork(Metric metric) {
    return forks.stream().flatMap(fork -> Stream.ofNullable(fork.metrics().get(metric)));
  }

  /** Whether the machine was busy during any fork. */
  public boolean wasBusy() {
    return number(Metric.BUSY) > 0;
  }

  /** Whether the solver answered after its time was up, in any fork. */
  public boolean wasLate() {
    return number(Metric.LATE) > 0;
  }

  /** Whether a MIP solver made this row. */
  public boolean isMip() {
    return number(Metric.MIP) > 0;
  }

  /** This row with the forks of a later measurement of its cell. */
  public Row followedBy(Row later) {
    return over(Stream.concat(forks.stream(), later.forks.stream()).toList());
  }

  /** What was measured before the machine was first busy, if anything. */
  public Optional<Row> untilBusy() {
    List<ForkSample> quiet = forks.stream().takeWhile(fork -> !fork.wasBusy()).toList();
    return quiet.isEmpty() ? Optional.empty() : Optional.of(over(quiet));
  }

  /** This row as that of another cell, such as a {@linkplain Cell#renamed renamed} one. */
  public Row withCell(Cell other) {
    return new Row(
        other,
        status,
        stopReason,
        metrics,
        forks,
        trace,
        environment,
        jmhFile,
        message,
        solverParameters,
        credits,
        origin);
  }

  /** This row with other numbers. */
  public Row withMetrics(Map<Metric, BigDecimal> others) {
    return new Row(
        cell,
        status,
        stopReason,
        others,
        forks,
        trace,
        environment,
        jmhFile,
        message,
        solverParameters,
        credits,
        origin);
  }

  /** Where the log of its fork with this number, from 1, is kept in a results folder. */
  public String logFile(int fork) {
    return "logs/" + cell.key() + (fork == 1 ? "" : "-" + fork) + ".log";
  }

  /**
   * The files in a results folder that belong to it, if they are there; JMH's hold other rows too.
   */
  List<String> files() {
    List<String> files = new ArrayList<>(List.of(logFile(1)));
    for (int k = 0; k < forks.size(); k++) {
      files.addAll(List.of(forks.get(k).planFile(), forks.get(k).jmhFile(), logFile(k + 2)));
    }
    // These are copied and deleted, so an edited table must not lead anywhere else.
    return files.stream().filter(file -> file.matches("(logs|jmh|solutions)/\\w[\\w.-]*")).toList();
  }

  private Row over(List<ForkSample> samples) {
    Map<Metric, BigDecimal> all = new EnumMap<>(metrics);
    for (Metric time : ForkSample.TIMES) {
      if (has(time)) {
        all.put(time, rounded(StatUtils.mean(numbers(samples, time))));
      }
    }
    all.put(Metric.FORKS, BigDecimal.valueOf(samples.size()));
    all.put(Metric.SAMPLES, rounded(StatUtils.sum(numbers(samples, Metric.SAMPLES))));
    all.put(
        Metric.BUSY,
        samples.stream().anyMatch(ForkSample::wasBusy) ? BigDecimal.ONE : BigDecimal.ZERO);
    if (samples.stream().anyMatch(fork -> fork.number(Metric.LATE) > 0)) {
      all.put(Metric.LATE, BigDecimal.ONE);
    }
    all.remove(Metric.SECONDS_ERROR);
    double[] seconds = numbers(samples, Metric.SECONDS);
    if (seconds.length > 2) {
      double t = new TDistribution(null, seconds.length - 1).inverseCumulativeProbability(0.9995);
      all.put(
          Metric.SECONDS_ERROR,
          rounded(t * Math.sqrt(StatUtils.variance(seconds) / seconds.length)));
    }
    return new Row(
        cell,
        status,
        stopReason,
        all,
        samples,
        trace,
        environment,
        jmhFile,
        message,
        solverParameters,
        credits,
        origin);
  }

  private static double[] numbers(List<ForkSample> samples, Metric metric) {
    return samples.stream()
        .mapToDouble(fork -> fork.number(metric))
        .filter(Double::isFinite)
        .toArray();
  }
}
