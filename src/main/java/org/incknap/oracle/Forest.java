package org.incknap.oracle;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A set of edges without a cycle: union-find with union by size and path halving. An exchange keeps
 * the components, so the trees themselves are built only once one is asked about.
 */
final class Forest implements IndependentSet {
  private final MatroidFunction matroid;
  private final int[] ends;
  // A node's parent, or minus the size of its component at a root.
  private final int[] parent;
  private final IntArrayList added = new IntArrayList();
  private @Nullable LinkCutTrees trees;
  private int linked;

  /** Edge i joins {@code ends[2 * i]} and {@code ends[2 * i + 1]}. */
  Forest(MatroidFunction matroid, int[] ends, int nodes) {
    this.matroid = matroid;
    this.ends = ends;
    parent = new int[nodes];
    Arrays.fill(parent, -1);
  }

  @Override
  public boolean accepts(int item) {
    return root(ends[2 * item]) != root(ends[2 * item + 1]);
  }

  @Override
  public boolean tryAdd(int item) {
    int a = root(ends[2 * item]);
    int b = root(ends[2 * item + 1]);
    if (a == b) {
      return false;
    }
    int large = parent[a] <= parent[b] ? a : b;
    int small = a + b - large;
    parent[large] += parent[small];
    parent[small] = large;
    added.add(item);
    return true;
  }

  @Override
  public long weakest(int item) {
    return trees().leastOnPath(ends[2 * item], ends[2 * item + 1]);
  }

  @Override
  public void exchange(int item) {
    trees().replaceLeastOnPath(ends[2 * item], ends[2 * item + 1], matroid.profit(item));
  }

  @Override
  public long prefetch(int[] items, int from, int to) {
    long sum = 0;
    for (int k = from; k < to; k++) {
      sum += ends[2 * items[k]];
    }
    for (int k = from; k < to; k++) {
      sum += (long) parent[ends[2 * items[k]]] + parent[ends[2 * items[k] + 1]];
    }
    return sum;
  }

  @Override
  public void clear() {
    boolean few = added.size() < parent.length / 16;
    if (!few) {
      Arrays.fill(parent, -1);
    }
    for (int k = 0; k < (few ? added.size() : linked); k++) {
      for (int side = 0; side < 2; side++) {
        int node = ends[2 * added.getInt(k) + side];
        parent[node] = -1;
        if (trees != null) {
          trees.forget(node);
        }
      }
    }
    if (trees != null) {
      trees.forgetEdges();
    }
    added.clear();
    linked = 0;
  }

  private LinkCutTrees trees() {
    if (trees == null) {
      trees = new LinkCutTrees(parent.length);
    }
    for (; linked < added.size(); linked++) {
      int item = added.getInt(linked);
      trees.link(ends[2 * item], ends[2 * item + 1], matroid.profit(item));
    }
    return trees;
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
