package org.incknap.reduce;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.incknap.model.Instance;
import org.incknap.model.Units;
import org.incknap.oracle.GraphicMatroid;
import org.incknap.oracle.LaminarMatroid;
import org.incknap.oracle.OracleException;
import org.incknap.oracle.SetFunction;
import org.incknap.oracle.SmallFunctions;
import org.incknap.oracle.Witness;
import org.incknap.reduce.Verdict.Finding;
import org.incknap.reduce.Verdict.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllOrNothingTest {
  @Test
  void exactAndExhaustiveChecksAgreeAndTheirWitnessesAreTrue() {
    for (int seed = 0; seed < 1000; seed++) {
      Instance instance =
          seed % 5 == 0 ? SmallFunctions.allOrNothing(seed, 8) : SmallFunctions.mixed(seed, 8);
      Verdict exact = AllOrNothing.check(instance);
      Verdict exhaustive = AllOrNothing.check(SmallFunctions.hidden(instance));
      assertEquals(Method.EXACT, exact.method());
      assertEquals(Method.EXHAUSTIVE, exhaustive.method());
      assertEquals(1 << instance.size(), exhaustive.oracleCalls());
      assertEquals(exact.finding(), exhaustive.finding(), "seed " + seed);
      for (Verdict verdict : List.of(exact, exhaustive)) {
        assertEquals(verdict.isAllOrNothing(), verdict.witness().isEmpty());
        verdict.witness().ifPresent(witness -> assertTrueGain(instance, witness));
      }
    }
  }

  @Test
  void samplingAccusesNoSoundFunctionAndCatchesMostOthers() {
    int faulty = 0;
    int caught = 0;
    for (int seed = 0; seed < 120; seed++) {
      Instance instance =
          seed % 3 == 0 ? SmallFunctions.allOrNothing(seed, 60) : SmallFunctions.mixed(seed, 60);
      Verdict verdict = AllOrNothing.check(SmallFunctions.hidden(instance), seed, 1000);
      assertEquals(verdict, AllOrNothing.check(SmallFunctions.hidden(instance), seed, 1000));
      assertTrue(verdict.oracleCalls() <= 1000);
      faulty += AllOrNothing.check(instance).isAllOrNothing() ? 0 : 1;
      if (!verdict.isAllOrNothing()) {
        caught++;
        assertEquals(Finding.PARTIAL_GAIN, verdict.finding());
        assertTrueGain(instance, verdict.witness().orElseThrow());
      }
    }
    assertTrue(faulty > 50 && caught >= 0.9 * faulty, caught + " of " + faulty);
  }

  @ParameterizedTest
  @CsvSource({"6, EXHAUSTIVE", "100, SAMPLED"})
  void blackBoxFaultsAreToldApart(int n, Method method) {
    assertFinds(Finding.ALL_OR_NOTHING, method, n, items -> Math.min(items.length, 3));
    assertFinds(Finding.PARTIAL_GAIN, method, n, items -> Math.min(2L * items.length, 5));
    assertFinds(Finding.NOT_SUBMODULAR, method, n, items -> (items.length + 1) / 2);
    assertFinds(Finding.NOT_MONOTONE, method, n, items -> (long) items.length * (n - items.length));
    assertFinds(Finding.NONZERO_ON_EMPTY_SET, method, n, items -> 1);
  }

  @Test
  void declaredProfitsAreWhatGainsAreHeldTo() {
    Instance instance =
        Instance.builder()
            .weights(1)
            .capacities(1)
            .allOrNothing(new long[] {4}, items -> 3L * items.length)
            .build();
    assertEquals(
        new Witness(List.of(), 0, 3, 4), AllOrNothing.check(instance).witness().orElseThrow());
  }

  @Test
  void explanationUsesTheUsersIdsAndUnits() {
    Instance instance =
        blank(2, LaminarMatroid.uniform(new long[] {125, 100}, 1))
            .ids(List.of("pool", "gym"))
            .units(new Units(1, 0, 0))
            .build();
    assertEquals(
        "adding pool to {gym} gains 2.5, which is neither 0 nor its profit 12.5",
        AllOrNothing.check(instance).explanation());
  }

  @Test
  void witnessHoldsOnlyTheItemsThatMatter() {
    int n = 1000;
    long[] profits = IntStream.range(0, n).mapToLong(edge -> edge == n - 1 ? 2 : 1).toArray();
    int[] from = IntStream.range(0, n).map(edge -> edge == n - 1 ? 500 : edge).toArray();
    int[] to = IntStream.range(0, n).map(edge -> edge == n - 1 ? 502 : edge + 1).toArray();
    Verdict verdict = AllOrNothing.check(blank(n, new GraphicMatroid(profits, from, to)).build());
    assertEquals(new Witness(List.of(500, 501), n - 1, 1, 2), verdict.witness().orElseThrow());
  }

  @Test
  void throwingFunctionAndTinyBudgetGiveClearErrors() {
    Instance instance = blank(3, items -> 6 / (2 - items.length) - 3).build();
    assertTrue(
        assertThrows(OracleException.class, () -> AllOrNothing.check(instance))
            .toString()
            .contains("on a set of 2 items"));
    assertThrows(IllegalArgumentException.class, () -> AllOrNothing.check(instance, 0, 4));
  }

  private static void assertFinds(Finding finding, Method method, int n, SetFunction function) {
    Verdict verdict = AllOrNothing.check(blank(n, function).build());
    assertEquals(finding, verdict.finding(), verdict.explanation());
    assertEquals(method, verdict.method());
  }

  private static Instance.Builder blank(int n, SetFunction function) {
    return Instance.builder().weights(new long[n]).capacities(1).function(function);
  }

  private static void assertTrueGain(Instance instance, Witness witness) {
    int[] set = witness.set().stream().mapToInt(Integer::intValue).toArray();
    int[] larger = IntStream.concat(Arrays.stream(set), IntStream.of(witness.item())).toArray();
    long gain = instance.function().value(larger) - instance.function().value(set);
    assertEquals(gain, witness.gain());
    assertTrue(gain > 0 && gain < instance.profit(witness.item()));
  }
}
