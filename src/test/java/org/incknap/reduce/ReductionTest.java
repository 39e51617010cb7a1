package org.incknap.reduce;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.incknap.model.Instance;
import org.incknap.oracle.CoverageFunction;
import org.incknap.oracle.GraphicMatroid;
import org.incknap.oracle.LaminarMatroid;
import org.incknap.oracle.ModularFunction;
import org.incknap.oracle.OracleException;
import org.incknap.oracle.SetFunction;
import org.incknap.oracle.SmallFunctions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ReductionTest {
  @Test
  void allReductionsKeepTheSameItemsWithinNCalls() {
    for (int seed = 0; seed < 1500; seed++) {
      Instance instance = SmallFunctions.allOrNothing(seed, seed % 7 == 0 ? 500 : 30);
      int[] expected = Reduction.PAPER.apply(instance).items();
      // The callee may change its argument.
      Instance blackBox =
          SmallFunctions.declared(
              instance,
              items -> {
                long value = instance.function().value(items);
                Arrays.fill(items, -1);
                return value;
              });
      for (Reduction reduction : Reduction.values()) {
        Reduced reduced = reduction.apply(seed % 3 == 0 ? blackBox : instance);
        assertArrayEquals(expected, reduced.items(), reduction + ", seed " + seed);
        assertEquals(0, reduced.undecided().length);
        assertTrue(reduced.oracleCalls() <= instance.size(), reduction + ", seed " + seed);
      }
    }
  }

  @Test
  void splitSurvivesWindowsWhoseItemsDependOnEachOther() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = SmallFunctions.random(seed);
      int n = 400;
      int loose = random.nextInt(n);
      int spread = 1 + random.nextInt(20);
      int[] groups = new int[n];
      Arrays.setAll(groups, i -> i < loose ? i : i / 2 + random.nextInt(spread));
      Instance instance =
          roomy(
              LaminarMatroid.partition(filled(n, 1), groups, random.ints(2L * n, 1, 2).toArray()),
              filled(n, 1));
      Reduced reduced = Reduction.SPLIT.apply(instance);
      assertArrayEquals(Reduction.INCREMENTAL.apply(instance).items(), reduced.items());
      assertTrue(reduced.oracleCalls() <= n);
    }
  }

  @Test
  void splitAsksAModularFunctionOnce() {
    Random random = new Random(1);
    for (long capacity : new long[] {300, 5_000, 1_000_000}) {
      Instance instance =
          Instance.builder()
              .profits(random.longs(1000, 0, 20).toArray())
              .weights(random.longs(1000, 0, 100).toArray())
              .capacities(capacity)
              .build();
      Reduced reduced = Reduction.SPLIT.apply(instance);
      assertEquals(1, reduced.oracleCalls());
      assertEquals(reduced.items().length, reduced.itemsPassed());
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 0.3", "4, 0.2", "20, 0.045"})
  void splitSavesCallsOnRandomGraphs(int edgesPerNode, double mostCallsPerItem) {
    int n = 16_000;
    Random random = new Random(edgesPerNode);
    int[] from = random.ints(n, 0, n / edgesPerNode).toArray();
    int[] to = random.ints(n, 0, n / edgesPerNode).toArray();
    Instance instance =
        roomy(new GraphicMatroid(filled(n, 1), from, to), random.longs(n, 1, 1000).toArray());
    Reduced reduced = Reduction.SPLIT.apply(instance);
    assertArrayEquals(Reduction.INCREMENTAL.apply(instance).items(), reduced.items());
    assertTrue(reduced.oracleCalls() <= mostCallsPerItem * n, reduced.oracleCalls() + " calls");
  }

  @Test
  void onlyThePrintedAlgorithmAsksAboutItemsThatCannotFit() {
    Instance instance =
        Instance.builder().profits(5, 5, 5, 5, 7).weights(2, 3, 4, 4, 9).capacities(3, 8).build();
    for (Reduction reduction : Reduction.values()) {
      assertArrayEquals(new int[] {0, 1}, reduction.apply(instance).items());
    }
    assertEquals(5, Reduction.PAPER.apply(instance).oracleCalls());
    assertEquals(2, Reduction.INCREMENTAL.apply(instance).oracleCalls());
    assertEquals(2, Reduction.SPLIT.apply(instance).itemsPassed());
  }

  @ParameterizedTest
  @EnumSource(Reduction.class)
  void stoppedReductionLosesNoItemAndKeepsNoWrongOne(Reduction reduction) {
    for (int seed = 0; seed < 400; seed++) {
      Instance builtIn = SmallFunctions.allOrNothing(seed, 200);
      Instance instance =
          SmallFunctions.declared(builtIn, SmallFunctions.hidden(builtIn).function());
      int allowed = seed % 37;
      AtomicInteger checks = new AtomicInteger();
      Reduced part = reduction.apply(instance, () -> checks.getAndIncrement() >= allowed);
      Set<Integer> missing = setOf(Reduction.INCREMENTAL.apply(builtIn).items());
      assertTrue(part.oracleCalls() <= allowed);
      assertTrue(missing.containsAll(setOf(part.items())));
      missing.removeAll(setOf(part.items()));
      assertTrue(setOf(part.undecided()).containsAll(missing), "seed " + seed);
    }
  }

  @ParameterizedTest
  @EnumSource(Reduction.class)
  void contradictionIsReportedInTheUsersIds(Reduction reduction) {
    Instance instance =
        Instance.builder()
            .weights(1, 2, 3, 4)
            .capacities(10)
            .ids(List.of("a", "b", "c", "d"))
            .allOrNothing(filled(4, 10), items -> Math.min(25, 10L * items.length))
            .build();
    assertEquals(
        "the function is not all-or-nothing: adding c to {a, b} gains 5, which is neither 0 nor its profit 10",
        assertThrows(OracleException.class, () -> reduction.apply(instance)).getMessage());
  }

  @Test
  void splitNoticesClassesThatDependOnEachOther() {
    long[] profits = {5, 3};
    Instance instance =
        SmallFunctions.declared(
            roomy(LaminarMatroid.uniform(profits, 1), 1, 1),
            items -> Math.min(6, new ModularFunction(profits).value(items)));
    String message =
        assertThrows(OracleException.class, () -> Reduction.SPLIT.apply(instance)).toString();
    assertTrue(message.contains("not all-or-nothing"), message);
  }

  @ParameterizedTest
  @EnumSource(Reduction.class)
  void exceptionOfABlackBoxBecomesTheCause(Reduction reduction) {
    RuntimeException cause = new IllegalStateException("licence expired");
    Instance instance =
        Instance.builder()
            .weights(1)
            .capacities(1)
            .allOrNothing(
                new long[] {1},
                items -> {
                  throw cause;
                })
            .build();
    OracleException thrown = assertThrows(OracleException.class, () -> reduction.apply(instance));
    assertSame(cause, thrown.getCause());
    assertTrue(thrown.toString().contains("licence expired"));
  }

  @ParameterizedTest
  @EnumSource(Reduction.class)
  void builtInFunctionThatIsNotAllOrNothingIsRefused(Reduction reduction) {
    Instance instance = roomy(LaminarMatroid.uniform(new long[] {5, 3}, 1), 1, 1);
    String message =
        assertThrows(IllegalArgumentException.class, () -> reduction.apply(instance)).toString();
    assertTrue(message.contains("adding i1 to {i2} gains 2"), message);
  }

  @Test
  void misappliedAlgorithmSeesOverlapOnlyWithinAClass() {
    int[][] covers = {{0, 1}, {1, 2}, {0, 1, 2}, {3, 4}};
    Instance instance = roomy(new CoverageFunction(covers, filled(5, 1)), 1, 2, 3, 4);
    assertArrayEquals(new int[] {2, 0, 3}, Reduction.misapply(instance).items());
  }

  @Test
  void defaultDependsOnWhetherThereIsAnIncrementalForm() {
    Instance builtIn = roomy(LaminarMatroid.uniform(filled(2, 1), 1), 1, 1);
    assertEquals(Reduction.INCREMENTAL, Reduction.defaultFor(builtIn));
    assertEquals(Reduction.named("split"), Reduction.defaultFor(SmallFunctions.hidden(builtIn)));
    String message =
        assertThrows(IllegalArgumentException.class, () -> Reduction.named("x")).toString();
    assertTrue(message.contains("paper, incremental, split"), message);
  }

  private static Instance roomy(SetFunction function, long... weights) {
    return Instance.builder().function(function).weights(weights).capacities(1L << 40).build();
  }

  private static long[] filled(int n, long value) {
    long[] values = new long[n];
    Arrays.fill(values, value);
    return values;
  }

  private static Set<Integer> setOf(int[] items) {
    return IntStream.of(items).boxed().collect(Collectors.toSet());
  }
}
