package org.incknap.oracle;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Items are vectors over GF(2); a vector counts if it is outside the span of the others. */
public final class LinearMatroid extends MatroidFunction {
  private final int[][] vectors;
  // The positions in use, ascending; rows are stored by index into this, so gaps cost nothing.
  private final int[] positions;

  /** Each vector is given by the positions of its ones, from 0. */
  public LinearMatroid(long[] profits, int[][] vectors) {
    super(profits);
    Arguments.sameLength(profits.length, vectors.length, "vectors");
    Arguments.span(vectors, "position");
    this.vectors = Arguments.sets(vectors);
    int[] all = Arrays.stream(this.vectors).flatMapToInt(Arrays::stream).toArray();
    positions = Arguments.sets(new int[][] {all})[0];
    for (int[] vector : this.vectors) {
      Arrays.setAll(vector, k -> Arrays.binarySearch(positions, vector[k]));
    }
  }

  /** The positions of the item's ones, ascending. */
  public int[] vector(int item) {
    return Arrays.stream(vectors[item]).map(index -> positions[index]).toArray();
  }

  @Override
  IndependentSet emptySet() {
    return new Echelon();
  }

  /** Gaussian elimination. A row keeps only the words from its pivot to its last one. */
  private final class Echelon implements IndependentSet {
    private final long[] @Nullable [] rowAt = new long[positions.length][];
    private final IntArrayList pivots = new IntArrayList();
    private final long[] scratch = new long[positions.length / 64 + 1];

    @Override
    public boolean accepts(int item) {
      return eliminate(item, false);
    }

    @Override
    public boolean tryAdd(int item) {
      return eliminate(item, true);
    }

    private boolean eliminate(int item, boolean keep) {
      int[] ones = vectors[item];
      if (ones.length == 0) {
        return false;
      }
      for (int one : ones) {
        scratch[one >> 6] |= 1L << one;
      }
      int end = (ones[ones.length - 1] >> 6) + 1;
      for (int word = ones[0] >> 6; word < end; word++) {
        while (scratch[word] != 0) {
          int pivot = 64 * word + Long.numberOfTrailingZeros(scratch[word]);
          long[] row = rowAt[pivot];
          if (row == null) {
            if (keep) {
              rowAt[pivot] = Arrays.copyOfRange(scratch, word, end);
              pivots.add(pivot);
            }
            Arrays.fill(scratch, word, end, 0);
            return true;
          }
          for (int k = 0; k < row.length; k++) {
            scratch[word + k] ^= row[k];
          }
          end = Math.max(end, word + row.length);
        }
      }
      return false;
    }

    @Override
    public void clear() {
      for (int k = 0; k < pivots.size(); k++) {
        rowAt[pivots.getInt(k)] = null;
      }
      pivots.clear();
    }
  }
}
