package org.incknap.oracle;

import java.util.List;

/**
 * Proof that a function is not all-or-nothing: adding {@code item} to {@code set} gains {@code
 * gain}, which is neither 0 nor the item's {@code profit}.
 */
public record Witness(List<Integer> set, int item, long gain, long profit) {
  /** Copies the set. */
  public Witness {
    set = List.copyOf(set);
  }
}
