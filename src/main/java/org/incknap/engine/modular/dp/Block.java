package org.incknap.engine.modular.dp;

/**
 * The periods from {@code first} up to {@code end}, as a problem of their own. What any plan holds
 * in them is feasible here, so for blocks B1, ..., Bk that tile the horizon
 *
 * <pre>
 * optimum &lt;= bound(B1) + ... + bound(Bk)
 * </pre>
 */
final class Block {
  final int first;
  final int end;

  /** No plan earns more than this in these periods. */
  long bound;

  /** Some plan earns this much in them. */
  long attained;

  /** How many attempts have been made. */
  int level;

  /** What the last attempt took. */
  long lastWork;

  /** Whether the last attempt was as wide as the memory cap allows. */
  boolean atMemoryCap;

  /** Whether the bound says more than the smaller blocks did. */
  boolean informative;

  Block(int first, int end, long bound) {
    this.first = first;
    this.end = end;
    this.bound = bound;
    informative = length() == 1;
  }

  int length() {
    return end - first;
  }

  boolean isSolved() {
    return attained == bound;
  }

  void attain(long value) {
    attained = Math.max(attained, value);
  }

  void tighten(long proven) {
    informative |= proven < bound;
    bound = Math.min(bound, proven);
  }
}
