package org.incknap.generate;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.incknap.model.Instance;
import org.incknap.oracle.SetFunction;

/** The periods of a generated instance: capacities and deltas, the same for every family. */
final class PeriodDraws {
  static final List<Parameter> USUAL = parameters("random", "0.6", "random");

  /** Equal yearly budgets and a discount rate, as planners have them. */
  static final List<Parameter> YEARLY = parameters("linear", "0.5", "discounted");

  private static final int LARGEST_RANDOM_DELTA = 10;
  private static final int FIRST_DISCOUNTED_DELTA = 1000;

  private PeriodDraws() {}

  static List<Parameter> parameters(String capacities, String fill, String deltas) {
    return List.of(
        Parameter.choice(
            "capacities", capacities, List.of("random", "linear", "geometric"), "how they grow"),
        Parameter.decimal("fill", fill, "0", "1", "the top capacity as a share of the weight"),
        Parameter.decimal(
            "growth", "100", "1", "1000000000", "geometric capacities: the last over the first"),
        Parameter.choice(
            "deltas",
            deltas,
            List.of("random", "equal", "discounted", "increasing"),
            "what the periods pay"),
        Parameter.decimal(
            "discount", "0.95", "0", "1", "discounted deltas: each over the one before"));
  }

  /** The recipe's share of the total of some weights. */
  static long top(Recipe recipe, long[] weights) {
    long total = Arrays.stream(weights).sum();
    return recipe.decimal("fill").multiply(BigDecimal.valueOf(total)).longValue();
  }

  static Instance instance(Recipe recipe, SetFunction function, long[] weights, long top) {
    return Instance.builder()
        .function(function)
        .weights(weights)
        .capacities(capacities(recipe, top))
        .deltas(deltas(recipe))
        .build();
  }

  private static long[] capacities(Recipe recipe, long top) {
    int periods = recipe.periods();
    long[] capacities = new long[periods];
    switch (recipe.text("capacities")) {
      case "linear" ->
          Arrays.setAll(
              capacities, t -> top / periods * (t + 1) + top % periods * (t + 1) / periods);
      case "geometric" -> {
        double growth = recipe.decimal("growth").doubleValue();
        Arrays.setAll(capacities, t -> geometric(top, growth, periods - 1 - t, periods - 1));
      }
      default ->
          capacities = recipe.random("capacities").draws(periods, StrictMath.min(1, top), top);
    }
    Arrays.sort(capacities);
    return capacities;
  }

  private static long geometric(long top, double growth, int stepsLeft, int steps) {
    if (stepsLeft == 0) {
      return top;
    }
    return StrictMath.min(top, (long) (top / StrictMath.pow(growth, (double) stepsLeft / steps)));
  }

  private static long[] deltas(Recipe recipe) {
    long[] deltas = new long[recipe.periods()];
    double discount = recipe.decimal("discount").doubleValue();
    switch (recipe.text("deltas")) {
      case "equal" -> Arrays.fill(deltas, 1);
      case "increasing" -> Arrays.setAll(deltas, t -> t + 1);
      case "discounted" ->
          Arrays.setAll(
              deltas, t -> StrictMath.round(FIRST_DISCOUNTED_DELTA * StrictMath.pow(discount, t)));
      default -> deltas = recipe.random("deltas").draws(deltas.length, 1, LARGEST_RANDOM_DELTA);
    }
    return deltas;
  }
}
