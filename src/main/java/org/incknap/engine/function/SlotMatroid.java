package org.incknap.engine.function;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.FastRandom;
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
public final class SlotMatroid implements FunctionStructure {
  /** No slot, or no component. */
  public static final int NONE = LaminarMatroid.NONE;

  public final MatroidFunction matroid;

  /** The rows are the slots that each item may take. */
  public final RowIncidence slots;

  public final int[] limit;

  /** The slot around each slot, or {@link #NONE}. */
  public final int[] parent;

  /** The rows are connected components. The function is the sum of its values on them. */
  final RowIncidence components;

  private final boolean exact;

  private SlotMatroid(
      MatroidFunction matroid,
      RowIncidence slots,
      int[] limit,
      int[] parent,
      boolean exact,
      WorkMeter meter) {
    this.matroid = matroid;
    this.slots = slots;
    this.limit = limit;
    this.parent = parent;
    this.exact = exact;
    int[] root = roots(slots, parent);
    int[] placed = IntStream.range(0, matroid.size()).filter(i -> slots.degree(i) > 0).toArray();
    components =
        RowIncidence.ofLabels(
            matroid.size(), placed, item -> new int[] {root[slots.row[slots.start[item]]]}, meter);
  }

  /** An item outside all groups has a slot of its own. */
  static SlotMatroid of(LaminarMatroid matroid, int[] items, WorkMeter meter) {
    int groups = matroid.groups();
    int[] slotOf = new int[matroid.size()];
    int count = groups;
    for (int item : items) {
      slotOf[item] = matroid.group(item) == NONE ? count++ : matroid.group(item);
    }
    return new SlotMatroid(
        matroid,
        new RowIncidence(matroid.size(), items, count, item -> new int[] {slotOf[item]}, meter),
        IntStream.range(0, count).map(g -> g < groups ? matroid.limit(g) : 1).toArray(),
        IntStream.range(0, count).map(g -> g < groups ? matroid.parent(g) : NONE).toArray(),
        true,
        meter);
  }

  static SlotMatroid of(TransversalMatroid matroid, int[] items, WorkMeter meter) {
    return ofLabels(matroid, items, matroid::slots, true, meter);
  }

  static SlotMatroid of(LinearMatroid matroid, int[] items, WorkMeter meter) {
    return ofLabels(matroid, items, matroid::vector, false, meter);
  }

  /** Rooted anywhere, a forest's edges take their lower ends, so one node is never taken. */
  static SlotMatroid of(GraphicMatroid graph, int[] items, WorkMeter meter) {
    IntFunction<int[]> ends =
        i -> graph.from(i) == graph.to(i) ? new int[0] : new int[] {graph.from(i), graph.to(i)};
    SlotMatroid forest = ofLabels(graph, items, ends, false, meter);
    for (int component = 0; component < forest.components.rows; component++) {
      int edge = forest.components.item[forest.components.rowStart[component]];
      forest.limit[forest.slots.row[forest.slots.start[edge]]] = 0;
    }
    return forest;
  }

  /** Whether every set that finds slots is independent. */
  @Override
  public boolean isLinear() {
    return exact;
  }

  @Override
  public long entries() {
    return 2L * slots.items;
  }

  /** In nested groups, an item also competes with those of other slots. */
  @Override
  public int rival(int item, FastRandom random) {
    boolean widely = matroid instanceof LaminarMatroid && random.nextBoolean();
    return (widely ? components : slots).neighbour(item, random);
  }

  /** A number below that of the items, or {@link #NONE} for an item without a slot. */
  public int componentOf(int item) {
    return components.degree(item) == 0 ? NONE : components.row[components.start[item]];
  }

  private static SlotMatroid ofLabels(
      MatroidFunction matroid,
      int[] items,
      IntFunction<int[]> labels,
      boolean exact,
      WorkMeter meter) {
    RowIncidence slots = RowIncidence.ofLabels(matroid.size(), items, labels, meter);
    int[] limit = new int[slots.rows];
    int[] parent = new int[slots.rows];
    Arrays.fill(limit, 1);
    Arrays.fill(parent, NONE);
    return new SlotMatroid(matroid, slots, limit, parent, exact, meter);
  }

  /** For each slot, one slot that stands for its component. By union-find. */
  private static int[] roots(RowIncidence slots, int[] parent) {
    int[] link = IntStream.range(0, slots.rows).toArray();
    for (int slot = 0; slot < link.length; slot++) {
      if (parent[slot] != NONE) {
        link[find(link, slot)] = find(link, parent[slot]);
      }
    }
    for (int item = 0; item < slots.items; item++) {
      for (int k = slots.start[item] + 1; k < slots.start[item + 1]; k++) {
        link[find(link, slots.row[k])] = find(link, slots.row[k - 1]);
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
