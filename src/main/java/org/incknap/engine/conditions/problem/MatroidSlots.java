package org.incknap.engine.conditions.problem;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.incknap.oracle.GraphicMatroid;
import org.incknap.oracle.LaminarMatroid;
import org.incknap.oracle.LinearMatroid;
import org.incknap.oracle.MatroidFunction;
import org.incknap.oracle.TransversalMatroid;

/**
 * A matroid as nested slots with limits: the items of an independent set can each take one of their
 * slots, and with it all slots around that. For laminar and transversal matroids the converse holds
 * too. The edges of a forest can each take an end, and independent vectors each a coordinate, so
 * for those it is a relaxation.
 */
public final class MatroidSlots implements FunctionShape {
  public static final int NONE = LaminarMatroid.NONE;

  public final int[][] slotsOf;
  public final int[] limit;
  public final int[] parent;

  /** Whether every set that finds slots is independent. */
  public final boolean exact;

  private MatroidSlots(int[][] slotsOf, int[] limit, int[] parent, boolean exact) {
    this.slotsOf = slotsOf;
    this.limit = limit;
    this.parent = parent;
    this.exact = exact;
  }

  static MatroidSlots of(LaminarMatroid matroid) {
    int groups = matroid.groups();
    int slots = groups + matroid.size();
    int[][] slotsOf = new int[matroid.size()][];
    Arrays.setAll(
        slotsOf, i -> new int[] {matroid.group(i) == NONE ? groups + i : matroid.group(i)});
    return new MatroidSlots(
        slotsOf,
        IntStream.range(0, slots).map(g -> g < groups ? matroid.limit(g) : 1).toArray(),
        IntStream.range(0, slots).map(g -> g < groups ? matroid.parent(g) : NONE).toArray(),
        true);
  }

  static MatroidSlots of(TransversalMatroid matroid) {
    return ofLabels(matroid, matroid::slots, true);
  }

  static MatroidSlots of(LinearMatroid matroid) {
    return ofLabels(matroid, matroid::vector, false);
  }

  /** Rooted anywhere, a forest's edges take their lower ends, so one node is never taken. */
  static MatroidSlots of(GraphicMatroid graph) {
    MatroidSlots slots =
        ofLabels(
            graph,
            i -> graph.from(i) == graph.to(i) ? new int[0] : new int[] {graph.from(i), graph.to(i)},
            false);
    for (int root : slots.roots()) {
      slots.limit[root] = 0;
    }
    return slots;
  }

  /** The items by connected component. The function is the sum of its values on these. */
  public int[][] components() {
    int[] root = roots();
    int[][] rootOf = new int[slotsOf.length][];
    Arrays.setAll(
        rootOf, i -> slotsOf[i].length == 0 ? slotsOf[i] : new int[] {root[slotsOf[i][0]]});
    return Arrays.stream(ConditionedProblem.transposed(rootOf, limit.length))
        .filter(items -> items.length > 0)
        .toArray(int[][]::new);
  }

  private static MatroidSlots ofLabels(
      MatroidFunction matroid, IntFunction<int[]> labels, boolean exact) {
    Int2IntOpenHashMap number = new Int2IntOpenHashMap();
    int[][] slotsOf = new int[matroid.size()][];
    for (int item = 0; item < slotsOf.length; item++) {
      slotsOf[item] =
          Arrays.stream(labels.apply(item))
              .map(label -> number.computeIfAbsent(label, (int unseen) -> number.size()))
              .toArray();
    }
    int[] limit = new int[number.size()];
    int[] parent = new int[number.size()];
    Arrays.fill(limit, 1);
    Arrays.fill(parent, NONE);
    return new MatroidSlots(slotsOf, limit, parent, exact);
  }

  /** For each slot, one slot that stands for its component. */
  private int[] roots() {
    int[] link = IntStream.range(0, limit.length).toArray();
    for (int slot = 0; slot < link.length; slot++) {
      if (parent[slot] != NONE) {
        link[find(link, slot)] = find(link, parent[slot]);
      }
    }
    for (int[] slots : slotsOf) {
      for (int slot : slots) {
        link[find(link, slot)] = find(link, slots[0]);
      }
    }
    return IntStream.range(0, link.length).map(slot -> find(link, slot)).toArray();
  }

  private static int find(int[] link, int slot) {
    int at = slot;
    while (link[at] != at) {
      link[at] = link[link[at]];
      at = link[at];
    }
    return at;
  }
}
