package org.incknap.python;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.incknap.model.Instance;
import org.incknap.reduce.Reduction;
import org.jspecify.annotations.Nullable;

/**
 * An instance in whole numbers, and how it came from what was given.
 *
 * @param roundingError no plan's true value differs by more
 */
record Reading(Instance instance, List<String> notes, BigDecimal roundingError) {
  Reading with(Instance other) {
    return new Reading(other, notes, roundingError);
  }

  Reading noting(String note) {
    return new Reading(
        instance, Stream.concat(notes.stream(), Stream.of(note)).toList(), roundingError);
  }

  /** The reduction of this name, or else the one that takes fewest calls. */
  Reduction reduction(@Nullable String name) {
    if (name != null) {
      return Reduction.named(name);
    }
    // Split's sets mix profits, and would have to be taken apart item by item.
    return instance.function() instanceof RoundedProfitsOracle
        ? Reduction.PAPER
        : Reduction.defaultFor(instance);
  }

  /** The calls so far of which a solver knows nothing. */
  long furtherCalls() {
    return instance.function() instanceof RoundedProfitsOracle rounded ? rounded.furtherCalls : 0;
  }

  /** What the instance's function adds to the true value of a set of so many items. */
  long bonus(long count) {
    return instance.function() instanceof ConcaveOracle concave ? concave.bonus(count) : 0;
  }

  /** The gap at which a search may end as if it were closed. */
  double tolerance() {
    return instance.function() instanceof ConcaveOracle concave ? concave.tolerance() : 0;
  }
}
