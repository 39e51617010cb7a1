package org.incknap.solve.proof;

/**
 * The periods from {@code first} up to {@code end}, as a problem of their own. What is held in them
 * under any plan is feasible here, so bounds on blocks that tile the horizon add up to a bound.
 */
final class Block {
  final int first;
  final int end;

  /** No plan earns more than this in these periods. */
  long bound;

  /** Some plan earns this much in them. */
  long attained;

  /** How many attempts to close the gap have failed. */
  int failures;

  /** Whether the bound was at some time below what smaller blocks gave. */
  boolean informative;

  Block(int first, int end, long bound) {
    this.first = first;
    this.end = end;
    this.bound = bound;
  }

  int length() {
    return end - first;
  }

  boolean isSolved() {
    return attained == bound;
  }
}
