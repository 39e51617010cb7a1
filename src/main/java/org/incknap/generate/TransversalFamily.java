package org.incknap.generate;

import org.incknap.oracle.MatroidFunction;
import org.incknap.oracle.TransversalMatroid;

/** Each item may take one of a few random slots of its part. */
final class TransversalFamily extends MatroidFamily {
  TransversalFamily() {
    super(
        "transversal",
        "transversal matroids; items compete for random slots",
        Parameter.integer("items-per-slot", 2, 1, 1_000_000, "items over slots"),
        Parameter.integer("choices", 3, 1, 10_000, "slots that an item may take"));
  }

  @Override
  public void check(Recipe recipe) {
    super.check(recipe);
    ItemDraws.checkListLength(recipe, "choices");
  }

  @Override
  MatroidFunction matroid(Recipe recipe, int[][] parts, long[] profits, long[] weights) {
    long perSlot = recipe.integer("items-per-slot");
    int choices = ItemDraws.count(recipe, "choices");
    StableRandom random = recipe.random("slots");
    int[][] slots = new int[profits.length][];
    int first = 0;
    for (int[] part : parts) {
      int count = ItemDraws.ceilDiv(part.length, perSlot);
      for (int item : part) {
        slots[item] = ItemDraws.subset(random, choices, first, count);
      }
      first += count;
    }
    return new TransversalMatroid(profits, slots);
  }
}
