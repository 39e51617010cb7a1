package org.incknap.oracle;

import java.util.Optional;

/**
 * A function whose structure is known, so that the all-or-nothing property can be decided exactly.
 * Implementations are immutable and thread-safe.
 */
public sealed interface BuiltInFunction extends SetFunction
    permits ModularFunction, MatroidFunction, CoverageFunction {
  /** The number of items. */
  int size();

  /** The item's full profit. No gain of the item exceeds it. */
  long profit(int item);

  /** Empty exactly when the function is all-or-nothing. */
  Optional<Witness> violation();

  @Override
  default boolean isThreadSafe() {
    return true;
  }
}
