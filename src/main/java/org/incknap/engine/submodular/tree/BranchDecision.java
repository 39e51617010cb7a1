package org.incknap.engine.submodular.tree;

import org.incknap.engine.submodular.bound.InsertionWindows;

/**
 * Whether the item is held by the period.
 *
 * @param change how much dual cost the fractional plan must move to obey
 */
record BranchDecision(int item, int period, boolean held, double change) {
  void apply(InsertionWindows windows) {
    if (held) {
      windows.last[item] = period;
    } else {
      windows.first[item] = period + 1;
    }
  }
}
