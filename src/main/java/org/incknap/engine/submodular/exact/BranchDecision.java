package org.incknap.engine.submodular.exact;

import org.incknap.engine.submodular.bound.InsertionWindows;

/** Whether the item is held by the period, and how far the fractional plan is from that. */
record BranchDecision(int item, int period, boolean held, double change) {
  BranchDecision opposite() {
    return new BranchDecision(item, period, !held, 1 - change);
  }

  void apply(InsertionWindows windows) {
    if (held) {
      windows.last[item] = period;
    } else {
      windows.first[item] = period + 1;
    }
  }
}
