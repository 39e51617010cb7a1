package org.incknap.oracle;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;

/** Indices, renumbered if they are so sparse that a table with one entry each would be wasteful. */
final class DenseIndices {
  final int[] indices;

  /** One more than the largest index. */
  final int span;

  private DenseIndices(int[] indices, int span) {
    this.indices = indices;
    this.span = span;
  }

  static DenseIndices of(int[] given) {
    int span = Arguments.span(given, "index");
    if (span / 2 <= given.length) {
      return new DenseIndices(given, span);
    }
    Int2IntOpenHashMap number = new Int2IntOpenHashMap();
    int[] indices = new int[given.length];
    for (int k = 0; k < given.length; k++) {
      number.putIfAbsent(given[k], number.size());
      indices[k] = number.get(given[k]);
    }
    return new DenseIndices(indices, number.size());
  }
}
