package org.incknap.engine.submodular;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.incknap.oracle.CoverageFunction;
import org.incknap.oracle.GraphicMatroid;
import org.incknap.oracle.LaminarMatroid;
import org.incknap.oracle.LinearMatroid;
import org.incknap.oracle.MatroidFunction;
import org.incknap.oracle.ModularFunction;
import org.incknap.oracle.SetFunction;
import org.incknap.oracle.TransversalMatroid;
import org.jspecify.annotations.Nullable;

/**
 * A built-in function as rows that are worth something once covered. For coverage they are the
 * elements. For a matroid each item covers a row of its own, and only independent rows count.
 */
final class Structure {
  final Incidence cover;
  final long[] value;
  final @Nullable MatroidFunction matroid;

  /** Items that compete share a row of this: an element, a node, a slot, a group. */
  final Incidence rivalry;

  private Structure(
      Incidence cover, long[] value, @Nullable MatroidFunction matroid, Incidence rivalry) {
    this.cover = cover;
    this.value = value;
    this.matroid = matroid;
    this.rivalry = rivalry;
  }

  /** Null for a black box. */
  static @Nullable Structure of(Problem problem) {
    SetFunction function = problem.instance.function();
    if (function instanceof CoverageFunction coverage) {
      return ofCoverage(problem, coverage);
    }
    if (!(function instanceof MatroidFunction || function instanceof ModularFunction)) {
      return null;
    }
    Incidence own = new Incidence(problem, problem.size, item -> new int[] {item});
    long[] profits = IntStream.range(0, problem.size).mapToLong(problem.instance::profit).toArray();
    return function instanceof MatroidFunction matroid
        ? new Structure(own, profits, matroid, Incidence.ofLabels(problem, resources(matroid)))
        : new Structure(own, profits, null, own);
  }

  /** Elements that are covered by the same useful items become one row. */
  private static Structure ofCoverage(Problem problem, CoverageFunction coverage) {
    int[] rowOf = likeness(problem, coverage);
    int[] number = new int[Arrays.stream(rowOf).max().orElse(0) + 1];
    long[] value = new long[rowOf.length];
    int rows = 0;
    for (int element = 0; element < rowOf.length; element++) {
      int kind = coverage.elementValue(element) > 0 ? rowOf[element] : 0;
      // Only the first element of each kind stands for the row in the items' lists.
      rowOf[element] = kind > 0 && number[kind] == 0 ? rows++ : -1;
      if (kind > 0) {
        number[kind] = number[kind] == 0 ? rows : number[kind];
        value[number[kind] - 1] += coverage.elementValue(element);
      }
    }
    Incidence cover =
        new Incidence(
            problem,
            rows,
            i ->
                Arrays.stream(coverage.covers(i)).map(e -> rowOf[e]).filter(r -> r >= 0).toArray());
    return new Structure(cover, Arrays.copyOf(value, rows), null, cover);
  }

  /** Partition refinement: equal numbers for the same covering items, and 0 for none. */
  private static int[] likeness(Problem problem, CoverageFunction coverage) {
    int[] kind = new int[coverage.elements()];
    int entries = Arrays.stream(problem.useful).map(item -> coverage.covers(item).length).sum();
    int[] successor = new int[entries + 1];
    int kinds = 1;
    for (int item : problem.useful) {
      int firstNew = kinds;
      for (int element : coverage.covers(item)) {
        if (successor[kind[element]] < firstNew) {
          successor[kind[element]] = kinds++;
        }
        kind[element] = successor[kind[element]];
      }
    }
    return kind;
  }

  /** Items that no chain of shared resources connects are independent of each other. */
  private static IntFunction<int[]> resources(MatroidFunction matroid) {
    if (matroid instanceof GraphicMatroid graph) {
      return item -> new int[] {graph.from(item), graph.to(item)};
    }
    if (matroid instanceof LinearMatroid linear) {
      return linear::vector;
    }
    if (matroid instanceof TransversalMatroid transversal) {
      return transversal::slots;
    }
    LaminarMatroid laminar = (LaminarMatroid) matroid;
    int[] outermost = outermostGroups(laminar);
    return item ->
        laminar.group(item) == LaminarMatroid.NONE
            ? new int[0]
            : new int[] {laminar.group(item), outermost[laminar.group(item)]};
  }

  /** By pointer jumping, as groups may nest very deeply. */
  private static int[] outermostGroups(LaminarMatroid laminar) {
    int[] above = new int[laminar.groups()];
    Arrays.setAll(above, g -> laminar.parent(g) == LaminarMatroid.NONE ? g : laminar.parent(g));
    for (int reach = above.length; reach > 0; reach /= 2) {
      Arrays.setAll(above, g -> above[above[g]]);
    }
    return above;
  }
}
