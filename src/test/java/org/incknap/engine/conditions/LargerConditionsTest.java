package org.incknap.engine.conditions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.incknap.generate.Families;
import org.incknap.generate.Recipe;
import org.incknap.model.Conditions;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.Plan;
import org.incknap.model.Solution;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What cannot be seen on instances small enough for brute force. */
class LargerConditionsTest {
  @Test
  void requiringOneItemOfManyIsStillProved() {
    Instance free = generate("uncorrelated", 1000, 10);
    Solution before = IncKnap.solve(free, within(100));
    int leftOut =
        IntStream.range(0, 1000)
            .filter(i -> before.plan().period(i) == Plan.NEVER)
            .findFirst()
            .orElseThrow();
    Solution after = IncKnap.solve(free.with(more -> more.require(leftOut)), within(100));
    assertThat(before.isOptimal() && after.isOptimal()).isTrue();
    assertThat(after.value()).isBetween(before.value() - before.value() / 500, before.value());
  }

  @Test
  void aMineGainsOnItsRoundedRelaxation() {
    Instance mine = generate("mine", 2500, 6);
    Solution early = IncKnap.solve(mine, within(6));
    Solution late = IncKnap.solve(mine, within(100));
    assertThat(late.value()).isGreaterThan(early.value());
    assertThat(late.gap()).isLessThan(0.07);
  }

  /** The relaxation alone leaves 12 %. */
  @Test
  void aDeepMineIsBoundedPeriodByPeriod() {
    assertThat(IncKnap.solve(generate("mine", 1000, 10), within(150)).gap()).isLessThan(0.06);
  }

  @Test
  void fewItemsAreProvedOverManyPeriodsWithinLittleMemory() {
    Instance instance =
        Families.generate(
            Recipe.of("weak", 12, 1000, 1)
                .with("prerequisites", "0.5")
                .with("alternatives", "0.3")
                .with("earnings", "decaying"));
    Limits limits = Limits.DEFAULT.withWork(200_000_000).withMemoryBytes(32 << 20);
    assertThat(IncKnap.solve(instance, Options.DEFAULT.withLimits(limits)).isOptimal()).isTrue();
  }

  /** Scanning the periods for each item would take minutes. */
  @Test
  @Timeout(20)
  void theFirstPlanDoesNotTakeItemsTimesPeriods() {
    Instance instance =
        Families.generate(Recipe.of("weak", 200_000, 100_000, 1).with("windows", "0.2"));
    assertThat(IncKnap.solve(instance, within(60)).value()).isPositive();
  }

  @Test
  void aSmallMineIsProvedPeriodByPeriod() {
    Solution solution = IncKnap.solve(generate("mine", 300, 6), within(250).withSolver("exact"));
    assertThat(solution.isOptimal()).isTrue();
  }

  @Test
  void aMatroidIsBoundedByAllItsItemsAtOnce() {
    Instance forest =
        Families.generate(Recipe.of("graphic", 5000, 10, 1).with("prerequisites", "0.5"));
    assertThat(IncKnap.solve(forest, within(3)).gap()).isLessThan(0.25);
  }

  /** Looking through the choice for each item would take a minute. */
  @Test
  @Timeout(20)
  void aHugeChoiceIsRoundedInLinearTime() {
    int size = 300_000;
    long[] rising = LongStream.rangeClosed(1, size).toArray();
    Instance instance =
        Instance.builder()
            .profits(rising)
            .weights(new long[size])
            .capacities(0)
            .conditions(
                Conditions.builder().choice("one", IntStream.range(0, size).toArray()).build())
            .build();
    assertThat(IncKnap.solve(instance, within(300).withSolver("greedy")).value()).isEqualTo(size);
  }

  @Test
  void threadsRepeatTheirResult() {
    Instance instance = generate("programme", 300, 10);
    Solution first = IncKnap.solve(instance, within(60).withThreads(3));
    Solution second = IncKnap.solve(instance, within(60).withThreads(3));
    assertThat(second.plan()).isEqualTo(first.plan());
    assertThat(second.bound()).isEqualTo(first.bound());
    assertThat(first.gap()).isLessThan(0.01);
  }

  @Test
  void improvesOnAStart() {
    Instance instance = generate("network", 1000, 10);
    Solution first = IncKnap.solve(instance, within(15));
    Solution second = IncKnap.solve(instance, within(40).withStart(first.plan()));
    assertThat(second.value()).isGreaterThan(first.value());
  }

  @Test
  void aLongChainNeedsNoDeepRecursion() {
    int size = 100_000;
    long[] ones = LongStream.generate(() -> 1).limit(size).toArray();
    Conditions.Builder chain = Conditions.builder().require(size / 4);
    IntStream.range(1, size).forEach(item -> chain.prerequisite(item, item - 1));
    Instance instance =
        Instance.builder()
            .profits(ones)
            .weights(ones)
            .capacities(10, size / 2)
            .conditions(chain.build())
            .build();
    Solution solution = IncKnap.solve(instance, within(300));
    assertThat(solution.value()).isEqualTo(10 + size / 2);
    assertThat(solution.isOptimal()).isTrue();
  }

  private static Instance generate(String family, int size, int periods) {
    return Families.generate(new Recipe(family, size, periods, 1, Map.of()));
  }

  private static Options within(long millions) {
    return Options.DEFAULT.withLimits(Limits.DEFAULT.withWork(millions * 1_000_000));
  }
}
