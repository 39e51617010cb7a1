package org.incknap.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * Shapes that overflow a recursive or stall a quadratic implementation. Each matroid has rank N and
 * 2N items of rising profit, of which the last N are a basis, so every one of those is an exchange.
 * A case takes well under a second; N^2 steps would take several times the cap.
 */
@Timeout(value = 15, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LongChainTest {
  private static final int N = 200_000;
  private static final long[] PROFITS = LongStream.rangeClosed(1, 2 * N).toArray();
  private static final long RICHER_HALF = LongStream.rangeClosed(N + 1, 2 * N).sum();

  @Test
  void groupsNestedInOneChain() {
    int[] parents = IntStream.range(0, N).map(group -> group - 1).toArray();
    int[] limits = IntStream.range(0, N).map(group -> N - group).toArray();
    int[] groups = IntStream.range(0, 2 * N).map(item -> item % N).toArray();
    keepsTheRicherHalf(new LaminarMatroid(PROFITS, groups, limits, parents));
  }

  @Test
  void pathWithLongChords() {
    int[] from = IntStream.range(0, 2 * N).map(item -> item % N).toArray();
    int[] to = IntStream.range(0, 2 * N).map(item -> item < N ? item + 1 : N).toArray();
    keepsTheRicherHalf(new GraphicMatroid(PROFITS, from, to));
    keepsTheRicherHalf(new LinearMatroid(PROFITS, lists(i -> new int[] {from[i], to[i]})));
  }

  @Test
  void slotsInOneChain() {
    int[][] slots = lists(i -> new int[] {i % N, Math.max(0, i % N - 1)});
    assertEquals(RICHER_HALF, new TransversalMatroid(PROFITS, slots).value(all()));
  }

  @Test
  void oneAugmentingPathThroughEverySlot() {
    int[][] slots = lists(i -> i < N ? new int[] {i, i + 1} : new int[] {0});
    long[] ones = LongStream.generate(() -> 1).limit(2 * N).toArray();
    assertEquals(N + 1, new TransversalMatroid(ones, slots).value(all()));
  }

  @Test
  void sparseVectorsWithFarPositionsAndACommonOne() {
    keepsTheRicherHalf(
        new LinearMatroid(PROFITS, lists(i -> new int[] {0, 1 + i % N, 2_000_000_000 + i % N})));
  }

  private static int[] all() {
    return IntStream.range(0, 2 * N).toArray();
  }

  private static int[][] lists(IntFunction<int[]> list) {
    return IntStream.range(0, 2 * N).mapToObj(list).toArray(int[][]::new);
  }

  private static void keepsTheRicherHalf(MatroidFunction matroid) {
    assertEquals(RICHER_HALF, matroid.value(all()));
    IncrementalForm form = matroid.incremental().orElseThrow();
    assertEquals(RICHER_HALF, IntStream.range(0, 2 * N).mapToLong(form::add).sum());
  }
}
