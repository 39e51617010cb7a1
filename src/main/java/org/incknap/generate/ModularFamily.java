package org.incknap.generate;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.LongUnaryOperator;
import org.incknap.model.Instance;
import org.incknap.oracle.ModularFunction;

/** Profits that add up: Pisinger's families, and two with many ties. */
final class ModularFamily extends BuiltInFamily {
  private static final long LEAST_SIMILAR_WEIGHT = 100_000;
  private static final long SIMILAR_WEIGHT_SPREAD = 100;

  private final BiConsumer<Recipe, Columns> rule;

  private ModularFamily(
      String name, String description, BiConsumer<Recipe, Columns> rule, Parameter... own) {
    super(
        name,
        "modular; " + description,
        PeriodDraws.after(
            PeriodDraws.after(List.of(ItemDraws.RANGE), List.of(own)), PeriodDraws.USUAL));
    this.rule = rule;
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
          "similar-weights", "weights from 100000 to 100100", ModularFamily::similarWeights),
      new ModularFamily(
          "classes",
          "weak profits rounded up to a few evenly spaced values",
          ModularFamily::classes,
          Parameter.integer("classes", 8, 1, 1_000_000, "the number of distinct profits")),
      new ModularFamily(
          "identical",
          "many copies of a few items",
          ModularFamily::identical,
          Parameter.integer("kinds", 1, 1, 1_000_000, "the number of different items"))
    };
  }

  @Override
  public void check(Recipe recipe) {
    if (recipe.parameters().containsKey("classes")) {
      ItemDraws.checkClasses(recipe);
    }
  }

  @Override
  public Instance generate(Recipe recipe) {
    Columns columns = new Columns(recipe);
    rule.accept(recipe, columns);
    long top = PeriodDraws.top(recipe, columns.weights);
    return PeriodDraws.instance(recipe, new ModularFunction(columns.profits), columns.weights, top);
  }

  private static void uncorrelated(Recipe recipe, Columns columns) {
    columns.profitByWeight(weight -> columns.random.between(1, columns.range));
  }

  private static void weak(Recipe recipe, Columns columns) {
    columns.profitByWeight(
        weight ->
            StrictMath.max(1, weight + columns.random.between(-columns.tenth, columns.tenth)));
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

  /** Uniform weights, and profits for a rule to fill in. */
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
