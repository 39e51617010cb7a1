package org.incknap.model;

/** The best value and the least proven bound, {@code seconds} into a run. */
public record Progress(double seconds, long value, long bound) {
  /**
   * (bound - value) / bound, and 0 if both are 0. Where the value is negative, the divisor is the
   * larger of the two magnitudes, so the gap is never negative and at most 2.
   */
  public double gap() {
    long size = Math.max(Math.abs(bound), Math.abs(value));
    return size == 0 ? 0 : (double) (bound - value) / size;
  }
}
