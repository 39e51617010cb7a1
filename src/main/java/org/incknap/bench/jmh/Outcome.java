package org.incknap.bench.jmh;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.incknap.bench.store.Credits;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Status;
import org.incknap.bench.store.StoredPlan;
import org.incknap.bench.store.TracePoint;
import org.incknap.model.StopReason;
import org.jspecify.annotations.Nullable;

/**
 * What one iteration found, beside what JMH measured.
 *
 * @param log what a program printed besides plans and bounds
 * @param answer what a solve found
 */
public record Outcome(
    Status status,
    Map<Metric, BigDecimal> metrics,
    String message,
    String log,
    @Nullable Answer answer)
    implements Serializable {
  private static final String DISTURBED = "A thread left by an earlier solve ran meanwhile.";

  /**
   * The result of a solve.
   *
   * @param recordPlan the plan as CSV, if it beats the instance's record; else empty
   */
  public record Answer(
      String stopReason,
      List<TracePoint> trace,
      Credits credits,
      StoredPlan plan,
      String recordPlan)
      implements Serializable {}

  /** An outcome with no measurements. */
  public static Outcome of(Status status, String message) {
    return new Outcome(status, Map.of(), message, "", null);
  }

  static Outcome noPlan(StopReason reason) {
    return of(
        Status.NO_PLAN,
        "no plan was found before the run ended (" + reason.label() + "); one may exist");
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
    return new Outcome(status, metrics, (message + " " + DISTURBED).strip(), log, answer);
  }

  Outcome with(Metric metric, BigDecimal value) {
    Map<Metric, BigDecimal> more = new HashMap<>(metrics);
    more.put(metric, value);
    return new Outcome(status, more, message, log, answer);
  }

  Outcome withLog(String text) {
    return new Outcome(status, metrics, message, text, answer);
  }
}
