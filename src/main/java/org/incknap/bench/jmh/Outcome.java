package org.incknap.bench.jmh;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Status;
import org.incknap.bench.store.TracePoint;

/**
 * What one iteration found, beside what JMH measured. The first parts are those of a stored row.
 *
 * @param log what a program printed besides plans and bounds
 * @param recordPlan the plan as CSV, if it beats the instance's record
 */
public record Outcome(
    Status status,
    String stopReason,
    Map<Metric, BigDecimal> metrics,
    List<TracePoint> trace,
    String message,
    String log,
    String recordPlan)
    implements Serializable {
  private static final String DISTURBED = "A thread left by an earlier solve ran meanwhile.";

  /** An outcome with no measurements. */
  public static Outcome of(Status status, String message) {
    return new Outcome(status, "", Map.of(), List.of(), message, "", "");
  }

  static Outcome thrown(Throwable failure) {
    StackTraceElement[] stack = failure.getStackTrace();
    return of(
        failure instanceof OutOfMemoryError ? Status.OUT_OF_MEMORY : Status.ERROR,
        failure + (stack.length > 0 ? " at " + stack[0] : ""));
  }

  /** Whether another thread competed with the timed code. */
  public boolean isDisturbed() {
    return message.endsWith(DISTURBED);
  }

  Outcome disturbed() {
    return new Outcome(
        status, stopReason, metrics, trace, (message + " " + DISTURBED).strip(), log, recordPlan);
  }

  Outcome with(Metric metric, BigDecimal value) {
    Map<Metric, BigDecimal> more = new HashMap<>(metrics);
    more.put(metric, value);
    return new Outcome(status, stopReason, more, trace, message, log, recordPlan);
  }

  Outcome withLog(String text) {
    return new Outcome(status, stopReason, metrics, trace, message, text, recordPlan);
  }
}
