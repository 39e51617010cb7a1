package org.incknap.generate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.incknap.model.Instance;
import org.incknap.oracle.IncrementalForm;
import org.incknap.oracle.MatroidFunction;
import org.incknap.util.RadixOrder;

/**
 * A direct sum of matroids of one kind, one part per profit class, and so all-or-nothing. With
 * {@code mixed}, one part holds all the classes, and Theorem 1 rarely applies.
 */
abstract class MatroidFamily extends BuiltInFamily {
  private static final List<Parameter> SHARED =
      List.of(
          Parameter.integer("classes", 3, 1, 1_000_000, "the number of distinct profits"),
          Parameter.choice(
              "mixed",
              "false",
              List.of("false", "true"),
              "one matroid over all classes, which is rarely all-or-nothing"),
          ItemDraws.RANGE,
          WeightDistribution.PARAMETER,
          ItemDraws.CORRELATED,
          Parameter.choice(
              "fill-of",
              "total",
              List.of("total", "basis"),
              "the weight that fill refers to: all items, or a lightest most profitable basis"));

  MatroidFamily(String name, String description, Parameter... own) {
    super(
        name,
        description,
        Parameter.concat(List.of(own), SHARED, PeriodDraws.USUAL, ConditionDraws.PARAMETERS));
  }

  /**
   * Builds the matroid so that no circuit crosses parts.
   *
   * @param parts the items of each part, in random order; none is empty
   * @param weights independent draws, which a structure with lengths of its own may overwrite
   */
  abstract MatroidFunction matroid(Recipe recipe, int[][] parts, long[] profits, long[] weights);

  @Override
  public void check(Recipe recipe) {
    ItemDraws.checkClasses(recipe);
    if (isMixed(recipe) && recipe.integer("classes") < 2) {
      throw new IllegalArgumentException("mixed=true needs at least 2 classes");
    }
  }

  @Override
  public final Instance generate(Recipe recipe) {
    int[][] classes =
        deal(recipe.n(), ItemDraws.count(recipe, "classes"), recipe.random("classes"));
    long[] classProfits = classProfits(recipe, classes.length);
    long[] profits = new long[recipe.n()];
    for (int c = 0; c < classes.length; c++) {
      for (int item : classes[c]) {
        profits[item] = classProfits[c];
      }
    }
    int[][] parts = isMixed(recipe) ? deal(recipe.n(), 1, recipe.random("parts")) : classes;
    long[] weights = ItemDraws.weights(recipe);
    MatroidFunction matroid = matroid(recipe, parts, profits, weights);
    if (ItemDraws.isCorrelated(recipe)) {
      weights = ItemDraws.weightsNearProfits(recipe, matroid);
    }
    long[] base = recipe.text("fill-of").equals("basis") ? basisWeights(matroid, weights) : weights;
    return ConditionDraws.add(
        recipe, PeriodDraws.instance(recipe, matroid, weights, PeriodDraws.top(recipe, base)));
  }

  private static long[] classProfits(Recipe recipe, int count) {
    if (ItemDraws.isCorrelated(recipe)) {
      return ItemDraws.spread(recipe, count, "profits");
    }
    long[] fromZero = recipe.random("profits").distinct(count, recipe.integer("range"));
    return Arrays.stream(fromZero).map(profit -> profit + 1).toArray();
  }

  private static boolean isMixed(Recipe recipe) {
    return recipe.text("mixed").equals("true");
  }

  /** Deals shuffled items into at most {@code count} hands whose sizes differ by at most one. */
  private static int[][] deal(int n, int count, StableRandom random) {
    int[] order = random.permutation(n);
    int hands = StrictMath.min(count, n);
    int[][] dealt = new int[hands][];
    Arrays.setAll(
        dealt,
        h -> Arrays.copyOfRange(order, (int) ((long) n * h / hands), (int) (n * (h + 1L) / hands)));
    return dealt;
  }

  private static long[] basisWeights(MatroidFunction matroid, long[] weights) {
    int[] lightestFirst =
        RadixOrder.sorted(IntStream.range(0, weights.length).toArray(), item -> weights[item]);
    IncrementalForm basis = IncrementalForm.of(matroid);
    long[] kept = new long[weights.length];
    for (int item : RadixOrder.sorted(lightestFirst, item -> -matroid.profit(item))) {
      kept[item] = basis.add(item) > 0 ? weights[item] : 0;
    }
    return kept;
  }
}
