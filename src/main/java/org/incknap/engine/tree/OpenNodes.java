package org.incknap.engine.tree;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that wait to be solved. The one of the highest bound goes first, until half the memory
 * is used. From then on whole subtrees are finished depth first, which takes little more.
 */
public final class OpenNodes<N extends OpenNodes.Node> {
  /** A set of plans. */
  public interface Node {
    /** No plan of the set is worth more. */
    long bound();

    /** Of two nodes with the same bound, the one with the higher estimate goes first. */
    default double estimate() {
      return 0;
    }

    /** The memory that it holds on to. */
    long bytes();
  }

  private static final Comparator<Node> HIGHEST_FIRST =
      (a, b) ->
          a.bound() != b.bound()
              ? Long.compare(b.bound(), a.bound())
              : Double.compare(b.estimate(), a.estimate());

  private final PriorityQueue<N> queue = new PriorityQueue<>(HIGHEST_FIRST);
  private final Deque<N> subtree = new ArrayDeque<>();
  // For each node of the subtree, the highest bound of it and those pushed before it.
  private final LongArrayList subtreeBounds = new LongArrayList();
  private final long memory;
  private long bytes;

  public OpenNodes(long memory) {
    this.memory = memory;
  }

  /** Adds a child of the node that was taken last. */
  public void add(N node) {
    if (isDepthFirst() || bytes > memory / 2) {
      subtreeBounds.add(Math.max(node.bound(), subtreeBound()));
      subtree.push(node);
    } else {
      queue.add(node);
    }
    bytes += node.bytes();
  }

  /** The next node to solve; null if there is none. */
  public @Nullable N take() {
    if (isDepthFirst()) {
      subtreeBounds.popLong();
    }
    N node = isDepthFirst() ? subtree.pop() : queue.poll();
    bytes -= node == null ? 0 : node.bytes();
    return node;
  }

  /** The highest bound of any node, or {@code least} if that is higher. */
  public long bound(long least) {
    long highest = Math.max(least, subtreeBound());
    return queue.isEmpty() ? highest : Math.max(highest, queue.element().bound());
  }

  public boolean isDepthFirst() {
    return !subtree.isEmpty();
  }

  public boolean isFull() {
    return bytes > memory;
  }

  private long subtreeBound() {
    return subtree.isEmpty() ? Long.MIN_VALUE : subtreeBounds.topLong();
  }
}
