package org.incknap.generate;

import org.incknap.oracle.LinearMatroid;
import org.incknap.oracle.MatroidFunction;

/** Sparse vectors over GF(2), in blocks of bounded dimension so that elimination scales. */
final class LinearFamily extends MatroidFamily {
  LinearFamily() {
    super(
        "linear",
        "linear matroids over GF(2); sparse random vectors",
        Parameter.integer("items-per-dimension", 2, 1, 1_000_000, "vectors per position"),
        Parameter.integer("dimension", 64, 1, 50_000_000, "the most positions in one block"),
        Parameter.integer("ones", 3, 1, 10_000, "ones per vector"));
  }

  @Override
  public void check(Recipe recipe) {
    super.check(recipe);
    ItemDraws.checkListLength(recipe, "ones");
  }

  @Override
  MatroidFunction matroid(Recipe recipe, int[][] parts, long[] profits, long[] weights) {
    long perDimension = recipe.integer("items-per-dimension");
    int blockSize = (int) StrictMath.min(recipe.n(), perDimension * recipe.integer("dimension"));
    int ones = ItemDraws.count(recipe, "ones");
    StableRandom random = recipe.random("vectors");
    int[][] vectors = new int[profits.length][];
    int positions = 0;
    for (int[] part : parts) {
      for (int start = 0; start < part.length; start += blockSize) {
        int end = StrictMath.min(part.length, start + blockSize);
        int dimension = ItemDraws.ceilDiv(end - start, perDimension);
        for (int k = start; k < end; k++) {
          vectors[part[k]] = ItemDraws.subset(random, ones, positions, dimension);
        }
        positions += dimension;
      }
    }
    return new LinearMatroid(profits, vectors);
  }
}
