package org.incknap.generate;

import java.util.Arrays;

/** What the families share about their items. */
final class ItemDraws {
  // 50 million items of this weight still add up within 64 bits.
  static final Parameter RANGE =
      Parameter.integer("range", 1000, 1, 100_000_000_000L, "R: numbers are drawn from 1 to R");

  private static final long MOST_LIST_ENTRIES = 1_000_000_000;

  private ItemDraws() {}

  static long[] weights(Recipe recipe) {
    return recipe.random("weights").draws(recipe.n(), 1, recipe.integer("range"));
  }

  /** The value of a parameter whose range lies within an int. */
  static int count(Recipe recipe, String name) {
    return StrictMath.toIntExact(recipe.integer(name));
  }

  static int ceilDiv(long dividend, long divisor) {
    return (int) ((dividend + divisor - 1) / divisor);
  }

  static void checkClasses(Recipe recipe) {
    if (recipe.integer("classes") > recipe.integer("range")) {
      throw new IllegalArgumentException(
          "classes must be at most range, since each class has its own profit from 1 to range");
    }
  }

  /** Refuses a list length that, over all items, no instance could hold. */
  static void checkListLength(Recipe recipe, String name) {
    if (recipe.n() * recipe.integer(name) > MOST_LIST_ENTRIES) {
      throw new IllegalArgumentException(
          "n times " + name + " must be at most " + MOST_LIST_ENTRIES + "; lower one of them");
    }
  }

  /** Up to {@code count} distinct numbers among the {@code width} that start at {@code first}. */
  static int[] subset(StableRandom random, int count, int first, int width) {
    long[] offsets = random.distinct(StrictMath.min(count, width), width);
    return Arrays.stream(offsets).mapToInt(offset -> first + (int) offset).toArray();
  }
}
