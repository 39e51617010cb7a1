package org.incknap.oracle;

import java.util.Arrays;

/**
 * Sleator and Tarjan's dynamic trees: the least edge label on a path in amortised O(log n) time,
 * without recursion. Nodes and edges are both vertices of the splay trees; vertex 0 means none.
 */
final class LinkCutTrees {
  private final int nodes;
  private final int[] up;
  // The children of vertex v are at 2v and 2v + 1.
  private final int[] child;
  private final boolean[] reversed;
  private final long[] label;
  private final long[] least;
  private final int[] path;
  private int edges;

  LinkCutTrees(int nodes) {
    this.nodes = nodes;
    int vertices = 2 * nodes + 1;
    up = new int[vertices];
    child = new int[2 * vertices];
    reversed = new boolean[vertices];
    label = new long[vertices];
    Arrays.fill(label, Long.MAX_VALUE);
    least = label.clone();
    path = new int[vertices];
  }

  /** Joins nodes of different trees. */
  void link(int a, int b, long edgeLabel) {
    attach(nodes + ++edges, a, b, edgeLabel);
  }

  /** For nodes of one tree; {@link Long#MAX_VALUE} if they are the same. */
  long leastOnPath(int a, int b) {
    makeRoot(a + 1);
    expose(b + 1);
    return least[b + 1];
  }

  /** Cuts the least edge between distinct nodes of one tree, and joins them directly. */
  void replaceLeastOnPath(int a, int b, long edgeLabel) {
    long lowest = leastOnPath(a, b);
    int edge = b + 1;
    while (edge <= nodes || label[edge] != lowest) {
      edge = child[2 * edge + (least[child[2 * edge]] == lowest ? 0 : 1)];
    }
    // Both of the edge's ends lie on the exposed path, so nothing else hangs from it.
    splay(edge);
    up[child[2 * edge]] = 0;
    up[child[2 * edge + 1]] = 0;
    attach(edge, a, b, edgeLabel);
  }

  /** Part of emptying: call it for every end of an edge, along with {@link #forgetEdges}. */
  void forget(int node) {
    reset(node + 1, Long.MAX_VALUE);
  }

  void forgetEdges() {
    edges = 0;
  }

  private void attach(int edge, int a, int b, long edgeLabel) {
    reset(edge, edgeLabel);
    makeRoot(a + 1);
    expose(b + 1);
    up[a + 1] = edge;
    up[edge] = b + 1;
  }

  private void reset(int vertex, long newLabel) {
    up[vertex] = 0;
    child[2 * vertex] = 0;
    child[2 * vertex + 1] = 0;
    reversed[vertex] = false;
    label[vertex] = newLabel;
    least[vertex] = newLabel;
  }

  private void makeRoot(int vertex) {
    expose(vertex);
    reversed[vertex] ^= true;
  }

  /** Makes the path from the tree's root to the vertex one splay tree, with the vertex on top. */
  private void expose(int vertex) {
    for (int top = vertex, below = 0; top != 0; below = top, top = up[top]) {
      splay(top);
      child[2 * top + 1] = below;
      update(top);
    }
    splay(vertex);
  }

  private void splay(int vertex) {
    int depth = 0;
    for (path[0] = vertex; !isTop(path[depth]); depth++) {
      path[depth + 1] = up[path[depth]];
    }
    for (; depth >= 0; depth--) {
      pushReversal(path[depth]);
    }
    while (!isTop(vertex)) {
      int parent = up[vertex];
      if (!isTop(parent)) {
        rotate(side(vertex) == side(parent) ? parent : vertex);
      }
      rotate(vertex);
    }
    update(vertex);
  }

  private void rotate(int vertex) {
    int parent = up[vertex];
    int side = side(vertex);
    if (!isTop(parent)) {
      child[2 * up[parent] + side(parent)] = vertex;
    }
    up[vertex] = up[parent];
    int inner = child[2 * vertex + 1 - side];
    child[2 * parent + side] = inner;
    up[inner] = parent;
    child[2 * vertex + 1 - side] = parent;
    up[parent] = vertex;
    update(parent);
  }

  private void pushReversal(int vertex) {
    if (reversed[vertex]) {
      int left = child[2 * vertex];
      int right = child[2 * vertex + 1];
      child[2 * vertex] = right;
      child[2 * vertex + 1] = left;
      reversed[left] ^= true;
      reversed[right] ^= true;
      reversed[vertex] = false;
    }
  }

  private void update(int vertex) {
    least[vertex] =
        Math.min(label[vertex], Math.min(least[child[2 * vertex]], least[child[2 * vertex + 1]]));
  }

  private boolean isTop(int vertex) {
    return child[2 * up[vertex]] != vertex && child[2 * up[vertex] + 1] != vertex;
  }

  private int side(int vertex) {
    return child[2 * up[vertex]] == vertex ? 0 : 1;
  }
}
