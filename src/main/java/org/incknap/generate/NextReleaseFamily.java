package org.incknap.generate;

import java.util.List;
import org.incknap.model.Conditions;
import org.incknap.model.Instance;

/**
 * The next release problem. Requirements come first and only cost. They lie in levels, each twice
 * as large as the one before and dearer, and need some of the earlier levels. Customers follow,
 * weigh nothing, and pay once they have all that they asked for.
 */
final class NextReleaseFamily extends BuiltInFamily {
  private static final long LEAST_PROFIT = 10;
  private static final long MOST_PROFIT = 50;
  private static final int SPREAD_OF_COSTS = 6;

  NextReleaseFamily() {
    super(
        "next-release",
        "modular; customers who pay for a few requirements each, which they share",
        Parameter.concat(
            List.of(
                Parameter.decimal("customers", "0.3", "0", "1", "their share of the items"),
                Parameter.integer("requests", 5, 1, 100, "the most that a customer asks for"),
                Parameter.integer("levels", 3, 1, 20, "the levels of the requirements"),
                Parameter.decimal(
                    "dependencies",
                    "1",
                    "0",
                    "20",
                    "requirements of earlier levels that each needs, on average")),
            PeriodDraws.YEARLY,
            ConditionDraws.MODULAR_PARAMETERS));
  }

  @Override
  public void check(Recipe recipe) {
    ItemDraws.checkListLength(recipe, "requests");
    ConditionDraws.checkEarnings(recipe);
  }

  @Override
  public Instance generate(Recipe recipe) {
    int requirements = recipe.n() - ItemDraws.share(recipe, "customers");
    Conditions.Builder needs = Conditions.builder();
    long[] weights = new long[recipe.n()];
    drawRequirements(recipe, requirements, weights, needs);
    long[] profits = new long[recipe.n()];
    StableRandom pay = recipe.random("profits");
    StableRandom requests = recipe.random("requests");
    int mostRequests = ItemDraws.count(recipe, "requests");
    for (int customer = requirements; customer < profits.length; customer++) {
      profits[customer] = pay.between(LEAST_PROFIT, MOST_PROFIT);
      int count = 1 + requests.below(mostRequests);
      for (int requested : ItemDraws.subset(requests, count, 0, requirements)) {
        needs.prerequisite(customer, requested);
      }
    }
    return ConditionDraws.modular(recipe, profits, weights, needs.build());
  }

  private static void drawRequirements(
      Recipe recipe, int requirements, long[] weights, Conditions.Builder needs) {
    StableRandom costs = recipe.random("weights");
    StableRandom dependencies = recipe.random("dependencies");
    double mean = recipe.decimal("dependencies").doubleValue();
    int levels = ItemDraws.count(recipe, "levels");
    int first = 0;
    for (int level = 1; level <= levels; level++) {
      int end = (int) (requirements * ((1L << level) - 1) / ((1L << levels) - 1));
      for (int item = first; item < end; item++) {
        weights[item] = costs.between(level, level + SPREAD_OF_COSTS);
        int count = (int) (mean + dependencies.fraction());
        for (int needed : ItemDraws.subset(dependencies, count, 0, first)) {
          needs.prerequisite(item, needed);
        }
      }
      first = end;
    }
  }
}
