package org.incknap.engine.mip;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/** A maximisation over variables in [0, 1] with rows "sum at most limit", in exact integers. */
final class IntegerProgram {
  final LongArrayList objective = new LongArrayList();
  final LongArrayList limit = new LongArrayList();

  /** Row r has the entries from {@code rowStart[r]} up to {@code rowStart[r + 1]}. */
  final IntArrayList rowStart = IntArrayList.of(0);

  final IntArrayList column = new IntArrayList();
  final LongArrayList coefficient = new LongArrayList();

  /** So many leading variables must be 0 or 1. The rest are whole at an optimum unasked. */
  int binaries;

  int variables() {
    return objective.size();
  }

  int rows() {
    return limit.size();
  }

  int entries() {
    return column.size();
  }

  void addEntry(int variable, long factor) {
    column.add(variable);
    coefficient.add(factor);
  }

  /** Makes a row of the entries added since the last one. */
  void endRow(long atMost) {
    limit.add(atMost);
    rowStart.add(column.size());
  }

  long greatestCoefficient() {
    return coefficient.longStream().max().orElse(1);
  }

  long greatestRowTotal() {
    long greatest = 0;
    for (int row = 0; row < rows(); row++) {
      long total = 0;
      for (int at = rowStart.getInt(row); at < rowStart.getInt(row + 1); at++) {
        total += Math.abs(coefficient.getLong(at));
      }
      greatest = Math.max(greatest, total);
    }
    return greatest;
  }

  long greatestObjective() {
    return objective.longStream().max().orElse(1);
  }
}
