package org.incknap.bench.store;

/** What an experiment measures. */
public enum Kind {
  /** Oracle calls and items passed by a reduction, with a brief timing. */
  CALLS,
  /** A reduction's or a yardstick's time, with full warm-up and repetition. */
  REDUCTION,
  /** A whole solve: time, value, bound and their trace. */
  SOLVE,
  /** The time to read an instance from its files. */
  READ;

  /** The name in suites and CSV files. */
  public String label() {
    return Labels.of(this);
  }

  /** The kind with this label. */
  public static Kind named(String label) {
    return Labels.parse(Kind.class, label);
  }
}
