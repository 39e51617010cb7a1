package org.incknap.solve;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.incknap.generate.Families;
import org.incknap.generate.Recipe;
import org.incknap.model.Instance;
import org.incknap.oracle.BuiltInFunction;
import org.incknap.oracle.CoverageFunction;
import org.incknap.oracle.GraphicMatroid;
import org.incknap.oracle.LaminarMatroid;
import org.incknap.oracle.SetFunction;
import org.incknap.testing.BruteForce;
import org.incknap.testing.SmallInstances;

/** The instances of the solver contract, each solved by brute force once for all solvers. */
final class ContractCases {
  record Case(String name, Instance instance, long optimum) {
    static Case of(String name, Instance instance) {
      return new Case(name, instance, BruteForce.optimum(instance));
    }
  }

  private static final List<String> SPREADS =
      List.of("lognormal", "log-uniform", "pareto", "round", "powers");
  private static final List<String> MATROIDS =
      List.of("uniform", "partition", "laminar", "graphic", "linear", "transversal");

  static final List<Case> MODULAR =
      Stream.concat(
              seeded(
                  "modular", 2000, seed -> SmallInstances.modular(seed, 10, seed % 3 == 0 ? 2 : 6))
                  .stream(),
              spread(150, seed -> recipe("proportional", seed)).stream())
          .toList();
  static final List<Case> ALL_FIT_FIRST = seeded("all fit first", 600, ContractCases::allFitFirst);
  static final List<Case> ALL_OR_NOTHING =
      Stream.concat(
              seeded("all-or-nothing", 400, ContractCases::allOrNothing).stream(),
              spread(
                  60, seed -> correlated(MATROIDS.get((int) seed % 6), seed).with("classes", "4"))
                  .stream())
          .toList();
  static final List<Case> SUBMODULAR =
      Stream.concat(
              seeded("submodular", 400, ContractCases::submodular).stream(),
              spread(90, ContractCases::overlapping).stream()
                  .filter(
                      given ->
                          ((BuiltInFunction) given.instance().function()).violation().isPresent()))
          .toList();

  private ContractCases() {}

  static List<Case> edges() {
    long huge = 1L << 60;
    return List.of(
        Case.of("no items", modular(new long[0], new long[0], 3, 5)),
        Case.of("no room", modular(new long[] {4, 5}, new long[] {1, 2}, 0, 0)),
        Case.of("nothing fits", modular(new long[] {4, 5}, new long[] {7, 9}, 3, 6)),
        Case.of("no profit", modular(new long[] {0, 0}, new long[] {1, 0}, 1, 2)),
        Case.of("no weight", modular(new long[] {4, 5}, new long[] {0, 0}, 0, 0)),
        Case.of("endless room", modular(new long[] {4, 5}, new long[] {2, 3}, 3, Long.MAX_VALUE)),
        Case.of("greedy trap", modular(new long[] {2, 1000}, new long[] {1, 1000}, 1, 1000)),
        Case.of(
            "no payout",
            Instance.builder().profits(4).weights(1).capacities(1, 2).deltas(0, 0).build()),
        Case.of(
            "totals near 2^63",
            modular(
                new long[] {huge, huge + 1, huge + 2},
                new long[] {2 * huge + 1, 2 * huge, 3 * huge},
                3 * huge,
                5 * huge)));
  }

  /** Instances on which knapsack codes are known to blow up; too large for brute force. */
  static List<Instance> awkward(int size, int periods) {
    Random random = new Random(size);
    long[] same = new long[size];
    Arrays.fill(same, 7);
    long[] even = random.longs(size, 1, 500_000).map(half -> 2 * half).toArray();
    long[] huge = random.longs(size, 9_000_000_000L, 10_000_000_000L).toArray();
    return List.of(
        halfFull(same, weight -> 3, periods),
        halfFull(even, weight -> weight, periods),
        halfFull(huge, weight -> weight, periods),
        halfFull(huge, weight -> weight + 1_000_000_000, periods));
  }

  /** Strongly correlated items and many periods: no solver proves it at once. */
  static Instance hard(int periods) {
    return halfFull(new Random(1).longs(80, 1, 100_000).toArray(), w -> w + 10_000, periods);
  }

