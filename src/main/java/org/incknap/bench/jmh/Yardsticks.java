package org.incknap.bench.jmh;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;
import org.incknap.bench.store.Status;
import org.incknap.model.Instance;
import org.incknap.oracle.GraphicMatroid;
import org.incknap.oracle.internal.FunctionKind;
import org.jgrapht.Graph;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.WeightedPseudograph;

/** Well-known operations that put a reduction's time in proportion on any machine. */
final class Yardsticks {
  private Yardsticks() {}

  /** Sorts n random longs. Restoring the unsorted order is timed too; it is a plain copy. */
  static Trial sort(int n, long seed) {
    // Sorting the same small array again and again would teach it to the branch predictor.
    int arrays = Math.max(1, (1 << 18) / Math.max(1, n));
    long[] pool = new Random(seed).longs((long) n * arrays).toArray();
    long[] scratch = new long[n];
    int[] turn = {0};
    return new Timed(
        () -> {
          turn[0] = (turn[0] + 1) % arrays;
          System.arraycopy(pool, turn[0] * n, scratch, 0, n);
          Arrays.sort(scratch);
          return scratch;
        });
  }

  /** Finds a lightest spanning forest, which is the reduction when all profits are equal. */
  static Trial kruskal(Instance instance) {
    return switch (FunctionKind.of(instance.function())) {
      case GRAPHIC -> kruskal(instance, (GraphicMatroid) instance.function());
      case MODULAR, LAMINAR, LINEAR, TRANSVERSAL, COVERAGE, BLACK_BOX ->
          new Trial.Decided(Outcome.of(Status.SKIPPED, "the instance is not a graph"));
    };
  }

  private static Trial kruskal(Instance instance, GraphicMatroid edges) {
    Graph<Integer, DefaultWeightedEdge> graph =
        new WeightedPseudograph<>(DefaultWeightedEdge.class);
    Integer[] nodes = new Integer[edges.nodes()];
    for (int node = 0; node < nodes.length; node++) {
      nodes[node] = node;
      graph.addVertex(nodes[node]);
    }
    for (int item = 0; item < instance.size(); item++) {
      DefaultWeightedEdge edge = graph.addEdge(nodes[edges.from(item)], nodes[edges.to(item)]);
      graph.setEdgeWeight(edge, (double) instance.weight(item));
    }
    return new Timed(() -> new KruskalMinimumSpanningTree<>(graph).getSpanningTree());
  }

  private record Timed(Supplier<Object> operation) implements Trial {
    @Override
    public Object run() {
      return operation.get();
    }

    @Override
    public Outcome outcome() {
      return Outcome.of(Status.MEASURED, "");
    }
  }
}
