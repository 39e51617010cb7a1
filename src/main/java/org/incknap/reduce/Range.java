package org.incknap.reduce;

/** Positions of which {@code count} are useful; its left half holds least to most of them. */
record Range(int from, int to, int count) {
  int middle() {
    return (from + to) >>> 1;
  }

  boolean isMixed() {
    return count > 0 && count < to - from;
  }

  int least() {
    return Math.max(0, count - (to - middle()));
  }

  int most() {
    return Math.min(count, middle() - from);
  }

  /** How much likelier {@code left + 1} useful items on the left are than {@code left}. */
  double odds(int left) {
    return (double) (middle() - from - left)
        * (count - left)
        / ((left + 1.0) * (to - middle() - count + left + 1));
  }
}
