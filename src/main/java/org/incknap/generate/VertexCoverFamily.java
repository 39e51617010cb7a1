package org.incknap.generate;

import java.util.Arrays;
import java.util.List;
import org.incknap.model.Instance;
import org.incknap.oracle.CoverageFunction;

/**
 * Theorem 3's construction: the items are the vertices of a subcubic graph, each of weight 1, and a
 * set is worth the number of edges it touches. One period with capacity k is max k-vertex cover.
 */
final class VertexCoverFamily extends BuiltInFamily {
  private static final int DEGREE = 3;

  VertexCoverFamily() {
    super(
        "vertex-cover",
        "Theorem 3: max k-vertex cover on a subcubic graph; gains are 0, 1, 2 or 3",
        Parameter.concat(
            List.of(
                Parameter.integer(
                    "k", 0, 0, 50_000_000, "the top capacity; 0 derives it from fill"),
                Parameter.decimal(
                    "density", "1", "0", "1", "the share of a cubic graph's edges that is kept")),
            PeriodDraws.parameters("linear", "0.5", "equal"),
            ConditionDraws.PARAMETERS));
  }

  @Override
  public void check(Recipe recipe) {
    if (recipe.integer("k") > recipe.n()) {
      throw new IllegalArgumentException("k must be at most n, the number of vertices");
    }
  }

  @Override
  public Instance generate(Recipe recipe) {
    long[] weights = ones(recipe.n());
    long k = recipe.integer("k");
    long top = k > 0 ? k : PeriodDraws.top(recipe, weights);
    return ConditionDraws.add(
        recipe, PeriodDraws.instance(recipe, edgesTouched(recipe), weights, top));
  }

  /** Pairs up three stubs per vertex at random, and drops loops and repeated edges. */
  private static CoverageFunction edgesTouched(Recipe recipe) {
    double density = recipe.decimal("density").doubleValue();
    StableRandom random = recipe.random("graph");
    int[] stubs = random.permutation(DEGREE * recipe.n());
    int[][] edgesAt = new int[recipe.n()][0];
    int edges = 0;
    for (int stub = 1; stub < stubs.length; stub += 2) {
      int u = stubs[stub - 1] / DEGREE;
      int v = stubs[stub] / DEGREE;
      if (random.chance(density) && u != v && !shareAny(edgesAt[u], edgesAt[v])) {
        edgesAt[u] = appended(edgesAt[u], edges);
        edgesAt[v] = appended(edgesAt[v], edges);
        edges++;
      }
    }
    return new CoverageFunction(edgesAt, ones(edges));
  }

  private static boolean shareAny(int[] edges, int[] ascending) {
    for (int edge : edges) {
      if (Arrays.binarySearch(ascending, edge) >= 0) {
        return true;
      }
    }
    return false;
  }

  private static int[] appended(int[] edges, int edge) {
    int[] longer = Arrays.copyOf(edges, edges.length + 1);
    longer[edges.length] = edge;
    return longer;
  }

  private static long[] ones(int count) {
    long[] ones = new long[count];
    Arrays.fill(ones, 1);
    return ones;
  }
}
