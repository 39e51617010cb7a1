package org.incknap.reduce;

import static org.incknap.testing.BruteForce.members;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.oracle.SmallFunctions;
import org.incknap.oracle.SmallFunctions.Kind;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.incknap.testing.BruteForce;

/** The paper's statements, against brute force on the true function. */
@PropertyDefaults(tries = 300)
class PaperTest {
  @Property(seed = "1")
  void subsetsOfIndependentSetsAreIndependent(@ForAll long seed) {
    Subsets all = new Subsets(seed);
    for (int set : all.where(all::independent)) {
      assertTrue(Arrays.stream(members(set)).allMatch(i -> all.independent(set ^ 1 << i)));
    }
  }

  @Property(seed = "2")
  void dependentSetsHoldACycleThatIsWorthTheSameWithoutAnyItem(@ForAll long seed) {
    Subsets all = new Subsets(seed);
    int[] cycles = all.where(all::isCycle);
    for (int set : all.where(set -> !all.independent(set))) {
      assertTrue(Arrays.stream(cycles).anyMatch(cycle -> (cycle & ~set) == 0));
    }
    for (int cycle : cycles) {
      for (int item : members(cycle)) {
        assertEquals(all.value[cycle], all.value[cycle ^ 1 << item]);
      }
    }
  }

  @Property(seed = "3")
  void someOptimalChainIsIndependent(@ForAll long seed) {
    Subsets all = new Subsets(seed);
    // Subsets of independent sets are independent, so this takes dependent sets out of play.
    Instance onlyIndependent =
        all.instance.toBuilder()
            .function(items -> all.independent(mask(items)) ? all.value[mask(items)] : 0)
            .build();
    assertEquals(BruteForce.optimum(all.instance), BruteForce.optimum(onlyIndependent));
  }

  @Property(seed = "4")
  void setIsIndependentExactlyWhenItsSlicesAre(@ForAll long seed) {
    Subsets all = new Subsets(seed);
    for (int set : all.where(set -> true)) {
      assertEquals(
          all.independent(set),
          Arrays.stream(all.classes).allMatch(slice -> all.independent(set & slice)));
    }
  }

  @Property(seed = "5")
  void eachProfitClassIsAMatroid(@ForAll long seed) {
    Subsets all = new Subsets(seed);
    for (int slice : all.classes) {
      int[] sets = all.where(set -> (set & ~slice) == 0 && all.independent(set));
      for (int small : sets) {
        for (int large : sets) {
          assertTrue(
              Integer.bitCount(large) != Integer.bitCount(small) + 1
                  || Arrays.stream(members(large & ~small))
                      .anyMatch(item -> all.independent(small | 1 << item)));
        }
      }
    }
  }

  /** The prefixes are nested, so they can stand in for every set of a chain at once. */
  @Property(seed = "6")
  void prefixesOfTheKeptBasisAreTheLightestIndependentSets(@ForAll long seed) {
    Subsets all = new Subsets(seed);
    int[] kept =
        Reduction.PAPER.apply(all.instance.toBuilder().capacities(Long.MAX_VALUE).build()).items();
    for (int slice : all.classes) {
      int[] basis = Arrays.stream(kept).filter(item -> (slice >> item & 1) != 0).toArray();
      for (int set : all.where(set -> (set & ~slice) == 0 && all.independent(set))) {
        assertTrue(Integer.bitCount(set) <= basis.length);
        int prefix = mask(Arrays.copyOf(basis, Integer.bitCount(set)));
        assertEquals(all.value[set], all.value[prefix]);
        assertTrue(all.weight(prefix) <= all.weight(set));
      }
    }
  }

  @Property(seed = "7")
  void example2LightestFirstIsOptimalForARankFunction(@ForAll long seed, @ForAll Kind kind) {
    Random random = SmallFunctions.random(seed);
    Kind matroid = kind == Kind.COVERAGE ? Kind.GRAPHIC : kind;
    Instance instance =
        SmallFunctions.instance(random, SmallFunctions.allOrNothing(matroid, random, 9, 1));
    int held = 0;
    int[] order = new int[0];
    for (int item :
        IntStream.range(0, 9).boxed().sorted(Comparator.comparingLong(instance::weight)).toList()) {
      if (instance.function().value(members(held | 1 << item))
          > instance.function().value(members(held))) {
        held |= 1 << item;
        order = IntStream.concat(Arrays.stream(order), IntStream.of(item)).toArray();
      }
    }
    Plan plan = Plan.inOrder(instance, order);
    assertEquals(BruteForce.optimum(instance), Evaluation.of(instance, plan).value());
    assertEquals(plan, Plan.inOrder(instance, Reduction.PAPER.apply(instance).items()));
  }

  @Property(seed = "8", tries = 900)
  void theorem1TheModularizationHasTheSameOptimumAndValues(
      @ForAll long seed, @ForAll Reduction reduction) {
    Instance instance = SmallFunctions.allOrNothing(seed, 9);
    Reduced reduced = reduction.apply(instance);
    Instance modular = instance.modularization(reduced.items());
    assertEquals(BruteForce.optimum(instance), BruteForce.optimum(modular));
    assertEquals(
        Arrays.stream(reduced.items()).mapToLong(instance::profit).sum(),
        instance.function().value(reduced.items()));
    assertTrue(reduced.oracleCalls() <= instance.size());
    Options greedy = Options.DEFAULT.withSolver("greedy").withReduction(reduction);
    assertEquals(IncKnap.solve(modular, greedy).value(), IncKnap.solve(instance, greedy).value());
  }

  private static int mask(int[] items) {
    return Arrays.stream(items).map(item -> 1 << item).sum();
  }

  /** The subsets of the items of positive profit; the paper has no others. */
  private static final class Subsets {
    final Instance instance;
    final long[] value;
    final int[] classes;

    Subsets(long seed) {
      instance = SmallFunctions.allOrNothing(seed, 8);
      value = new long[1 << instance.size()];
      Arrays.setAll(value, set -> instance.function().value(members(set)));
      int[] items = members(value.length - 1);
      classes =
          Arrays.stream(items)
              .mapToLong(instance::profit)
              .filter(profit -> profit > 0)
              .distinct()
              .mapToInt(
                  p -> mask(Arrays.stream(items).filter(i -> instance.profit(i) == p).toArray()))
              .toArray();
    }

    int[] where(IntPredicate holds) {
      int profitable = Arrays.stream(classes).sum();
      return IntStream.range(0, value.length)
          .filter(set -> (set & ~profitable) == 0)
          .filter(holds)
          .toArray();
    }

    boolean independent(int set) {
      return value[set] == Arrays.stream(members(set)).mapToLong(instance::profit).sum();
    }

    boolean isCycle(int set) {
      return !independent(set)
          && Arrays.stream(members(set)).allMatch(i -> independent(set ^ 1 << i));
    }

    long weight(int set) {
      return Arrays.stream(members(set)).mapToLong(instance::weight).sum();
    }
  }
}
