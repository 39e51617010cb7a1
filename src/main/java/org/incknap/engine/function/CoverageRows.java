package org.incknap.engine.function;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.FastRandom;
import org.incknap.oracle.CoverageFunction;
import org.incknap.oracle.MatroidFunction;
import org.incknap.util.RadixOrder;

/** A function as rows, each worth its value once one of its items is held. No two are alike. */
public final class CoverageRows implements FunctionStructure {
  // A group of k substitutes takes k^2 / 2 entries.
  private static final int LARGEST_GROUP = 32;
  private static final int NO_ROW = -1;

  /** Each item's rows are ascending. */
  public final RowIncidence cover;

  public final long[] value;

  private CoverageRows(RowIncidence cover, long[] value) {
    this.cover = cover;
    this.value = value;
  }

  /** Elements that are covered by the same items become one row. */
  static CoverageRows of(CoverageFunction coverage, int[] items, WorkMeter meter) {
    int[] classOf = equivalenceClasses(coverage, items, meter);
    int[] rowOfClass = new int[Arrays.stream(classOf).max().orElse(0) + 1];
    Arrays.fill(rowOfClass, NO_ROW);
    // Only the first element of each class stands for the row in the items' lists.
    int[] rowOf = new int[classOf.length];
    Arrays.fill(rowOf, NO_ROW);
    long[] value = new long[classOf.length];
    int rows = 0;
    for (int element = 0; element < classOf.length; element++) {
      if (classOf[element] > 0 && coverage.elementValue(element) > 0) {
        if (rowOfClass[classOf[element]] == NO_ROW) {
          rowOfClass[classOf[element]] = rows;
          rowOf[element] = rows++;
        }
        value[rowOfClass[classOf[element]]] += coverage.elementValue(element);
      }
    }
    return new CoverageRows(
        new RowIncidence(
            coverage.size(), items, rows, i -> rowsOf(coverage.covers(i), rowOf), meter),
        Arrays.copyOf(value, rows));
  }

  /** Whether a laminar matroid has only small groups, of which only the best item counts. */
  static boolean areSubstitutes(SlotMatroid groups) {
    return IntStream.range(0, groups.slots.rows)
        .allMatch(
            group ->
                groups.limit[group] == 1
                    && groups.parent[group] == SlotMatroid.NONE
                    && groups.slots.length(group) <= LARGEST_GROUP);
  }

  /**
   * With profits p1 &ge; p2 &ge; ... in a group, its first k items form a row worth pk - p(k+1).
   */
  static CoverageRows ofSubstitutes(SlotMatroid groups, int[] items, WorkMeter meter) {
    MatroidFunction matroid = groups.matroid;
    int[] firstRow = new int[matroid.size()];
    int[] endRow = new int[matroid.size()];
    LongArrayList value = new LongArrayList();
    for (int group = 0; group < groups.slots.rows; group++) {
      int[] richest = RadixOrder.sorted(groups.slots.itemsOf(group), i -> -matroid.profit(i));
      for (int k = 0; k < richest.length; k++) {
        firstRow[richest[k]] = value.size();
        long next = k + 1 < richest.length ? matroid.profit(richest[k + 1]) : 0;
        if (matroid.profit(richest[k]) > next) {
          value.add(matroid.profit(richest[k]) - next);
        }
      }
      for (int item : richest) {
        endRow[item] = value.size();
      }
    }
    IntFunction<int[]> rows = item -> IntStream.range(firstRow[item], endRow[item]).toArray();
    return new CoverageRows(
        new RowIncidence(matroid.size(), items, value.size(), rows, meter), value.toLongArray());
  }

  @Override
  public long entries() {
    return (long) cover.row.length + cover.rows;
  }

  @Override
  public int rival(int item, FastRandom random) {
    return cover.neighbour(item, random);
  }

  /** Overwrites the elements. A plain loop, as this runs once, before anything is compiled. */
  private static int[] rowsOf(int[] elements, int[] rowOf) {
    int size = 0;
    for (int element : elements) {
      if (rowOf[element] != NO_ROW) {
        elements[size++] = rowOf[element];
      }
    }
    return Arrays.copyOf(elements, size);
  }

  /** Partition refinement: equal numbers for elements of the same items, and 0 for none. */
  private static int[] equivalenceClasses(CoverageFunction coverage, int[] items, WorkMeter meter) {
    int[] classOf = new int[coverage.elements()];
    // By class: the class into which the item at hand splits it, if that is new enough.
    IntArrayList successor = IntArrayList.of(0);
    for (int k = 0; k < items.length && !meter.spend(4); k++) {
      int firstNew = successor.size();
      int[] elements = coverage.covers(items[k]);
      for (int element : elements) {
        if (successor.getInt(classOf[element]) < firstNew) {
          successor.set(classOf[element], successor.size());
          successor.add(0);
        }
        classOf[element] = successor.getInt(classOf[element]);
      }
      meter.spend(2L * elements.length);
    }
    return classOf;
  }
}
