package org.incknap.generate;

import java.util.List;
import java.util.Map;
import org.incknap.model.Conditions;
import org.incknap.model.Instance;

/**
 * The set-union knapsack. Elements come first and only weigh. Each later item only earns, and needs
 * a random share of all the elements, so any two overlap and the LP bound is weak.
 */
final class SetUnionFamily extends BuiltInFamily {
  private static final long RANGE = 500;
  private static final double MOST_PAIRS = 1e9;

  SetUnionFamily() {
    super(
        "set-union",
        "modular; items that earn, each of which needs many of the elements that weigh",
        Parameter.concat(
            List.of(
                Parameter.decimal("earners", "0.5", "0", "1", "the share of items that earn"),
                Parameter.decimal(
                    "density", "0.1", "0", "1", "the chance that one needs a given element")),
            Parameter.withDefaults(PeriodDraws.YEARLY, Map.of("fill", "0.75")),
            ConditionDraws.MODULAR_PARAMETERS));
  }

  @Override
  public void check(Recipe recipe) {
    double earners = ItemDraws.share(recipe, "earners");
    if (earners * (recipe.n() - earners) > MOST_PAIRS) {
      throw new IllegalArgumentException(
          "earners times elements must be at most " + (long) MOST_PAIRS + "; lower n");
    }
    ConditionDraws.checkEarnings(recipe);
  }

  @Override
  public Instance generate(Recipe recipe) {
    int elements = recipe.n() - ItemDraws.share(recipe, "earners");
    long[] weights = new long[recipe.n()];
    System.arraycopy(recipe.random("weights").draws(elements, 1, RANGE), 0, weights, 0, elements);
    long[] profits = new long[recipe.n()];
    StableRandom pay = recipe.random("profits");
    StableRandom relation = recipe.random("relation");
    double density = recipe.decimal("density").doubleValue();
    Conditions.Builder needs = Conditions.builder();
    for (int item = elements; item < profits.length; item++) {
      profits[item] = pay.between(1, RANGE);
      for (int element = 0; element < elements; element++) {
        if (relation.chance(density)) {
          needs.prerequisite(item, element);
        }
      }
    }
    return ConditionDraws.modular(recipe, profits, weights, needs.build());
  }
}
