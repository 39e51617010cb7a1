package org.incknap.engine.run;

import java.util.List;
import java.util.Random;
import org.incknap.generate.Families;
import org.incknap.generate.Recipe;
import org.incknap.model.Instance;

/** Seeded instances with very few or very many items and periods, of every kind. */
final class ExtremeShapes {
  private static final List<String> FAMILIES =
      List.of(
          "strong",
          "proportional",
          "programme",
          "network",
          "mine",
          "weak earnings=decaying",
          "programme resources=profiles",
          "mine resources=lapse",
          "coverage overlap=1",
          "vertex-cover",
          "graphic mixed=true",
          "transversal mixed=true",
          "laminar mixed=true");
  private static final int[][] SIZES = {
    {4, 100_000},
    {14, 100_000},
    {40, 30_000},
    {600, 100_000},
    {5_000, 3_000},
    {50_000, 1},
    {50_000, 40}
  };

  private ExtremeShapes() {}

  /** Consecutive seeds go through all pairs of a family and a size. */
  static Recipe recipe(long seed) {
    String[] words = FAMILIES.get((int) (seed % FAMILIES.size())).split("[ =]", -1);
    int[] size = SIZES[(int) (seed % SIZES.length)];
    Recipe recipe = Recipe.of(words[0], size[0], size[1], seed);
    if (words.length == 1) {
      return recipe;
    }
    // Stated earnings take a number for each item and period.
    int items = words[1].equals("earnings") ? Math.min(size[0], 500_000 / size[1]) : size[0];
    return Recipe.of(words[0], items, size[1], seed).with(words[1], words[2]);
  }

  /** One in two gets a few conditions, if it has none. */
  static Instance instance(long seed) {
    Instance instance = Families.generate(recipe(seed));
    Random random = new Random(seed * 7919);
    if (instance.hasConditions() || random.nextBoolean()) {
      return instance;
    }
    int n = instance.size();
    return instance.with(
        conditions -> {
          conditions.choice("either", 0, 1).prerequisite(2, 3);
          for (int k = random.nextInt(n / 2); k > 0; k--) {
            int item = 1 + random.nextInt(n - 1);
            conditions.prerequisite(item, random.nextInt(item));
          }
          conditions.earliest(3, random.nextInt(instance.periods()));
        });
  }
}
