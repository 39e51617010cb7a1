package org.incknap.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.incknap.model.Conditions;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.Plan;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConditionDrawsTest {
  private static final List<String> KINDS =
      List.of("required", "excluded", "windows", "alternatives", "prerequisites");

  @ParameterizedTest
  @MethodSource("org.incknap.generate.FamiliesTest#names")
  void everyMixCanBeMet(String family) {
    int forced = 0;
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(31L * seed + family.hashCode());
      Recipe recipe = Recipe.of(family, random.nextInt(60), 1 + random.nextInt(6), seed);
      for (String kind : KINDS) {
        recipe = recipe.with(kind, List.of("0", "0.2", "0.7", "1").get(random.nextInt(4)));
      }
      // Both refuse conditions that cannot be met.
      Instance instance = Families.generate(recipe);
      Plan least = Plan.minimal(instance);
      Evaluation.of(instance, least);
      forced += count(instance, item -> least.period(item) != Plan.NEVER) > 0 ? 1 : 0;
    }
    assertThat(forced).as("instances that force an item").isGreaterThan(10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lapse", "packed", "prices", "profiles", "crews"})
  void resourcesBindAndLeaveAPlan(String kind) {
    int binding = 0;
    for (int seed = 0; seed < 10; seed++) {
      String words = "proportional weights=uniform required=0.4 windows=0.3 prerequisites=0.3";
      Instance free = FamiliesTest.generate(words, 7, 3, seed);
      Instance limited = FamiliesTest.generate(words + " resources=" + kind, 7, 3, seed);
      long best = optimum(limited);
      assertThat(best).as("seed " + seed).isBetween(0L, optimum(free));
      binding += best < optimum(free) ? 1 : 0;
    }
    assertThat(binding).isGreaterThan(3);
  }

  private static long optimum(Instance instance) {
    Limits ample = Limits.DEFAULT.withTime(Duration.ofMinutes(1));
    return IncKnap.solve(instance, Options.DEFAULT.withLimits(ample)).value();
  }

  @Test
  void eachKindComesInItsShare() {
    Instance instance =
        FamiliesTest.generate("programme negative=0.1 prerequisites=0.2", 20_000, 100, 1);
    Conditions drawn = instance.conditions();
    assertShare(instance, drawn::isRequired, 0.05);
    assertShare(instance, drawn::isExcluded, 0.04);
    assertShare(instance, i -> drawn.earliest(i) > 0 || drawn.latest(i) < 100, 0.35);
    assertShare(instance, i -> drawn.choice(i) != Conditions.NO_CHOICE, 0.25);
    assertShare(instance, i -> drawn.prerequisites(i).length > 0, 0.2);
    assertShare(instance, i -> instance.profit(i) < 0, 0.1);
  }

  @Test
  void aNetworkIsATree() {
    Instance instance = FamiliesTest.generate("network", 300, 4, 1);
    assertThat(instance.conditions().prerequisites(0)).isEmpty();
    for (int item = 1; item < instance.size(); item++) {
      assertThat(instance.conditions().prerequisites(item)).hasSize(1);
      assertThat(instance.conditions().prerequisites(item)[0]).isLessThan(item);
    }
  }

  @Test
  void earningsDecayOrJumpAbout() {
    Instance plain = FamiliesTest.generate("proportional", 200, 6, 1);
    Instance decaying = FamiliesTest.generate("proportional earnings=decaying", 200, 6, 1);
    Instance erratic = FamiliesTest.generate("proportional earnings=erratic", 200, 6, 1);
    assertThat(plain.hasConditions()).isFalse();
    for (int item = 0; item < plain.size(); item++) {
      assertThat(decaying.earning(item, 0)).isEqualTo(plain.earning(item, 0));
      for (int t = 1; t < plain.periods(); t++) {
        long before = decaying.earning(item, t - 1);
        assertThat(decaying.earning(item, t)).isBetween(before * 7 / 10 - 1, before);
        assertThat(erratic.earning(item, t)).isBetween(0L, plain.earning(item, 0));
      }
    }
    assertThat(count(erratic, i -> erratic.earning(i, 5) > erratic.earning(i, 0)))
        .isBetween(70L, 130L);
  }

  @Test
  void aMineHasSlopesAndWasteOverItsOre() {
    // 2,000 blocks are 5 levels of 20 by 20.
    Instance mine = FamiliesTest.generate("mine", 2000, 5, 1);
    assertThat(mine.conditions().prerequisites(399)).isEmpty();
    assertThat(mine.conditions().prerequisites(400)).containsExactly(0, 1, 20, 21);
    assertThat(mine.conditions().prerequisites(421))
        .containsExactly(0, 1, 2, 20, 21, 22, 40, 41, 42);
    assertThat(FamiliesTest.generate("mine above=5", 2000, 5, 1).conditions().prerequisites(421))
        .containsExactly(1, 20, 21, 22, 41);
    assertThat(count(mine, i -> i < 400 && mine.profit(i) > 0)).isLessThan(20);
    assertThat(count(mine, i -> mine.profit(i) > 0)).isBetween(200L, 900L);
  }

  @Test
  void customersAskForRequirementsWhichNeedEarlierLevels() {
    // 700 requirements are levels of 100, 200 and 400.
    Instance release = FamiliesTest.generate("next-release", 1000, 4, 1);
    for (int item = 0; item < release.size(); item++) {
      int[] needed = release.conditions().prerequisites(item);
      int earlier = item < 100 ? 0 : item < 300 ? 100 : item < 700 ? 300 : 700;
      assertThat(IntStream.of(needed).max().orElse(-1)).isLessThan(earlier);
      assertThat(needed.length).isBetween(item < 100 ? 0 : 1, item < 700 ? 1 : 5);
      assertThat(release.profit(item) > 0).isEqualTo(item >= 700);
      assertThat(release.weight(item) > 0).isEqualTo(item < 700);
    }
  }

  @Test
  void eachEarnerOfASetUnionNeedsItsShareOfTheElements() {
    Instance union = FamiliesTest.generate("set-union earners=0.25 density=0.2", 4000, 4, 1);
    for (int item = 0; item < union.size(); item++) {
      int[] needed = union.conditions().prerequisites(item);
      assertThat(IntStream.of(needed).max().orElse(-1)).isLessThan(3000);
      assertThat(needed.length).isBetween(item < 3000 ? 0 : 500, item < 3000 ? 0 : 700);
      assertThat(union.profit(item) > 0).isEqualTo(item >= 3000);
      assertThat(union.weight(item) > 0).isEqualTo(item < 3000);
    }
  }

  private static void assertShare(Instance instance, IntPredicate test, double share) {
    assertThat((double) count(instance, test))
        .isCloseTo(share * instance.size(), withinPercentage(15));
  }

  private static long count(Instance instance, IntPredicate test) {
    return IntStream.range(0, instance.size()).filter(test).count();
  }
}
