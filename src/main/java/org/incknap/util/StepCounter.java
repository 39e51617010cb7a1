package org.incknap.util;

/** Something whose calls differ so much in cost that it counts their steps. */
public interface StepCounter {
  /** The steps of its inner loops so far. */
  default long steps() {
    return 0;
  }
}
