package org.incknap.report.stats;

import java.util.function.DoubleUnaryOperator;

/** A number with its 95 % confidence interval. Whatever is unknown is NaN. */
public record Estimate(double value, double low, double high) {
  public static final Estimate NONE = of(Double.NaN);

  /** A number without an interval. */
  public static Estimate of(double value) {
    return new Estimate(value, Double.NaN, Double.NaN);
  }

  public boolean isKnown() {
    return Double.isFinite(value);
  }

  public boolean hasInterval() {
    return Double.isFinite(low) && Double.isFinite(high);
  }

  /** Applies an increasing function to the number and both ends. */
  public Estimate map(DoubleUnaryOperator function) {
    return new Estimate(
        function.applyAsDouble(value), function.applyAsDouble(low), function.applyAsDouble(high));
  }

  public Estimate times(double factor) {
    return map(number -> number * factor);
  }
}
