package org.incknap.oracle;

import java.util.Optional;

/**
 * The profit of holding a set of items, gamma in the paper. It must be monotone, submodular and 0
 * on the empty set. One lambda is a complete implementation.
 */
@FunctionalInterface
public interface SetFunction {
  /**
   * Evaluates the function.
   *
   * @param items distinct item indices, from 0, in any order; the callee may keep or change them
   */
  long value(int[] items);

  /** A new, empty incremental form, if the function has one that beats re-evaluation. */
  default Optional<IncrementalForm> incremental() {
    return Optional.empty();
  }

  /**
   * Whether several threads may ask for values at once, and each use an incremental form of its
   * own. Otherwise, as by default, only the thread that solves calls this function.
   */
  default boolean isThreadSafe() {
    return false;
  }
}
