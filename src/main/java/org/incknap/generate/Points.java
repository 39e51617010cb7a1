package org.incknap.generate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.util.RadixOrder;

/** Uniform points in a square, for geometric graphs. Coordinates are whole, so ties are exact. */
final class Points {
  private static final long SIDE = 1L << 30;

  private final long[] x;
  private final long[] y;

  Points(int count, StableRandom random) {
    x = random.draws(count, 0, SIDE - 1);
    y = random.draws(count, 0, SIDE - 1);
  }

  /** Joins the closest pairs, with lengths scaled so that the longest is {@code range}. */
  Graph closestPairs(int edges, long range) {
    // Away from the border, a radius r takes in about (pi / 2) (nodes r / SIDE)^2 pairs.
    long radius = 1 + (long) (SIDE * StrictMath.sqrt(0.7 * edges) / x.length);
    int[] ends = pairsWithin(radius);
    while (ends.length / 2 < edges) {
      radius += radius / 4 + 1;
      ends = pairsWithin(radius);
    }
    return shortest(ends, edges, range);
  }

  private Graph shortest(int[] ends, int edges, long range) {
    long[] squares = new long[ends.length / 2];
    Arrays.setAll(squares, pair -> squaredDistance(ends[2 * pair], ends[2 * pair + 1]));
    int[] order = RadixOrder.sorted(IntStream.range(0, squares.length).toArray(), p -> squares[p]);
    double longest = (double) StrictMath.max(1, squares[order[edges - 1]]);
    Graph graph = new Graph(x.length, edges, true);
    for (int edge = 0; edge < edges; edge++) {
      int pair = order[edge];
      graph.set(edge, ends[2 * pair], ends[2 * pair + 1]);
      double length = range * StrictMath.sqrt(squares[pair] / longest);
      graph.lengths[edge] = StrictMath.max(1, StrictMath.round(length));
    }
    return graph;
  }

  /** Both ends of each close pair, found through square cells at least a radius wide. */
  private int[] pairsWithin(long radius) {
    long width = StrictMath.max(radius, SIDE / (long) StrictMath.sqrt(x.length));
    // An empty border spares the neighbour loops their range checks.
    int perRow = (int) (SIDE / width) + 3;
    int[] newest = new int[perRow * perRow];
    Arrays.fill(newest, -1);
    int[] older = new int[x.length];
    IntArrayList ends = new IntArrayList();
    for (int node = 0; node < x.length; node++) {
      int cell = (int) ((y[node] / width + 1) * perRow + x[node] / width + 1);
      for (int near = 0; near < 9; near++) {
        int other = newest[cell + (near / 3 - 1) * perRow + near % 3 - 1];
        for (; other >= 0; other = older[other]) {
          if (squaredDistance(other, node) <= radius * radius) {
            ends.add(other);
            ends.add(node);
          }
        }
      }
      older[node] = newest[cell];
      newest[cell] = node;
    }
    return ends.toIntArray();
  }

  private long squaredDistance(int a, int b) {
    return (x[a] - x[b]) * (x[a] - x[b]) + (y[a] - y[b]) * (y[a] - y[b]);
  }
}
