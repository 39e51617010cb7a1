package org.incknap.generate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.incknap.oracle.GraphicMatroid;
import org.incknap.oracle.MatroidFunction;

/** One simple graph per part; its edges are the items. */
final class GraphicFamily extends MatroidFamily {
  GraphicFamily() {
    super(
        "graphic",
        "graphic matroids; the edges of random, grid, geometric or complete graphs",
        Parameter.choice(
            "graph", "random", List.of("random", "grid", "geometric", "complete"), "its shape"),
        Parameter.decimal(
            "edges-per-node", "4", "0.5", "1000000", "density of random and geometric graphs"));
  }

  @Override
  public void check(Recipe recipe) {
    super.check(recipe);
    if (recipe.text("graph").equals("geometric")
        && (WeightDistribution.of(recipe) != WeightDistribution.UNIFORM
            || ItemDraws.isCorrelated(recipe))) {
      throw new IllegalArgumentException(
          "graph=geometric weighs each edge by its length, so it takes neither weights nor correlated");
    }
  }

  @Override
  MatroidFunction matroid(Recipe recipe, int[][] parts, long[] profits, long[] weights) {
    StableRandom random = recipe.random("graph");
    int[] from = new int[profits.length];
    int[] to = new int[profits.length];
    int firstNode = 0;
    for (int[] part : parts) {
      Graph graph = graph(recipe, part.length, random);
      for (int edge = 0; edge < part.length; edge++) {
        int item = part[edge];
        from[item] = firstNode + graph.from[edge];
        to[item] = firstNode + graph.to[edge];
        if (graph.lengths.length > 0) {
          weights[item] = graph.lengths[edge];
        }
      }
      firstNode += graph.nodes;
    }
    return new GraphicMatroid(profits, from, to);
  }

  private static Graph graph(Recipe recipe, int edges, StableRandom random) {
    BigDecimal wanted =
        BigDecimal.valueOf(edges).divide(recipe.decimal("edges-per-node"), 0, RoundingMode.CEILING);
    int nodes = StrictMath.max(wanted.intValue(), Graph.fewestNodes(edges));
    return switch (recipe.text("graph")) {
      case "grid" -> Graph.grid(edges);
      case "complete" -> Graph.complete(edges);
      case "geometric" -> new Points(nodes, random).closestPairs(edges, recipe.integer("range"));
      default -> Graph.random(nodes, edges, random);
    };
  }
}
