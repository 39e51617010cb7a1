package org.incknap.generate;

import java.util.List;
import java.util.Map;
import org.incknap.model.Conditions;
import org.incknap.model.Instance;

/**
 * The block model of an open pit. Blocks fill a box level by level from the top, and each needs
 * those above it. Every block costs the same per tonne to mine, and its ore is sold if that pays
 * for the processing. Grades fall off from the centres of a few ore bodies, with lognormal noise.
 */
final class MineFamily extends BuiltInFamily {
  private static final long LEAST_TONNES = 900;
  private static final long MOST_TONNES = 1100;
  // Per tonne, in units of the cost of mining it. About a quarter of the blocks come out as ore.
  private static final double PROCESSING_COST = 2;
  private static final double PEAK_REVENUE = 16;
  private static final double GRADE_NOISE = 0.4;

  MineFamily() {
    super(
        "mine",
        "modular; an open pit, in which waste must be moved to reach the ore below",
        Parameter.concat(
            List.of(
                Parameter.choice(
                    "above", "9", List.of("5", "9"), "the blocks above that each needs"),
                Parameter.integer("ore-bodies", 4, 1, 100, "their number")),
            Parameter.withDefaults(PeriodDraws.YEARLY, Map.of("discount", "0.87")),
            ConditionDraws.MODULAR_PARAMETERS));
  }

  @Override
  public void check(Recipe recipe) {
    ConditionDraws.checkEarnings(recipe);
  }

  @Override
  public Instance generate(Recipe recipe) {
    // The box is about four times as wide as it is deep.
    int side = 1;
    while ((long) side * side * side < 4L * recipe.n()) {
      side++;
    }
    long[] weights = recipe.random("weights").draws(recipe.n(), LEAST_TONNES, MOST_TONNES);
    return ConditionDraws.modular(
        recipe, profits(recipe, side, weights), weights, slopes(recipe, side));
  }

  private static long[] profits(Recipe recipe, int side, long[] weights) {
    StableRandom random = recipe.random("ore");
    OreBody[] bodies = new OreBody[ItemDraws.count(recipe, "ore-bodies")];
    for (int k = 0; k < bodies.length; k++) {
      bodies[k] = OreBody.draw(random, side, bodies.length);
    }
    long[] profits = new long[weights.length];
    for (int block = 0; block < profits.length; block++) {
      double grade = 0;
      for (OreBody body : bodies) {
        grade += body.grade(block % side, block / side % side, block / side / side);
      }
      double revenue = PEAK_REVENUE * grade * StrictMath.exp(GRADE_NOISE * random.gaussian());
      profits[block] =
          StrictMath.round(weights[block] * (StrictMath.max(0, revenue - PROCESSING_COST) - 1));
    }
    return profits;
  }

  private static Conditions slopes(Recipe recipe, int side) {
    boolean corners = recipe.text("above").equals("9");
    Conditions.Builder slopes = Conditions.builder();
    for (int block = side * side; block < recipe.n(); block++) {
      for (int near = 0; near < 9; near++) {
        int dx = near % 3 - 1;
        int dy = near / 3 - 1;
        int x = block % side + dx;
        int y = block / side % side + dy;
        if ((corners || dx * dy == 0) && x >= 0 && x < side && y >= 0 && y < side) {
          slopes.prerequisite(block, block - side * side + dy * side + dx);
        }
      }
    }
    return slopes.build();
  }

  /** A bell of grade that is half as deep as it is wide, centred in the box's lower half. */
  private record OreBody(double x, double y, double depth, double radius) {
    /** More bodies are smaller, so that they hold about the same ore together. */
    static OreBody draw(StableRandom random, int side, int bodies) {
      return new OreBody(
          side * (0.15 + 0.7 * random.fraction()),
          side * (0.15 + 0.7 * random.fraction()),
          side * (1 + random.fraction()) / 8,
          side * random.factor(0.3) * 0.3 / StrictMath.cbrt(bodies));
    }

    double grade(int atX, int atY, int level) {
      double squared =
          (atX - x) * (atX - x) + (atY - y) * (atY - y) + 4 * (level - depth) * (level - depth);
      return StrictMath.exp(-squared / (radius * radius));
    }
  }
}
