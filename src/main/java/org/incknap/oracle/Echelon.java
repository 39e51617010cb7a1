package org.incknap.oracle;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Gaussian elimination over GF(2), on rows that store only their nonzero words.
 *
 * <p>Each row carries a profit, and the rows of at least any given profit span the same space as
 * the members of at least that profit. The poorest row that a dependent vector needs therefore has
 * the profit of the poorest member it can replace.
 */
final class Echelon implements IndependentSet {
  private static final int NONE = -1;

  private final MatroidFunction matroid;
  private final int[][] vectors;
  // By pivot: a word's index, then its bits, for each nonzero word.
  private final long[] @Nullable [] rows;
  private final long[] rowProfit;
  private final IntArrayList pivots = new IntArrayList();
  // The vector being reduced, and one bit for each of its words that may be nonzero.
  private final long[] words;
  private final long[] occupied;
  private long poorestUsed;

  Echelon(MatroidFunction matroid, int[][] vectors, int positions) {
    this.matroid = matroid;
    this.vectors = vectors;
    rows = new long[positions][];
    rowProfit = new long[positions];
    words = new long[positions / 64 + 1];
    occupied = new long[words.length / 64 + 1];
  }

  @Override
  public boolean accepts(int item) {
    boolean independent = reduce(item) != NONE;
    wipe();
    return independent;
  }

  @Override
  public boolean tryAdd(int item) {
    int pivot = reduce(item);
    if (pivot != NONE && poorestUsed >= matroid.profit(item)) {
      store(pivot, matroid.profit(item));
    }
    wipe();
    if (pivot != NONE && poorestUsed < matroid.profit(item)) {
      exchange(item);
    }
    return pivot != NONE;
  }

  @Override
  public long weakest(int item) {
    reduce(item);
    return poorestUsed;
  }

  /** At each pivot the richer of row and vector stays, and their sum goes on as the poorer. */
  @Override
  public void exchange(int item) {
    load(item);
    long profit = matroid.profit(item);
    for (int pivot = lowestOne(0); pivot != NONE; pivot = lowestOne(pivot)) {
      long[] row = rows[pivot];
      if (row == null) {
        store(pivot, profit);
        break;
      }
      long other = rowProfit[pivot];
      if (other < profit) {
        store(pivot, profit);
        profit = other;
      }
      subtract(row);
    }
    wipe();
  }

  @Override
  public void clear() {
    for (int k = 0; k < pivots.size(); k++) {
      rows[pivots.getInt(k)] = null;
    }
    pivots.clear();
  }

  /** Eliminates until the vector's lowest one has no row, and returns that position, or NONE. */
  private int reduce(int item) {
    load(item);
    poorestUsed = Long.MAX_VALUE;
    int pivot = lowestOne(0);
    while (pivot != NONE) {
      long[] row = rows[pivot];
      if (row == null) {
        break;
      }
      poorestUsed = Math.min(poorestUsed, rowProfit[pivot]);
      subtract(row);
      pivot = lowestOne(pivot);
    }
    return pivot;
  }

  private void load(int item) {
    for (int one : vectors[item]) {
      words[one >> 6] |= 1L << one;
      occupied[one >> 12] |= 1L << (one >> 6);
    }
  }

  private void subtract(long[] row) {
    for (int k = 0; k < row.length; k += 2) {
      int word = (int) row[k];
      words[word] ^= row[k + 1];
      occupied[word >> 6] |= 1L << word;
    }
  }

  /** The vector has no one below {@code from}. */
  private int lowestOne(int from) {
    for (int block = from >> 12; block < occupied.length; block++) {
      for (; occupied[block] != 0; occupied[block] &= occupied[block] - 1) {
        int word = 64 * block + Long.numberOfTrailingZeros(occupied[block]);
        if (words[word] != 0) {
          return 64 * word + Long.numberOfTrailingZeros(words[word]);
        }
      }
    }
    return NONE;
  }

  private void store(int pivot, long profit) {
    int candidates = 0;
    for (long block : occupied) {
      candidates += Long.bitCount(block);
    }
    long[] row = new long[2 * candidates];
    int size = 0;
    for (int block = pivot >> 12; block < occupied.length; block++) {
      for (long rest = occupied[block]; rest != 0; rest &= rest - 1) {
        int word = 64 * block + Long.numberOfTrailingZeros(rest);
        if (words[word] != 0) {
          row[size++] = word;
          row[size++] = words[word];
        }
      }
    }
    if (rows[pivot] == null) {
      pivots.add(pivot);
    }
    rows[pivot] = size == row.length ? row : Arrays.copyOf(row, size);
    rowProfit[pivot] = profit;
  }

  private void wipe() {
    for (int block = 0; block < occupied.length; block++) {
      for (; occupied[block] != 0; occupied[block] &= occupied[block] - 1) {
        words[64 * block + Long.numberOfTrailingZeros(occupied[block])] = 0;
      }
    }
  }
}
