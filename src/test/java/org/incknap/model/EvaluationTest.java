package org.incknap.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.incknap.model.Plan.NEVER;

import java.util.List;
import java.util.stream.IntStream;
import org.incknap.oracle.CoverageFunction;
import org.incknap.oracle.OracleException;
import org.incknap.oracle.SetFunction;
import org.junit.jupiter.api.Test;

class EvaluationTest {
  private static final Instance MODULAR =
      Instance.builder()
          .profits(3, 6, 12)
          .weights(1, 2, 4)
          .capacities(3, 3, 7)
          .deltas(1, 10, 100)
          .labels(List.of("2027", "2028", "2029"))
          .build();

  @Test
  void addsUpWhatIsHeldInEachPeriod() {
    Evaluation evaluation = Evaluation.of(MODULAR, Plan.of(0, NEVER, 2));
    assertThat(IntStream.range(0, 3).mapToLong(evaluation::load)).containsExactly(1L, 1L, 5L);
    assertThat(IntStream.range(0, 3).mapToLong(evaluation::profit)).containsExactly(3L, 3L, 15L);
    assertThat(evaluation.value()).isEqualTo(1533);
  }

  @Test
  void countsOverlapOnceForBuiltInAndBlackBoxFunctions() {
    CoverageFunction coverage =
        new CoverageFunction(new int[][] {{0, 1}, {1, 2}, {2, 3}}, new long[] {1, 2, 4, 8});
    SetFunction blackBox = items -> coverage.value(items);
    for (SetFunction function : List.of(coverage, blackBox)) {
      Instance instance = MODULAR.toBuilder().function(function).build();
      assertThat(Evaluation.of(instance, Plan.of(0, 0, 2)).value()).isEqualTo(7 + 70 + 1500);
      assertThat(Evaluation.of(instance, Plan.of(2, 1, NEVER)).value()).isEqualTo(60 + 700);
    }
  }

  @Test
  void namesWhatMakesAPlanInfeasible() {
    refused(Plan.of(NEVER, NEVER, 1), "holds 4 in period 2028, over the capacity 3");
    refused(Plan.of(0, 0), "for 2 items, the instance has 3");
    refused(Plan.of(0, 0, 3), "missing period index 3");
    refused(Plan.of(0, 0, -2), "missing period index -2");
  }

  @Test
  void catchesAFunctionThatFallsOrGainsTooMuch() {
    for (long pair : new long[] {4, 11}) {
      Instance instance =
          MODULAR.toBuilder().function(items -> items.length == 1 ? 5 : pair).build();
      assertThatThrownBy(() -> Evaluation.of(instance, Plan.of(0, 1, NEVER)))
          .isInstanceOf(OracleException.class)
          .hasMessageContainingAll("not monotone submodular", "2028");
    }
  }

  private static void refused(Plan plan, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Evaluation.of(MODULAR, plan))
        .withMessageContaining(cause);
  }
}
