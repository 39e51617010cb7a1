package org.incknap.reduce;

import java.util.Locale;
import java.util.Optional;
import org.incknap.oracle.Witness;

/**
 * The result of {@link AllOrNothing#check}.
 *
 * @param method how the function was tested
 * @param finding the gravest fault found
 * @param witness the set, item and gain that show the fault; empty if there is none, or if the
 *     fault is the empty set's value
 * @param explanation one sentence for people, in the instance's ids and units
 * @param oracleCalls the value calls made on a black box; 0 for a built-in function
 */
public record Verdict(
    Method method,
    Finding finding,
    Optional<Witness> witness,
    String explanation,
    long oracleCalls) {
  /** Whether no fault was found. After {@link Method#SAMPLED} that is evidence, not proof. */
  public boolean isAllOrNothing() {
    return finding == Finding.ALL_OR_NOTHING;
  }

  /** How a function was tested. */
  public enum Method {
    /** From the structure of a built-in function: a proof. */
    EXACT,
    /** On every subset: a proof. */
    EXHAUSTIVE,
    /** On seeded random sets: a fault found is real, but one may be missed. */
    SAMPLED;

    /** The name used in output, such as {@code exhaustive}. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** What was found, mildest first. */
  public enum Finding {
    /** No fault: Theorem 1 applies. */
    ALL_OR_NOTHING,
    /** A gain is neither 0 nor the item's profit. The function can be solved, but not reduced. */
    PARTIAL_GAIN,
    /** An item gains more on a set than on one of its subsets. No bound is valid. */
    NOT_SUBMODULAR,
    /** A gain is negative. No bound is valid. */
    NOT_MONOTONE,
    /** The empty set is not worth 0. */
    NONZERO_ON_EMPTY_SET;

    /** The name used in output, such as {@code partial-gain}. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
