package org.incknap.oracle;

import static org.incknap.testing.BruteForce.members;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.incknap.oracle.SmallFunctions.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BuiltInFunctionTest {
  @ParameterizedTest
  @EnumSource(Kind.class)
  void valuesFollowTheDefinition(Kind kind) {
    for (int seed = 0; seed < 120; seed++) {
      Random random = SmallFunctions.random(seed);
      BuiltInFunction function = SmallFunctions.mixed(kind, random, seed % 9);
      long[] expected = Definitions.values(function);
      for (int set = 0; set < expected.length; set++) {
        int[] items = IntArrays.shuffle(members(set), random);
        assertEquals(expected[set], function.value(items), "seed " + seed);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void incrementalFormAgreesWithValuesAlsoAfterClearing(Kind kind) {
    for (int seed = 0; seed < 150; seed++) {
      Random random = SmallFunctions.random(seed);
      int n = seed % 50 == 0 ? 300 : seed % 40;
      BuiltInFunction function = SmallFunctions.mixed(kind, random, n);
      IncrementalForm form = function.incremental().orElseThrow();
      for (int round = 0; round < 3; round++) {
        int[] order = IntArrays.shuffle(IntStream.range(0, n).toArray(), random);
        long held = 0;
        for (int k = 0; k < (round == 1 ? n / 8 : n); k++) {
          int[] asked = Arrays.copyOf(order, k + 1);
          asked[k] = order[random.nextInt(k, n)];
          assertEquals(function.value(asked) - held, form.gain(asked[k]), "seed " + seed);
          held += form.add(order[k]);
          assertEquals(function.value(Arrays.copyOf(order, k + 1)), held, "seed " + seed);
        }
        form.clear();
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void allOrNothingTestIsExactAndItsWitnessTrue(Kind kind) {
    int violations = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = SmallFunctions.random(seed);
      BuiltInFunction function =
          seed % 4 == 0
              ? SmallFunctions.allOrNothing(kind, random, seed % 9, 3)
              : SmallFunctions.mixed(kind, random, seed % 9);
      long[] value = Definitions.values(function);
      Optional<Witness> found = function.violation();
      assertEquals(hasPartialGain(function, value), found.isPresent(), "seed " + seed);
      if (found.isPresent()) {
        violations++;
        Witness witness = found.get();
        int set = witness.set().stream().mapToInt(item -> 1 << item).sum();
        assertFalse(witness.set().contains(witness.item()));
        assertEquals(value[set | 1 << witness.item()] - value[set], witness.gain());
        assertEquals(function.profit(witness.item()), witness.profit());
        assertTrue(witness.gain() > 0 && witness.gain() < witness.profit());
      }
    }
    assertTrue(violations > 50 && violations < 300, violations + " violations");
  }

  @Test
  void modularAndUniformFunctions() {
    ModularFunction modular = new ModularFunction(3, 0, 5);
    assertEquals(8, modular.value(new int[] {2, 0, 1}));
    assertEquals(5, modular.incremental().orElseThrow().add(2));
    assertEquals(Optional.empty(), modular.violation());
    assertEquals(9, LaminarMatroid.uniform(new long[] {3, 4, 5}, 2).value(new int[] {0, 1, 2}));
  }

  @Test
  void greedyBasisIgnoresProfits() {
    GraphicMatroid triangle =
        new GraphicMatroid(new long[] {0, 1, 9}, new int[] {0, 1, 2}, new int[] {1, 2, 0});
    assertArrayEquals(new int[] {1, 0}, triangle.greedyBasis(1, 0, 2));
  }

  @Test
  void structureIsReturnedAsGiven() {
    long[] profits = {1, 1};
    int far = Integer.MAX_VALUE - 1;
    int[][] lists = {{far, 7, 3, 7}, {3}};
    assertArrayEquals(new int[] {3, 7, far}, new LinearMatroid(profits, lists).vector(0));
    assertArrayEquals(new int[] {3, 7, far}, new TransversalMatroid(profits, lists).slots(0));
    assertEquals(2, new TransversalMatroid(profits, lists).value(new int[] {0, 1}));
    GraphicMatroid graph = new GraphicMatroid(profits, new int[] {5, far}, new int[] {far, 5});
    assertEquals(far, graph.to(0));
    assertEquals(1, graph.value(new int[] {0, 1}));
  }

  @Test
  void badArgumentsNameTheirCause() {
    long[] one = {1};
    int[] zero = {0};
    refuses("negative", () -> LaminarMatroid.uniform(new long[] {1, -1}, 1));
    refuses("overflows", () -> new ModularFunction(Long.MAX_VALUE, 1));
    refuses("own ancestor", () -> new LaminarMatroid(one, zero, new int[2], new int[] {1, 0}));
    refuses("does not exist", () -> LaminarMatroid.partition(one, new int[] {1}, zero));
    refuses("limit is negative", () -> LaminarMatroid.uniform(one, -1));
    refuses("edge heads", () -> new GraphicMatroid(one, zero, new int[0]));
    refuses("position -1", () -> new LinearMatroid(one, new int[][] {{-1}}));
    refuses("has no value", () -> new CoverageFunction(new int[][] {{1}}, one));
  }

  private static void refuses(String cause, Executable construction) {
    String message = assertThrows(IllegalArgumentException.class, construction).toString();
    assertTrue(message.contains(cause), message);
  }

  private static boolean hasPartialGain(BuiltInFunction function, long[] value) {
    for (int set = 0; set < value.length; set++) {
      for (int item = 0; item < function.size(); item++) {
        long gain = value[set | 1 << item] - value[set];
        if (gain != 0 && gain != function.profit(item)) {
          return true;
        }
      }
    }
    return false;
  }
}
