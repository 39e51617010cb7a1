package org.incknap.engine.submodular.tree;

import org.incknap.engine.submodular.bound.InsertionWindows;

/** Whether the item is held by the period. */
record BranchDecision(int item, int period, boolean held) {
  void apply(InsertionWindows windows) {
    if (held) {
      windows.last[item] = period;
    } else {
      windows.first[item] = period + 1;
    }
  }
}
