package org.incknap.bench.store;

import java.io.Serializable;
import java.math.BigDecimal;

/**
 * The best value and least bound, {@code seconds} into a solve; they hold until the next point.
 * {@code planBy} and {@code boundBy} name the methods behind them, or are empty.
 */
public record TracePoint(
    double seconds, BigDecimal value, BigDecimal bound, String planBy, String boundBy)
    implements Serializable {
  /** A point whose methods are not known. */
  public TracePoint(double seconds, BigDecimal value, BigDecimal bound) {
    this(seconds, value, bound, "", "");
  }
}
