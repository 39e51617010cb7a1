package org.incknap.oracle;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.incknap.model.Instance;
import org.incknap.testing.SmallInstances;

/** Small seeded functions of every kind, rich in ties, loops, parallel items and zeros. */
public final class SmallFunctions {
  /** The built-in functions that are not modular. */
  public enum Kind {
    PARTITION,
    LAMINAR,
    DEEP_LAMINAR,
    GRAPHIC,
    LINEAR,
    LINEAR_PAIRS,
    TRANSVERSAL,
    COVERAGE
  }

  private SmallFunctions() {}

  public static Random random(long seed) {
    return new Random(HashCommon.mix(seed));
  }

  /** An instance whose function is usually not all-or-nothing; the seed picks the kind. */
  public static Instance mixed(long seed, int maxItems) {
    Random random = random(seed);
    return instance(random, mixed(kind(seed), random, random.nextInt(maxItems + 1)));
  }

  /**
   * As {@link #mixed(long, int)}, with zeros, ties and ones beside 10^15 in profits and weights.
   */
  public static Instance spread(long seed, int maxItems) {
    Random random = random(~seed);
    int n = 2 + random.nextInt(maxItems - 1);
    int room = 2 + random.nextInt(n);
    BuiltInFunction function =
        seed % 3 == 0
            ? new CoverageFunction(lists(random, n, 4, 2 * room, i -> 0), amounts(random, 2 * room))
            : matroid(kind(seed % 7), random, amounts(random, n), room, 1, i -> 0);
    return SmallInstances.withPeriods(random, amounts(random, n), 5).function(function).build();
  }

  /** Log-uniform, of nearly like size, or from the two ends. */
  private static long[] amounts(Random random, int n) {
    long top = new long[] {1000, 1_000_000, 1_000_000_000_000_000L}[random.nextInt(3)];
    long[] ends = {0, 1, 1, 2, top - 1, top, top, top / 2};
    int shape = random.nextInt(3);
    long[] amounts = new long[n];
    Arrays.setAll(
        amounts,
        i ->
            switch (shape) {
              case 0 -> (long) StrictMath.pow((double) top, random.nextDouble());
              case 1 -> top - random.nextLong(top / 50);
              default -> ends[random.nextInt(ends.length)];
            });
    return amounts;
  }

  /** An instance whose function is all-or-nothing; the seed picks the kind. */
  public static Instance allOrNothing(long seed, int maxItems) {
    Random random = random(seed);
    int n = random.nextInt(maxItems + 1);
    return instance(random, allOrNothing(kind(seed), random, n, 1 + random.nextInt(3)));
  }

  /** Random weights and periods for a function. */
  public static Instance instance(Random random, BuiltInFunction function) {
    long range = new long[] {4, 30, 1000, 1L << 50}[random.nextInt(4)];
    long[] weights = new long[function.size()];
    Arrays.setAll(weights, i -> random.nextInt(15) == 0 ? 0 : 1 + random.nextLong(range));
    return SmallInstances.withPeriods(random, weights, 4).function(function).build();
  }

  /** The same items over 50 periods. */
  public static Instance withManyPeriods(Instance instance, Random random) {
    long total = IntStream.range(0, instance.size()).mapToLong(instance::weight).sum();
    return instance.toBuilder()
        .capacities(random.longs(50, 0, total + 1).sorted().toArray())
        .deltas(random.longs(50, 0, 7).toArray())
        .build();
  }

  /** The same instance with its function hidden behind a lambda. */
  public static Instance hidden(Instance instance) {
    return instance.toBuilder().function(items -> instance.function().value(items)).build();
  }

  /** The same instance with its function hidden, and declared all-or-nothing. */
  public static Instance declared(Instance instance, SetFunction function) {
    long[] profits = IntStream.range(0, instance.size()).mapToLong(instance::profit).toArray();
    return instance.toBuilder().allOrNothing(profits, function).build();
  }

