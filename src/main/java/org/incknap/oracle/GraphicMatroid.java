package org.incknap.oracle;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Items are edges; an edge counts if it joins two components. */
public final class GraphicMatroid extends MatroidFunction {
  // Both ends of an edge side by side: one cache miss per edge instead of two.
  private final int[] ends;
  private final int nodes;

  /** Edge i joins the nodes {@code from[i]} and {@code to[i]}, numbered densely from 0. */
  public GraphicMatroid(long[] profits, int[] from, int[] to) {
    super(profits);
    Arguments.sameLength(profits.length, from.length, "edge tails");
    Arguments.sameLength(profits.length, to.length, "edge heads");
    ends = new int[2 * from.length];
    for (int i = 0; i < from.length; i++) {
      ends[2 * i] = from[i];
      ends[2 * i + 1] = to[i];
    }
    nodes = Arguments.span(ends, "node");
  }

  /** One more than the largest node. */
  public int nodes() {
    return nodes;
  }

  /** One end of the edge. */
  public int from(int item) {
    return ends[2 * item];
  }

  /** The other end of the edge. */
  public int to(int item) {
    return ends[2 * item + 1];
  }

  @Override
  IndependentSet emptySet() {
    return new Forest();
  }

  /** Union-find with union by size and path halving. */
  private final class Forest implements IndependentSet {
    // A node's parent, or minus the size of its tree at a root.
    private final int[] parent = new int[nodes];
    private final IntArrayList touched = new IntArrayList();

    Forest() {
      Arrays.fill(parent, -1);
    }

    @Override
    public boolean accepts(int item) {
      return root(from(item)) != root(to(item));
    }

    @Override
    public boolean tryAdd(int item) {
      int a = root(from(item));
      int b = root(to(item));
      if (a == b) {
        return false;
      }
      int large = parent[a] <= parent[b] ? a : b;
      int small = a + b - large;
      parent[large] += parent[small];
      parent[small] = large;
      touched.add(a);
      touched.add(b);
      return true;
    }

    @Override
    public void clear() {
      for (int k = 0; k < touched.size(); k++) {
        parent[touched.getInt(k)] = -1;
      }
      touched.clear();
    }

    private int root(int start) {
      int node = start;
      while (parent[node] >= 0) {
        int above = parent[node];
        if (parent[above] < 0) {
          return above;
        }
        parent[node] = parent[above];
        node = parent[above];
      }
      return node;
    }
  }
}
