package org.incknap.engine.modular.dp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.incknap.engine.problem.ModularProblem;

/**
 * The blocks tried so far, and the bounds that follow from tiling with them. The least tiling is a
 * shortest path, found in one step per block.
 */
public final class Blocks {
  private final ModularProblem problem;
  // For each end, the blocks of length 1, 2, ...
  private final List<List<Block>> byEnd = new ArrayList<>();

  public Blocks(ModularProblem problem) {
    this.problem = problem;
    for (int t = 0; t < problem.periods; t++) {
      long bound = problem.delta[t] * problem.fractionalOptimum(problem.capacity[t]);
      byEnd.add(new ArrayList<>(List.of(new Block(t, t + 1, bound))));
    }
  }

  /** The block of these periods. */
  Block get(int first, int end) {
    List<Block> blocks = endingAt(end);
    while (blocks.size() < end - first) {
      blocks.add(new Block(end - blocks.size() - 1, end, Long.MAX_VALUE));
    }
    return blocks.get(end - first - 1);
  }

  /** Shortest first. */
  List<Block> endingAt(int end) {
    return byEnd.get(end - 1);
  }

  /** A bound on the profit that can be held in one period. */
  long profitBound(int period) {
    return get(period, period + 1).bound / problem.delta[period];
  }

  /** The least tiling's bound on the whole problem. */
  long bound() {
    return problem.offset + prefixBounds(0, problem.periods)[problem.periods];
  }

  /** At index k, the best tiling's bound on the first k of these periods. */
  long[] prefixBounds(int first, int end) {
    long[] bounds = new long[end - first + 1];
    for (int stop = first + 1; stop <= end; stop++) {
      long least = Long.MAX_VALUE;
      for (Block block : endingAt(stop)) {
        if (block.first >= first && block.informative) {
          least = Math.min(least, bounds[block.first - first] + block.bound);
        }
      }
      bounds[stop - first] = least;
    }
    return bounds;
  }

  /** At index k, the best tiling's bound on all but the first k of these periods. */
  long[] suffixBounds(int first, int end) {
    long[] bounds = new long[end - first + 1];
    Arrays.fill(bounds, 0, end - first, Long.MAX_VALUE);
    for (int stop = end; stop > first; stop--) {
      for (Block block : endingAt(stop)) {
        if (block.first >= first && block.informative) {
          int k = block.first - first;
          bounds[k] = Math.min(bounds[k], bounds[stop - first] + block.bound);
        }
      }
    }
    return bounds;
  }
}
