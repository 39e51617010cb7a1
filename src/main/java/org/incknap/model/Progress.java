package org.incknap.model;

/** The best value and the least proven bound, {@code seconds} into a run. */
public record Progress(double seconds, long value, long bound) {
  /** (bound - value) / bound, and 0 if the bound is 0. */
  public double gap() {
    return bound == 0 ? 0 : (double) (bound - value) / bound;
  }
}
