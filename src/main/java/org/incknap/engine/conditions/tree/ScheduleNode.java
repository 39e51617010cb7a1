package org.incknap.engine.conditions.tree;

import java.util.BitSet;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.tree.OpenNodes;
import org.jspecify.annotations.Nullable;

/**
 * A set of schedules.
 *
 * @param scope the windows, around the node's own, whose relaxation it uses
 * @param origin how it came from a solved relaxation on that scope, if it did
 */
record ScheduleNode(
    ScheduleWindows windows, ScheduleWindows scope, long bound, @Nullable Origin origin)
    implements OpenNodes.Node {
  /** The parent's basis and objective, and the branch taken. */
  record Origin(
      BitSet basis, double objective, ReliabilityBranching.Split split, boolean inserted) {}

  @Override
  public long bytes() {
    long items = windows.first.length;
    return 250 + (origin == null ? 16 * items : 8 * items + origin.basis.size() / 8);
  }
}
