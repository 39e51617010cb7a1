package org.incknap.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.incknap.model.Plan.NEVER;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.model.Solution;
import org.incknap.model.StopReason;
import org.incknap.oracle.LaminarMatroid;
import org.incknap.oracle.OracleException;
import org.incknap.reduce.Reduction;
import org.incknap.testing.Scripted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class IncKnapTest {
  private static final long[] PROFITS = {5, 5, 8};
  private static final LaminarMatroid FIRST_TWO_CLASH =
      LaminarMatroid.partition(PROFITS, new int[] {0, 0, 1}, new int[] {1, 1});
  private static final Instance INSTANCE =
      Instance.builder().function(FIRST_TWO_CLASH).weights(2, 1, 3).capacities(1, 6).build();

  @ParameterizedTest
  @EnumSource(Reduction.class)
  void reducesSolvesAndMapsThePlanBack(Reduction reduction) {
    Solution solution = IncKnap.solve(INSTANCE, Options.DEFAULT.withReduction(reduction));
    assertThat(solution.plan()).isEqualTo(Plan.of(NEVER, 0, 1));
    assertThat(solution.value()).isEqualTo(18);
    assertThat(solution.isOptimal()).isTrue();
    assertThat(solution.allOrNothing()).isTrue();
    assertThat(solution.effort().itemsKept()).isEqualTo(2);
    assertThat(solution.effort().oracleCalls()).isBetween(1L, 3L);
  }

  @Test
  void aFunctionThatIsNotAllOrNothingReachesTheSolverWholeAndItsCallsAreCounted() {
    Instance mixed = INSTANCE.toBuilder().function(LaminarMatroid.uniform(PROFITS, 1)).build();
    List<Instance> seen = new ArrayList<>();
    Solution solution =
        IncKnap.solve(
            mixed,
            Scripted.options(
                (instance, search) -> {
                  seen.add(instance);
                  assertThat(search.oracle().value(new int[] {0, 2})).isEqualTo(8);
                }));
    assertThat(seen).containsExactly(mixed);
    assertThat(solution.allOrNothing()).isFalse();
    assertThat(solution.notes()).anyMatch(note -> note.contains("Theorem 1 does not apply"));
    assertThat(solution.effort().oracleCalls()).isEqualTo(1);
    assertThat(solution.effort().itemsPassed()).isEqualTo(2);
  }

  @Test
  void aSolverThatGivesNoBoundGetsTheLpBound() {
    Solution solution = IncKnap.solve(INSTANCE, Scripted.options((instance, search) -> {}));
    assertThat(solution.plan()).isEqualTo(Plan.empty(3));
    assertThat(solution.bound()).isEqualTo(18);
    assertThat(solution.gap()).isEqualTo(1);
    assertThat(solution.stopReason()).isEqualTo(StopReason.FINISHED);
  }

  @Test
  void runningOutOfMemoryKeepsTheBestPlan() {
    Solution solution =
        IncKnap.solve(
            INSTANCE,
            Scripted.options(
                (instance, search) -> {
                  search.offer(Plan.of(0, NEVER));
                  throw new OutOfMemoryError();
                }));
    assertThat(solution.value()).isEqualTo(10);
    assertThat(solution.stopReason()).isEqualTo(StopReason.MEMORY_LIMIT);
  }

  @Test
  void aStoppedReductionStillBoundsTheItemsItDidNotReach() {
    Instance blackBox =
        INSTANCE.toBuilder().allOrNothing(PROFITS, items -> FIRST_TWO_CLASH.value(items)).build();
    Solution solution =
        IncKnap.solve(blackBox, Options.DEFAULT.withLimits(Scripted.AMPLE.withTime(Duration.ZERO)));
    assertThat(solution.bound()).isGreaterThanOrEqualTo(18);
    assertThat(solution.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
    assertThat(solution.notes()).anyMatch(note -> note.contains("undecided"));
  }

  /** Algorithm 1 never asks about two classes together, so only the final evaluation sees this. */
  @Test
  void aFalseDeclarationIsCaughtAndNotReportedAsOptimal() {
    Instance liar =
        INSTANCE.toBuilder()
            .allOrNothing(
                PROFITS, items -> Arrays.stream(items).mapToLong(i -> PROFITS[i]).max().orElse(0))
            .build();
    assertThatThrownBy(() -> IncKnap.solve(liar, Options.DEFAULT.withReduction(Reduction.PAPER)))
        .isInstanceOf(OracleException.class)
        .hasMessageContaining("not all-or-nothing");
  }
}
