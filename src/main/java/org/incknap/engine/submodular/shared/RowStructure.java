package org.incknap.engine.submodular.shared;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.incknap.oracle.CoverageFunction;
import org.incknap.oracle.GraphicMatroid;
import org.incknap.oracle.LaminarMatroid;
import org.incknap.oracle.LinearMatroid;
import org.incknap.oracle.MatroidFunction;
import org.incknap.oracle.SetFunction;
import org.incknap.oracle.TransversalMatroid;
import org.incknap.oracle.internal.FunctionKind;
import org.jspecify.annotations.Nullable;

/**
 * A built-in function as rows that are worth something once covered. For coverage they are the
 * elements. For a matroid each item covers a row of its own, and only independent rows count.
 *
 * @param conflicts items that compete share a row of this: an element, a node, a slot, a group
 */
@SuppressWarnings("ArrayRecordComponent")
public record RowStructure(
    RowIncidence cover, long[] value, @Nullable MatroidFunction matroid, RowIncidence conflicts) {
  /** The length of a pass over the rows and their items. */
  public long entries() {
    return (long) cover.row.length + cover.rows;
  }

  /** Null for a black box. */
  public static @Nullable RowStructure of(SubmodularProblem problem) {
    SetFunction function = problem.instance.function();
    return switch (FunctionKind.of(function)) {
      case BLACK_BOX -> null;
      case COVERAGE -> ofCoverage(problem, (CoverageFunction) function);
      case MODULAR -> ofOwnRows(problem, item -> new int[] {item});
      case LAMINAR -> ofOwnRows(problem, groups((LaminarMatroid) function));
      case GRAPHIC -> ofOwnRows(problem, ends((GraphicMatroid) function));
      case LINEAR -> ofOwnRows(problem, ((LinearMatroid) function)::vector);
      case TRANSVERSAL -> ofOwnRows(problem, ((TransversalMatroid) function)::slots);
    };
  }

  /** Items that no chain of shared {@code resources} connects must be independent of each other. */
  private static RowStructure ofOwnRows(SubmodularProblem problem, IntFunction<int[]> resources) {
    return new RowStructure(
        new RowIncidence(problem, problem.size, item -> new int[] {item}),
        IntStream.range(0, problem.size).mapToLong(problem.instance::profit).toArray(),
        problem.instance.function() instanceof MatroidFunction matroid ? matroid : null,
        RowIncidence.ofLabels(problem, resources));
  }

  /** Elements that are covered by the same useful items become one row. */
  private static RowStructure ofCoverage(SubmodularProblem problem, CoverageFunction coverage) {
    int[] rowOf = equivalenceClasses(problem, coverage);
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
    RowIncidence cover = new RowIncidence(problem, rows, i -> rowsOf(coverage.covers(i), rowOf));
    return new RowStructure(cover, Arrays.copyOf(value, rows), null, cover);
  }

  /** Overwrites the elements. A plain loop, as this runs once, before anything is compiled. */
  private static int[] rowsOf(int[] elements, int[] rowOf) {
    int size = 0;
    for (int element : elements) {
      if (rowOf[element] >= 0) {
        elements[size++] = rowOf[element];
      }
    }
    return Arrays.copyOf(elements, size);
  }

  /** Partition refinement: equal numbers for the same covering items, and 0 for none. */
  private static int[] equivalenceClasses(SubmodularProblem problem, CoverageFunction coverage) {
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

  private static IntFunction<int[]> ends(GraphicMatroid graph) {
    return item -> new int[] {graph.from(item), graph.to(item)};
  }

  /** An item's group and the outermost one around it, by pointer jumping as nests may be deep. */
  private static IntFunction<int[]> groups(LaminarMatroid laminar) {
    int[] above = new int[laminar.groups()];
    Arrays.setAll(above, g -> laminar.parent(g) == LaminarMatroid.NONE ? g : laminar.parent(g));
    for (int reach = above.length; reach > 0; reach /= 2) {
      Arrays.setAll(above, g -> above[above[g]]);
    }
    return item ->
        laminar.group(item) == LaminarMatroid.NONE
            ? new int[0]
            : new int[] {laminar.group(item), above[laminar.group(item)]};
  }
}
