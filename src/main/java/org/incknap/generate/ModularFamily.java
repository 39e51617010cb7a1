package org.incknap.generate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.LongUnaryOperator;
import org.incknap.model.Conditions;
import org.incknap.model.Instance;

/**
 * Profits that add up: Pisinger's families, two with many ties, and three shaped like real plans.
 */
final class ModularFamily extends BuiltInFamily {
  private static final long LEAST_SIMILAR_WEIGHT = 100_000;
  private static final long SIMILAR_WEIGHT_SPREAD = 100;

  private final BiConsumer<Recipe, Columns> rule;

  private ModularFamily(
      String name,
      String description,
      BiConsumer<Recipe, Columns> rule,
      List<Parameter> parameters) {
    super(name, "modular; " + description, parameters);
    this.rule = rule;
  }

  private ModularFamily(
      String name, String description, BiConsumer<Recipe, Columns> rule, Parameter... own) {
    this(name, description, rule, usual(PeriodDraws.USUAL, own));
  }

  private static List<Parameter> usual(List<Parameter> periods, Parameter... own) {
    return Parameter.concat(
        List.of(ItemDraws.RANGE, WeightDistribution.PARAMETER),
        List.of(own),
        periods,
        ConditionDraws.MODULAR_PARAMETERS);
  }

  /** Spread weights, profits near them, and yearly budgets. */
  private static ModularFamily realistic(
      String name, String description, Map<String, String> defaults) {
    Parameter noise =
        Parameter.decimal("noise", "0.3", "0", "1", "how far profit / weight may be from 1");
    List<Parameter> spread =
        Parameter.withDefaults(
            usual(PeriodDraws.YEARLY, noise), Map.of("range", "1000000", "weights", "lognormal"));
    return new ModularFamily(
        name, description, ModularFamily::proportional, Parameter.withDefaults(spread, defaults));
  }

  static Family[] values() {
    return new Family[] {
      new ModularFamily(
          "uncorrelated", "profit and weight are independent", ModularFamily::uncorrelated),
      new ModularFamily("weak", "profit is within R/10 of the weight", ModularFamily::weak),
      new ModularFamily(
          "strong",
          "profit is weight + R/10",
          (recipe, columns) -> columns.profitByWeight(weight -> weight + columns.tenth)),
      new ModularFamily("inverse-strong", "weight is profit + R/10", ModularFamily::inverseStrong),
      new ModularFamily(
          "subset-sum",
          "profit equals weight",
          (recipe, columns) -> columns.profitByWeight(weight -> weight)),
      new ModularFamily(
          "similar-weights",
          "weights from 100000 to 100100",
          ModularFamily::similarWeights,
          Parameter.concat(
              List.of(ItemDraws.RANGE), PeriodDraws.USUAL, ConditionDraws.MODULAR_PARAMETERS)),
      new ModularFamily(
          "classes",
          "weak profits rounded up to a few evenly spaced values",
          ModularFamily::classes,
          Parameter.integer("classes", 8, 1, 1_000_000, "the number of distinct profits")),
      new ModularFamily(
          "identical",
          "many copies of a few items",
          ModularFamily::identical,
          Parameter.integer("kinds", 1, 1, 1_000_000, "the number of different items")),
      realistic(
          "proportional", "weights span orders of magnitude, and profits follow them", Map.of()),
      realistic(
          "programme",
          "proportional, with must-do items, dates, choices and prerequisites",
          Map.of(
              "required",
              "0.05",
              "excluded",
              "0.04",
              "windows",
              "0.35",
              "alternatives",
              "0.25",
              "prerequisites",
              "0.45")),
      realistic(
          "network",
          "a tree that grows from its root, through links that may only cost",
          Map.of("range", "100000", "noise", "0.9", "prerequisites", "1", "negative", "0.25"))
    };
  }

  @Override
  public void check(Recipe recipe) {
    if (recipe.parameters().containsKey("classes")) {
      ItemDraws.checkClasses(recipe);
    }
    ConditionDraws.checkEarnings(recipe);
  }

  @Override
  public Instance generate(Recipe recipe) {
    Columns columns = new Columns(recipe);
    rule.accept(recipe, columns);
    return ConditionDraws.modular(recipe, columns.profits, columns.weights, Conditions.NONE);
  }

  private static void uncorrelated(Recipe recipe, Columns columns) {
    columns.profitByWeight(weight -> columns.random.between(1, columns.range));
  }

  private static void weak(Recipe recipe, Columns columns) {
    columns.profitByWeight(
        weight ->
            StrictMath.max(1, weight + columns.random.between(-columns.tenth, columns.tenth)));
  }

  private static void proportional(Recipe recipe, Columns columns) {
    double noise = recipe.decimal("noise").doubleValue();
    columns.profitByWeight(
        weight -> StrictMath.max(1, StrictMath.round(weight * columns.random.factor(noise))));
  }

  private static void inverseStrong(Recipe recipe, Columns columns) {
    columns.profitByWeight(weight -> weight);
    Arrays.setAll(columns.weights, i -> columns.profits[i] + columns.tenth);
  }

  private static void similarWeights(Recipe recipe, Columns columns) {
    uncorrelated(recipe, columns);
    StableRandom random = recipe.random("weights");
    Arrays.setAll(
        columns.weights, i -> LEAST_SIMILAR_WEIGHT + random.between(0, SIMILAR_WEIGHT_SPREAD));
  }

  private static void classes(Recipe recipe, Columns columns) {
    long classes = recipe.integer("classes");
    long range = columns.range;
    weak(recipe, columns);
    for (int i = 0; i < columns.profits.length; i++) {
      long level = (columns.profits[i] * classes + range - 1) / range;
      columns.profits[i] = StrictMath.min(level, classes) * range / classes;
    }
  }

  private static void identical(Recipe recipe, Columns columns) {
    uncorrelated(recipe, columns);
    int kinds = ItemDraws.count(recipe, "kinds");
    Arrays.setAll(columns.weights, i -> columns.weights[i % kinds]);
    Arrays.setAll(columns.profits, i -> columns.profits[i % kinds]);
  }

  /** Drawn weights, and profits for a rule to fill in. */
  private static final class Columns {
    final long[] weights;
    final long[] profits;
    final long range;
    final long tenth;
    final StableRandom random;

    Columns(Recipe recipe) {
      weights = ItemDraws.weights(recipe);
      profits = new long[weights.length];
      range = recipe.integer("range");
      tenth = range / 10;
      random = recipe.random("profits");
    }

    void profitByWeight(LongUnaryOperator rule) {
      Arrays.setAll(profits, i -> rule.applyAsLong(weights[i]));
    }
  }
}
