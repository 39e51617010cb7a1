package org.incknap.generate;

import java.util.List;
import org.incknap.model.Instance;
import org.incknap.oracle.CoverageFunction;

/**
 * The elements are cut into blocks and each item covers one, so sets are equal or disjoint. Then
 * each element of each set is swapped, with probability {@code overlap}, for a random one. Under
 * one seed a larger overlap makes all the swaps of a smaller, so a sweep changes nothing else.
 */
final class CoverageFamily extends BuiltInFamily {
  CoverageFamily() {
    super(
        "coverage",
        "coverage; all-or-nothing at overlap=0, random sets at overlap=1",
        Parameter.concat(
            List.of(
                Parameter.decimal("overlap", "0", "0", "1", "the share of a set that is random"),
                Parameter.integer("set-size", 10, 1, 1_000_000, "elements per set, before repeats"),
                Parameter.integer("copies", 3, 1, 1_000_000, "sets per element, on average"),
                Parameter.integer(
                    "elements", 0, 0, 1_000_000_000, "their number; 0 derives it from copies"),
                Parameter.integer("values", 10, 1, 1_000_000_000, "elements are worth 1 to this"),
                ItemDraws.RANGE,
                WeightDistribution.PARAMETER,
                ItemDraws.CORRELATED),
            PeriodDraws.parameters("random", "0.15", "random"),
            ConditionDraws.PARAMETERS));
  }

  @Override
  public void check(Recipe recipe) {
    ItemDraws.checkListLength(recipe, "set-size");
    long elements = recipe.integer("elements");
    if (elements > 0 && elements < recipe.integer("set-size")) {
      throw new IllegalArgumentException("elements must be 0 or at least set-size");
    }
  }

  @Override
  public Instance generate(Recipe recipe) {
    int size = ItemDraws.count(recipe, "set-size");
    int elements = ItemDraws.count(recipe, "elements");
    if (elements == 0) {
      elements = ItemDraws.ceilDiv(recipe.n(), recipe.integer("copies")) * size;
    }
    var function =
        new CoverageFunction(sets(recipe, size, elements), values(recipe, size, elements));
    long[] weights =
        ItemDraws.isCorrelated(recipe)
            ? ItemDraws.weightsNearProfits(recipe, function)
            : ItemDraws.weights(recipe);
    return ConditionDraws.add(
        recipe, PeriodDraws.instance(recipe, function, weights, PeriodDraws.top(recipe, weights)));
  }

  private static long[] values(Recipe recipe, int size, int elements) {
    StableRandom random = recipe.random("values");
    if (!ItemDraws.isCorrelated(recipe)) {
      return random.draws(elements, 1, recipe.integer("values"));
    }
    long[] blockValues = ItemDraws.spread(recipe, ItemDraws.ceilDiv(elements, size), "profits");
    long[] values = new long[elements];
    for (int element = 0; element < elements; element++) {
      double share = blockValues[element / size] * random.factor(ItemDraws.NOISE) / size;
      values[element] = StrictMath.max(1, StrictMath.round(share));
    }
    return values;
  }

  private static int[][] sets(Recipe recipe, int size, int elements) {
    double overlap = recipe.decimal("overlap").doubleValue();
    int[] places = recipe.random("blocks").permutation(recipe.n());
    StableRandom random = recipe.random("swaps");
    int[][] sets = new int[recipe.n()][size];
    for (int item = 0; item < sets.length; item++) {
      int first = places[item] % (elements / size) * size;
      for (int k = 0; k < size; k++) {
        int stranger = random.below(elements);
        sets[item][k] = random.chance(overlap) ? stranger : first + k;
      }
    }
    return sets;
  }
}
