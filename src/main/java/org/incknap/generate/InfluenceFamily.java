package org.incknap.generate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.incknap.model.Instance;
import org.incknap.oracle.CoverageFunction;

/**
 * Coverage with a few hubs. Each item is a node of a graph that grows by preferential attachment,
 * reaches itself and its neighbours, and costs a little less than in proportion to them.
 */
final class InfluenceFamily extends BuiltInFamily {
  private static final int LINKS = 3;
  private static final double WEIGHT_OF_ONE = 10;
  private static final double ECONOMY_OF_SCALE = 0.9;
  private static final double NOISE = 0.2;

  InfluenceFamily() {
    super(
        "influence",
        "coverage; nodes that reach their neighbours in a network with hubs",
        Parameter.concat(
            PeriodDraws.parameters("linear", "0.08", "random"), ConditionDraws.PARAMETERS));
  }

  @Override
  public Instance generate(Recipe recipe) {
    int[][] reached = neighbourhoods(recipe);
    StableRandom random = recipe.random("weights");
    long[] weights = new long[reached.length];
    for (int node = 0; node < weights.length; node++) {
      double usual = WEIGHT_OF_ONE * StrictMath.pow(reached[node].length, ECONOMY_OF_SCALE);
      weights[node] = StrictMath.round(usual * random.factor(NOISE));
    }
    long[] values = new long[reached.length];
    Arrays.fill(values, 1);
    CoverageFunction coverage = new CoverageFunction(reached, values);
    return ConditionDraws.add(
        recipe, PeriodDraws.instance(recipe, coverage, weights, PeriodDraws.top(recipe, weights)));
  }

  private static int[][] neighbourhoods(Recipe recipe) {
    StableRandom random = recipe.random("links");
    IntArrayList[] reached = new IntArrayList[recipe.n()];
    // A node is here once for each of its links, and the first few once more.
    IntArrayList ends = new IntArrayList();
    for (int node = 0; node < reached.length; node++) {
      IntArrayList own = new IntArrayList();
      while (node >= LINKS && own.size() < LINKS) {
        int other = ends.getInt(random.below(ends.size()));
        if (!own.contains(other)) {
          own.add(other);
        }
      }
      for (int other : own) {
        reached[other].add(node);
        ends.add(other);
        ends.add(node);
      }
      if (node < LINKS) {
        ends.add(node);
      }
      own.add(node);
      reached[node] = own;
    }
    return Arrays.stream(reached)
        .map(nodes -> nodes.intStream().sorted().toArray())
        .toArray(int[][]::new);
  }
}
