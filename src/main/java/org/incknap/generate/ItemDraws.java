package org.incknap.generate;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.incknap.oracle.BuiltInFunction;

/** What the families share about their items. */
final class ItemDraws {
  // 50 million items of this weight still add up within 64 bits.
  static final Parameter RANGE =
      Parameter.integer("range", 1000, 1, 100_000_000_000L, "R: numbers are drawn from 1 to R");

  static final Parameter CORRELATED =
      Parameter.choice(
          "correlated",
          "false",
          List.of("false", "true"),
          "profits are spread as weights says, and each weight is near the item's own profit");

  /** How far a correlated weight may be from its profit. */
  static final double NOISE = 0.3;

  private static final long MOST_LIST_ENTRIES = 1_000_000_000;

  private ItemDraws() {}

  static long[] weights(Recipe recipe) {
    return spread(recipe, recipe.n(), "weights");
  }

  /** Numbers from 1 to R in the recipe's distribution. */
  static long[] spread(Recipe recipe, int count, String purpose) {
    return WeightDistribution.of(recipe)
        .draws(count, recipe.integer("range"), recipe.random(purpose));
  }

  static boolean isCorrelated(Recipe recipe) {
    return recipe.text("correlated").equals("true");
  }

  /** Weights near what each item earns alone, so that heavy items are worth considering. */
  static long[] weightsNearProfits(Recipe recipe, BuiltInFunction function) {
    StableRandom random = recipe.random("weights");
    double[] near = new double[recipe.n()];
    Arrays.setAll(near, item -> function.profit(item) * random.factor(NOISE));
    return WeightDistribution.of(recipe).nearest(near, recipe.integer("range"));
  }

  /** The value of a parameter whose range lies within an int. */
  static int count(Recipe recipe, String name) {
    return StrictMath.toIntExact(recipe.integer(name));
  }

  /** The parameter's share of the items, rounded down. */
  static int share(Recipe recipe, String name) {
    return recipe.decimal(name).multiply(BigDecimal.valueOf(recipe.n())).intValue();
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
