package org.incknap.engine.search;

/** Makes a bound that was computed in doubles safe. */
public final class RoundingError {
  private RoundingError() {}

  /**
   * A number at least the exact value of a sum that came out as {@code sum}.
   *
   * @param magnitude at least the sum of the terms' absolute values
   * @param steps at least the number of additions that any term went through
   */
  public static double above(double sum, double magnitude, long steps) {
    // Each step errs by at most 2^-53 of the magnitude. The 8 covers conversions and products.
    double raised = sum + magnitude * (double) (steps + 8) * 0x1p-51;
    // Cast to a long, an undefined sum would become the bound 0.
    return Double.isNaN(raised) ? Double.POSITIVE_INFINITY : raised;
  }
}
