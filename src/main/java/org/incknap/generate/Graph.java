package org.incknap.generate;

/** A simple graph with an exact number of edges. */
final class Graph {
  final int nodes;
  final int[] from;
  final int[] to;

  /** One per edge, or none if the graph has no geometry. */
  final long[] lengths;

  Graph(int nodes, int edges, boolean hasLengths) {
    this.nodes = nodes;
    from = new int[edges];
    to = new int[edges];
    lengths = new long[hasLengths ? edges : 0];
  }

  /** The order of the smallest complete graph with that many edges. */
  static int fewestNodes(int edges) {
    return higherEnd(edges - 1L) + 1;
  }

  /** Uniform among the simple graphs of this size. */
  static Graph random(int nodes, int edges, StableRandom random) {
    Graph graph = new Graph(nodes, edges, false);
    long[] pairs = random.distinct(edges, pairsAmong(nodes));
    for (int edge = 0; edge < edges; edge++) {
      graph.setPair(edge, pairs[edge]);
    }
    return graph;
  }

  /** Complete, but for some edges at the last node. */
  static Graph complete(int edges) {
    Graph graph = new Graph(fewestNodes(edges), edges, false);
    for (int edge = 0; edge < edges; edge++) {
      graph.setPair(edge, edge);
    }
    return graph;
  }

  /** A near-square grid, filled row by row. */
  static Graph grid(int edges) {
    int side = 2;
    while (2L * side * (side - 1) < edges) {
      side++;
    }
    Graph graph = new Graph(side * side, edges, false);
    for (int node = 1, edge = 0; edge < edges; node++) {
      if (node % side > 0) {
        graph.set(edge++, node - 1, node);
      }
      if (node >= side && edge < edges) {
        graph.set(edge++, node - side, node);
      }
    }
    return graph;
  }

  void set(int edge, int tail, int head) {
    from[edge] = tail;
    to[edge] = head;
  }

  /** Pairs are numbered by their higher end, then by their lower. */
  private void setPair(int edge, long pair) {
    int higher = higherEnd(pair);
    set(edge, (int) (pair - pairsAmong(higher)), higher);
  }

  private static int higherEnd(long pair) {
    int node = (int) StrictMath.sqrt(2.0 * pair) + 2;
    while (pairsAmong(node) > pair) {
      node--;
    }
    return node;
  }

  private static long pairsAmong(int nodes) {
    return nodes * (nodes - 1L) / 2;
  }
}
