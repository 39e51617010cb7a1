package org.incknap.bench.store;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;

/**
 * A finished cell.
 *
 * @param cell what was run
 * @param status how it ended
 * @param stopReason why the solver stopped, such as {@code time-limit}; else empty
 * @param metrics the numbers that apply
 * @param trace a solve's improvements in order of time, thinned if there were many
 * @param environment the {@link Environment#id} of the machine that ran it
 * @param jmhFile JMH's own JSON, relative to the folder; else empty
 * @param message the cause of a failure or a skip, or the solver's remarks
 */
public record Row(
    Cell cell,
    Status status,
    String stopReason,
    Map<Metric, BigDecimal> metrics,
    List<TracePoint> trace,
    String environment,
    String jmhFile,
    String message) {
  /** Copies the collections, and puts the message on one line. */
  public Row {
    metrics = Map.copyOf(metrics);
    trace = List.copyOf(trace);
    message = message.strip().replaceAll("\\s+", " ");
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

  Row withTrace(List<TracePoint> points) {
    return new Row(cell, status, stopReason, metrics, points, environment, jmhFile, message);
  }
}
