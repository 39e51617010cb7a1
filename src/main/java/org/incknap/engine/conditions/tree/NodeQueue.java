package org.incknap.engine.conditions.tree;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.conditions.tree.ReliabilityBranching.Split;
import org.jspecify.annotations.Nullable;

/** The nodes still to be searched: best bound first, and depth first once half the room is used. */
final class NodeQueue {
  /**
   * A set of schedules.
   *
   * @param scope the windows, around the node's own, whose relaxation it uses
   * @param origin how it came from a solved relaxation on that scope, if it did
   */
  record Node(
      ScheduleWindows windows, ScheduleWindows scope, long bound, @Nullable Origin origin) {}

  /** The parent's basis and objective, and the branch taken. */
  record Origin(BitSet basis, double objective, Split split, boolean inserted) {}

  private final PriorityQueue<Node> queue =
      new PriorityQueue<>(Comparator.comparingLong(Node::bound).reversed());
  // Each of these descends from the parent of the one below, so the lowest has the largest bound.
  private final Deque<Node> stack = new ArrayDeque<>();
  private final long room;

  NodeQueue(long room) {
    this.room = room;
  }

  void add(Node node) {
    if (stack.isEmpty() && queue.size() < room / 2) {
      queue.add(node);
    } else {
      stack.addLast(node);
    }
  }

  @Nullable Node poll() {
    return stack.isEmpty() ? queue.poll() : stack.pollLast();
  }

  boolean isDepthFirst() {
    return !stack.isEmpty();
  }

  boolean isFull() {
    return queue.size() + stack.size() > room;
  }

  /** The largest bound of a node, or {@code least} if that is larger. */
  long bound(long least) {
    long bound = queue.isEmpty() ? least : Math.max(least, queue.peek().bound);
    return stack.isEmpty() ? bound : Math.max(bound, stack.peekFirst().bound);
  }
}
