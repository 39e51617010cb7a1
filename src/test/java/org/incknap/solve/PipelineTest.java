package org.incknap.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.model.Progress;
import org.incknap.model.Solution;
import org.incknap.oracle.SetFunction;
import org.incknap.reduce.Reduced;
import org.incknap.reduce.Reduction;
import org.incknap.solve.ContractCases.Case;
import org.incknap.testing.BruteForce;
import org.incknap.testing.Scripted;
import org.junit.jupiter.api.Test;

class PipelineTest {
  private static final Instance TWO =
      Instance.builder().profits(3, 5).weights(2, 3).capacities(4).build();

  private static List<Instance> everyKind() {
    return Stream.of(ContractCases.MODULAR, ContractCases.ALL_OR_NOTHING, ContractCases.SUBMODULAR)
        .flatMap(cases -> cases.stream().limit(150))
        .map(Case::instance)
        .filter(instance -> instance.size() > 0 && instance.size() <= 12)
        .toList();
  }

  @Test
  void theSolverSeesTheStartsValueEvenAfterTheReduction() {
    Random random = new Random(1);
    assertThat(everyKind()).hasSizeGreaterThan(100);
    for (Instance instance : everyKind()) {
      int[] order = random.ints(0, instance.size()).distinct().limit(instance.size()).toArray();
      Plan start = Plan.inOrder(instance, order);
      long value = Evaluation.of(instance, start).value();
      Options idle = Scripted.options((given, run) -> assertThat(run.value()).isEqualTo(value));
      assertThat(IncKnap.solve(instance, idle.withStart(start)).plan()).isEqualTo(start);
    }
  }

  @Test
  void whereTheReductionIsSkippedItWouldHaveKeptEveryItem() {
    List<Instance> skipped = everyKind().stream().filter(KeptItems::areSurelyAll).toList();
    assertThat(skipped).isNotEmpty().hasSizeLessThan(everyKind().size());
    for (Instance instance : skipped) {
      Reduced reduced = Reduction.INCREMENTAL.apply(instance);
      assertThat(reduced.items()).hasSize(instance.size());
      assertThat(IncKnap.solve(instance).effort().oracleCalls()).isEqualTo(reduced.oracleCalls());
    }
  }

  @Test
  void aStartIsImprovedOrRefused() {
    Options options = Options.DEFAULT.withStart(Plan.of(0, Plan.NEVER));
    assertThat(IncKnap.solve(TWO, options).value()).isEqualTo(5);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> IncKnap.solve(TWO, options.withStart(Plan.of(0, 0))))
        .withMessageContainingAll("cannot start", "over the capacity 4");
  }

  @Test
  void excludingAnItemIsAsIfItGainedNothing() {
    Random random = new Random(2);
    for (Instance instance : everyKind()) {
      int out = random.nextInt(instance.size());
      SetFunction without =
          items -> instance.function().value(Arrays.stream(items).filter(i -> i != out).toArray());
      long optimum = BruteForce.optimum(instance.toBuilder().function(without).build());
      Solution solution = IncKnap.solve(instance.with(more -> more.exclude(out)));
      assertThat(solution.plan().period(out)).isEqualTo(Plan.NEVER);
      assertThat(List.of(solution.value(), solution.bound())).containsOnly(optimum);
    }
  }

  @Test
  void aSolverThatKnowsNoConditionsTakesANegativeProfitButRefusesARequiredItem() {
    Instance loss = TWO.toBuilder().profits(3, -5).capacities(5).build();
    Options rigid = Options.DEFAULT.withSolver("rigid");
    assertThat(IncKnap.solve(loss, rigid.withStart(Plan.of(0, 0))).plan())
        .isEqualTo(Plan.of(0, Plan.NEVER));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> IncKnap.solve(loss.with(more -> more.require(1)), rigid))
        .withMessageContaining("rigid does not know conditions");
  }

  @Test
  void aClaimProvesNothingAndMustNotBeBeaten() {
    List<Progress> heard = new ArrayList<>();
    Options claiming =
        Scripted.options(
            (given, run) -> {
              run.claimBound(5);
              run.offer(Plan.of(Plan.NEVER, 0));
            });
    assertThat(IncKnap.solve(TWO, claiming.withClaimListener(heard::add)).isOptimal()).isFalse();
    assertThat(heard).extracting(Progress::value).containsExactly(0L, 5L);
    Options boasting =
        Scripted.options(
            (given, run) -> {
              run.claimBound(4);
              run.offer(Plan.of(Plan.NEVER, 0));
            });
    assertThatIllegalStateException()
        .isThrownBy(() -> IncKnap.solve(TWO, boasting))
        .withMessageContaining("claimed the bound 4");
  }
}
