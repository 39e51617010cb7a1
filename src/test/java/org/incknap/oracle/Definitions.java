package org.incknap.oracle;

import static org.incknap.testing.BruteForce.members;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Each function by its textbook definition, sharing no algorithm with the real one. */
final class Definitions {
  private Definitions() {}

  /** The value of every subset, by bit mask. */
  static long[] values(BuiltInFunction function) {
    long[] value = new long[1 << function.size()];
    boolean[] independent = new boolean[value.length];
    independent[0] = true;
    for (int set = 1; set < value.length; set++) {
      int[] items = members(set);
      if (function instanceof CoverageFunction coverage) {
        value[set] =
            union(items, coverage::covers).stream().mapToLong(coverage::elementValue).sum();
        continue;
      }
      independent[set] = !isCircuit(function, items);
      for (int item : items) {
        independent[set] &= independent[set ^ (1 << item)];
        value[set] = Math.max(value[set], value[set ^ (1 << item)]);
      }
      if (independent[set]) {
        value[set] = Arrays.stream(items).mapToLong(function::profit).sum();
      }
    }
    return value;
  }

  /** Whether a set whose proper subsets are independent is dependent. */
  private static boolean isCircuit(BuiltInFunction function, int[] items) {
    if (function instanceof TransversalMatroid matroid) {
      return union(items, matroid::slots).cardinality() < items.length;
    }
    if (function instanceof GraphicMatroid graph) {
      return cancels(items, item -> new int[] {graph.from(item), graph.to(item)});
    }
    if (function instanceof LinearMatroid matroid) {
      return cancels(items, matroid::vector);
    }
    if (function instanceof LaminarMatroid matroid) {
      int[] used = new int[matroid.groups()];
      for (int item : items) {
        for (int g = matroid.group(item); g != LaminarMatroid.NONE; g = matroid.parent(g)) {
          used[g]++;
        }
      }
      return IntStream.range(0, used.length).anyMatch(g -> used[g] > matroid.limit(g));
    }
    return false;
  }

  private static BitSet union(int[] items, IntFunction<int[]> lists) {
    BitSet union = new BitSet();
    Arrays.stream(items).flatMap(item -> Arrays.stream(lists.apply(item))).forEach(union::set);
    return union;
  }

  private static boolean cancels(int[] items, IntFunction<int[]> lists) {
    BitSet sum = new BitSet();
    Arrays.stream(items).flatMap(item -> Arrays.stream(lists.apply(item))).forEach(sum::flip);
    return sum.isEmpty();
  }
}
