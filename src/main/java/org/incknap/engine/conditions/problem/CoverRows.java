package org.incknap.engine.conditions.problem;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.Object2LongLinkedOpenCustomHashMap;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.incknap.oracle.CoverageFunction;
import org.incknap.oracle.LaminarMatroid;
import org.incknap.util.RadixOrder;

/** A function as rows, each worth its value once one of its items is held. No two are alike. */
public final class CoverRows implements FunctionShape {
  // A group of k items takes k^2 / 2 entries.
  private static final int LARGEST_GROUP = 32;

  public final long[] value;
  public final int[][] items;
  public final int[][] rowsOf;

  private CoverRows(Object2LongLinkedOpenCustomHashMap<int[]> rows, int size) {
    value = rows.values().toLongArray();
    items = rows.keySet().toArray(new int[0][]);
    rowsOf = ConditionedProblem.transposed(items, size);
  }

  static CoverRows of(CoverageFunction coverage) {
    int[][] covers = new int[coverage.size()][];
    Arrays.setAll(covers, coverage::covers);
    int[][] coverers = ConditionedProblem.transposed(covers, coverage.elements());
    Object2LongLinkedOpenCustomHashMap<int[]> rows = noRows();
    for (int element = 0; element < coverers.length; element++) {
      if (coverers[element].length > 0 && coverage.elementValue(element) > 0) {
        rows.addTo(coverers[element], coverage.elementValue(element));
      }
    }
    return new CoverRows(rows, coverage.size());
  }

  /**
   * For small groups of which only the best item counts: with profits p1 >= p2 >= ..., the first k
   * items form a row worth pk - p(k+1).
   */
  static Optional<FunctionShape> ofSubstitutes(LaminarMatroid matroid) {
    int[][] groupOf = new int[matroid.size()][];
    IntArrayList alone = new IntArrayList();
    for (int item = 0; item < groupOf.length; item++) {
      boolean grouped = matroid.group(item) != LaminarMatroid.NONE;
      groupOf[item] = grouped ? new int[] {matroid.group(item)} : new int[0];
      if (!grouped && matroid.profit(item) > 0) {
        alone.add(item);
      }
    }
    int[][] groups = ConditionedProblem.transposed(groupOf, matroid.groups());
    if (IntStream.range(0, groups.length)
        .anyMatch(
            g ->
                matroid.limit(g) != 1
                    || matroid.parent(g) != LaminarMatroid.NONE
                    || groups[g].length > LARGEST_GROUP)) {
      return Optional.empty();
    }
    Object2LongLinkedOpenCustomHashMap<int[]> rows = noRows();
    alone.forEach((int item) -> rows.put(new int[] {item}, matroid.profit(item)));
    for (int[] group : groups) {
      int[] richest = RadixOrder.sorted(group, item -> -matroid.profit(item));
      for (int k = 1; k <= richest.length; k++) {
        long next = k < richest.length ? matroid.profit(richest[k]) : 0;
        if (matroid.profit(richest[k - 1]) > next) {
          rows.put(Arrays.copyOf(richest, k), matroid.profit(richest[k - 1]) - next);
        }
      }
    }
    return Optional.of(new CoverRows(rows, matroid.size()));
  }

  private static Object2LongLinkedOpenCustomHashMap<int[]> noRows() {
    return new Object2LongLinkedOpenCustomHashMap<>(IntArrays.HASH_STRATEGY);
  }
}