  private static Instance halfFull(long[] weights, LongUnaryOperator profit, int periods) {
    long step = Arrays.stream(weights).sum() / (2L * periods);
    return modular(
        Arrays.stream(weights).map(profit).toArray(),
        weights,
        LongStream.rangeClosed(1, periods).map(t -> t * step + 1).toArray());
  }

  private static Instance modular(long[] profits, long[] weights, long... capacities) {
    return Instance.builder().profits(profits).weights(weights).capacities(capacities).build();
  }

  private static List<Case> seeded(String kind, int count, LongFunction<Instance> maker) {
    List<Case> cases = new ArrayList<>();
    for (long seed = 0; seed < count; seed++) {
      cases.add(Case.of(kind + ", seed " + seed, maker.apply(seed)));
    }
    return cases;
  }

  private static List<Case> spread(int count, LongFunction<Recipe> recipes) {
    return seeded("spread weights", count, seed -> Families.generate(recipes.apply(seed)));
  }

  private static Recipe recipe(String family, long seed) {
    return Recipe.of(family, 7 + (int) seed % 4, 1 + (int) seed % 7 / 2, seed)
        .with("weights", SPREADS.get((int) seed % 5))
        .with("range", "1000000")
        .with("fill", "0.6");
  }

  private static Recipe correlated(String family, long seed) {
    return recipe(family, seed).with("correlated", "true");
  }

  private static Recipe overlapping(long seed) {
    return seed % 2 == 0
        ? correlated("coverage", seed).with("overlap", "0.3").with("set-size", "4")
        : correlated(MATROIDS.get((int) seed / 2 % 6), seed)
            .with("classes", "7")
            .with("mixed", "true");
  }

  /** Few items that are large beside the capacities, where the ratios of h1 and h2 are tested. */
  private static Instance allFitFirst(long seed) {
    Random random = new Random(HashCommon.mix(seed));
    int size = 2 + random.nextInt(6);
    long[] capacities = random.longs(2 + random.nextInt(2), 12, 36).sorted().toArray();
    return Instance.builder()
        .weights(random.longs(size, 1, capacities[0] + 1).toArray())
        .profits(random.longs(size, 1, 20).toArray())
        .capacities(capacities)
        .deltas(random.longs(capacities.length, 1, 5).toArray())
        .build();
  }

  /** A partition matroid with one profit per group, or a graph with one profit. */
  private static Instance allOrNothing(long seed) {
    Random random = new Random(HashCommon.mix(seed));
    int size = random.nextInt(10);
    int[] group = random.ints(size, 0, 3).toArray();
    long[] groupProfit = random.longs(3, 0, 30).toArray();
    long[] profits =
        Arrays.stream(group).mapToLong(g -> groupProfit[seed % 2 == 0 ? 0 : g]).toArray();
    BuiltInFunction function =
        seed % 2 == 0
            ? new GraphicMatroid(profits, group, random.ints(size, 0, 5).toArray())
            : LaminarMatroid.partition(profits, group, random.ints(3, 0, 4).toArray());
    Instance.Builder builder = periods(random, size);
    return seed % 3 == 0
        ? builder.allOrNothing(profits, blackBox(function)).build()
        : builder.function(function).build();
  }

  /** Overlapping coverage, a matroid with mixed profits, or a black box; never all-or-nothing. */
  private static Instance submodular(long seed) {
    Random random = new Random(HashCommon.mix(seed));
    while (true) {
      int size = 2 + random.nextInt(8);
      int[][] covers = new int[size][];
      Arrays.setAll(covers, i -> random.ints(random.nextInt(5), 0, 9).distinct().toArray());
      BuiltInFunction function =
          seed % 4 == 3
              ? LaminarMatroid.uniform(random.longs(size, 0, 30).toArray(), 1 + random.nextInt(3))
              : new CoverageFunction(covers, random.longs(9, 0, 20).toArray());
      if (function.violation().isPresent()) {
        return periods(random, size)
            .function(seed % 4 == 2 ? blackBox(function) : function)
            .build();
      }
    }
  }

  /** Hides the structure and the incremental form. */
  private static SetFunction blackBox(BuiltInFunction function) {
    return items -> function.value(items);
  }

  private static Instance.Builder periods(Random random, int size) {
    return SmallInstances.withPeriods(random, random.longs(size, 0, 20).toArray(), 4);
  }
}
