package org.incknap.engine.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.incknap.model.Plan.NEVER;

import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.model.Solution;
import org.incknap.model.StopReason;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.incknap.testing.Scripted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each baseline follows its own rule, also where that is worse than the optimum. */
class BaselinesTest {
  private static final Instance TRAP =
      Instance.builder().profits(2, 100).weights(1, 100).capacities(1, 100).build();
  private static final Instance ALL_FIT =
      Instance.builder().profits(3, 10, 4, 1).weights(2, 10, 5, 2).capacities(10, 14).build();

  @Test
  void greedySkipsMisfitsAndNeverRepents() {
    assertThat(solve("greedy", ALL_FIT).plan()).isEqualTo(Plan.of(0, NEVER, 0, 0));
    assertThat(solve("greedy", TRAP).value()).isEqualTo(4);
  }

  @Test
  void h1StartsWithTheFirstMisfitIfItIsRicherAndSkipsNothing() {
    assertThat(solve("h1", ALL_FIT).plan()).isEqualTo(Plan.of(1, 0, NEVER, NEVER));
    Instance poorMisfit = ALL_FIT.toBuilder().profits(11, 10, 4, 1).build();
    assertThat(solve("h1", poorMisfit).plan()).isEqualTo(Plan.of(0, 1, NEVER, NEVER));
    assertThat(ratio("h1", ALL_FIT)).isEqualTo(0.5);
  }

  @Test
  void h1AndH2SayWhenTheirAssumptionFails() {
    assertThat(ratio("h1", TRAP)).isZero();
    assertThat(solve("h1", TRAP).notes()).singleElement().asString().contains("no ratio");
    assertThat(ratio("h2", TRAP)).isCloseTo(2.0 / 3, within(1e-12));
    assertThat(solve("h2", TRAP).notes()).singleElement().asString().contains("only 1/theta");
  }

  @Test
  void bestPeriodKeepsOneKnapsackAndAddsNothing() {
    assertThat(solve("best-period", ALL_FIT).plan()).isEqualTo(Plan.of(NEVER, 0, NEVER, NEVER));
    assertThat(solve("best-period", TRAP).plan()).isEqualTo(Plan.of(NEVER, 1));
    Instance three = ALL_FIT.toBuilder().capacities(10, 14, 16).build();
    assertThat(ratio("best-period", three)).isCloseTo(6.0 / 11, within(1e-12));
  }

  @Test
  void h2TakesTheBetterOfItsTwoPlans() {
    Instance instance =
        Instance.builder().profits(7, 6, 6).weights(6, 5, 5).capacities(6, 10).build();
    assertThat(solve("h2", instance).value()).isEqualTo(6 + 12);
    assertThat(solve("h2", instance.toBuilder().deltas(9, 1).build()).value()).isEqualTo(70);
    assertThat(ratio("h2", instance)).isCloseTo(6.0 / 7, within(1e-12));
  }

  @Test
  void h2RefusesMorePeriods() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solve("h2", TRAP.toBuilder().capacities(1, 2, 3).build()))
        .withMessage("the solver h2 needs at most two periods, and this instance has 3");
  }

  @Test
  void rigidFillsEachPeriodOptimallyAndNeverRepents() {
    assertThat(solve("rigid", ALL_FIT).plan()).isEqualTo(Plan.of(1, 0, NEVER, 1));
    assertThat(solve("rigid", TRAP).value()).isEqualTo(4);
  }

  /** The first item earns 4 and the second would earn 100, so the rule turns at c = 25. */
  @Test
  void flexibleErasesAHeldItemOnlyForMoreThanCTimesItsEarnings() {
    assertThat(solve("flexible", TRAP).plan()).isEqualTo(Plan.of(NEVER, 1));
    assertThat(IncKnap.solve(TRAP, flexible("24.999999")).plan()).isEqualTo(Plan.of(NEVER, 1));
    assertThat(IncKnap.solve(TRAP, flexible("25.000001")).plan()).isEqualTo(Plan.of(0, NEVER));
  }

  @Test
  void flexibleTurnsAtTheSamePointWhenScoresWouldOverflow() {
    Instance huge = TRAP.toBuilder().profits(2L << 55, 100L << 55).build();
    assertThat(IncKnap.solve(huge, flexible("24.999999")).plan()).isEqualTo(Plan.of(NEVER, 1));
    assertThat(IncKnap.solve(huge, flexible("25.000001")).plan()).isEqualTo(Plan.of(0, NEVER));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "two", "0.99", "1001", "1e999999999", "1.0000001", "NaN"})
  void flexibleRefusesABadFactor(String c) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> IncKnap.solve(TRAP, flexible(c)))
        .withMessageContainingAll("from 1 to 1000", "'" + c + "'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rigid", "flexible"})
  void aRuleThatIsStoppedFillsUpByDensityAndSaysSo(String name) {
    Solution solution =
        IncKnap.solve(ALL_FIT, options(name).withLimits(Scripted.AMPLE.withWork(0)));
    assertThat(solution.plan()).isEqualTo(Plan.of(0, 1, NEVER, 1));
    assertThat(solution.stopReason()).isEqualTo(StopReason.WORK_LIMIT);
    assertThat(solution.notes()).singleElement().asString().contains("A limit stopped the rule");
  }

  private static Options flexible(String c) {
    return options("flexible").withParameter("c", c);
  }

  private static Options options(String name) {
    return Options.DEFAULT.withSolver(name).withLimits(Scripted.AMPLE);
  }

  private static Solution solve(String name, Instance instance) {
    return IncKnap.solve(instance, options(name));
  }

  private static double ratio(String name, Instance instance) {
    return options(name).solver().ratio(instance, options(name));
  }
}
