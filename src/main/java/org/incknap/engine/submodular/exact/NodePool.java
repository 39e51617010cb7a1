package org.incknap.engine.submodular.exact;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import org.incknap.engine.submodular.bound.WarmStart;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that wait to be solved. The one of the highest bound goes first, until half the memory
 * is used. From then on whole subtrees are finished depth first, which takes little more.
 */
final class NodePool {
  /**
   * A decision, with its parent's warm start and bound.
   *
   * @param estimate the parent's bound before rounding
   * @param bytes its memory; of two siblings, which leave at about the same time, one counts both
   */
  record Node(WarmStart start, BranchDecision decision, long bound, double estimate, long bytes) {}

  static final Comparator<Node> HIGHEST_FIRST =
      (a, b) ->
          a.bound != b.bound
              ? Long.compare(b.bound, a.bound)
              : Double.compare(b.estimate, a.estimate);

  private final PriorityQueue<Node> queue = new PriorityQueue<>(HIGHEST_FIRST);
  private final Deque<Node> subtree = new ArrayDeque<>();
  private final long memory;
  private long bytes;

  NodePool(long memory) {
    this.memory = memory;
  }

  /** Adds a child of the node that was taken last. If {@code next}, it is taken next. */
  void addChild(Node node, boolean next) {
    if (next || bytes > memory / 2 || !subtree.isEmpty()) {
      bytes += node.bytes();
      subtree.push(node);
    } else {
      add(node);
    }
  }

  void add(Node node) {
    bytes += node.bytes();
    queue.add(node);
  }

  @Nullable Node take() {
    return taken(subtree.isEmpty() ? queue.poll() : subtree.pop());
  }

  /** Takes the highest of the nodes that are in no subtree under way. */
  @Nullable Node spare() {
    return taken(queue.poll());
  }

  /** The highest bound of any node; 0 if there is none. */
  long bound() {
    long highest = queue.isEmpty() ? 0 : queue.element().bound();
    for (Node node : subtree) {
      highest = Math.max(highest, node.bound());
    }
    return highest;
  }

  boolean isFull() {
    return bytes > memory;
  }

  private @Nullable Node taken(@Nullable Node node) {
    bytes -= node == null ? 0 : node.bytes();
    return node;
  }
}