  /** Profits that ignore the structure. Near 2^50 they differ by less than doubles resolve. */
  public static BuiltInFunction mixed(Kind kind, Random random, int n) {
    long base = random.nextInt(4) == 0 ? 1L << 50 : 0;
    int range = random.nextBoolean() ? 4 : 40;
    int room = 1 + random.nextInt(n / 2 + 2);
    if (kind == Kind.COVERAGE) {
      long[] values = new long[2 * room];
      Arrays.setAll(values, e -> (base >> random.nextInt(2, 4)) + random.nextInt(range));
      return new CoverageFunction(lists(random, n, 5, values.length, i -> 0), values);
    }
    long[] profits = new long[n];
    Arrays.setAll(profits, i -> (base >> random.nextInt(2)) + random.nextInt(range));
    return matroid(kind, random, profits, room, 1, i -> 0);
  }

  /** A direct sum with one part for each profit class. */
  public static BuiltInFunction allOrNothing(Kind kind, Random random, int n, int classes) {
    int[] part = random.ints(n, 0, classes).toArray();
    int room = 1 + random.nextInt(n / classes + 2);
    if (kind == Kind.COVERAGE) {
      int[][] covers = new int[n][];
      for (int i = 0; i < n; i++) {
        int block = random.nextInt(room);
        covers[i] = new int[] {2 * block, 2 * block + 1};
      }
      return new CoverageFunction(covers, random.longs(2L * room, 0, 3).toArray());
    }
    long[] profits = new long[n];
    Arrays.setAll(profits, i -> random.nextInt(12) == 0 ? 0 : 2 + 3L * part[i]);
    return matroid(kind, random, profits, room, classes, i -> part[i]);
  }

  private static Kind kind(long seed) {
    return Kind.values()[Math.floorMod(seed, Kind.values().length)];
  }

  private static MatroidFunction matroid(
      Kind kind, Random random, long[] profits, int room, int parts, IntUnaryOperator part) {
    int n = profits.length;
    IntUnaryOperator anyOfPart = i -> part.applyAsInt(i) * room + random.nextInt(room);
    return switch (kind) {
      case PARTITION -> laminar(random, profits, room, parts, part, 0);
      case LAMINAR -> laminar(random, profits, room, parts, part, room);
      case DEEP_LAMINAR -> laminar(random, profits, 70 + room, parts, part, 2);
      case GRAPHIC ->
          new GraphicMatroid(
              profits,
              IntStream.range(0, n).map(anyOfPart).toArray(),
              IntStream.range(0, n).map(anyOfPart).toArray());
      case LINEAR -> new LinearMatroid(profits, lists(random, n, 5, room, part));
      case LINEAR_PAIRS -> new LinearMatroid(profits, lists(random, n, 2, room, part));
      default -> new TransversalMatroid(profits, lists(random, n, 3, room, part));
    };
  }

  /** A group's parent is one of the {@code reach} groups before it in its part. */
  private static LaminarMatroid laminar(
      Random random, long[] profits, int room, int parts, IntUnaryOperator part, int reach) {
    int[] parents = new int[room * parts];
    int[] limits = new int[parents.length];
    for (int group = 0; group < parents.length; group++) {
      int choices = Math.min(reach, group % room);
      parents[group] = choices == 0 ? LaminarMatroid.NONE : group - 1 - random.nextInt(choices);
      int roomy = reach == 0 || random.nextInt(room) < 3 ? 0 : profits.length / 4;
      limits[group] = random.nextInt(3) + random.nextInt(2) + roomy;
    }
    int[] groups = new int[profits.length];
    Arrays.setAll(
        groups,
        i ->
            random.nextInt(8) == 0
                ? LaminarMatroid.NONE
                : part.applyAsInt(i) * room + random.nextInt(room));
    return new LaminarMatroid(profits, groups, limits, parents);
  }

  private static int[][] lists(Random random, int n, int most, int room, IntUnaryOperator part) {
    int[][] lists = new int[n][];
    for (int i = 0; i < n; i++) {
      int first = part.applyAsInt(i) * room;
      int length = random.nextInt(12) == 0 ? 0 : 1 + random.nextInt(most);
      lists[i] = random.ints(length, first, first + room).toArray();
    }
    return lists;
  }
}
