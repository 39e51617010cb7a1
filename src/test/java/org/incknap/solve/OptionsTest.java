package org.incknap.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.incknap.model.Instance;
import org.incknap.reduce.Reduction;
import org.incknap.testing.Scripted;
import org.junit.jupiter.api.Test;

class OptionsTest {
  private static final Instance INSTANCE =
      Instance.builder().profits(1).weights(1).capacities(1).build();

  @Test
  void eachChangeKeepsTheOthersAndLeavesTheOriginalAlone() {
    Options options =
        Options.DEFAULT
            .withParameter("c", "3")
            .withSeed(7)
            .withLimits(Scripted.AMPLE)
            .withReduction(Reduction.PAPER)
            .withSolver("flexible")
            .withListener(progress -> {});
    assertThat(options.withParameter("c", "4").parameter("c")).isEqualTo("4");
    assertThat(options.parameter("c")).isEqualTo("3");
    assertThat(options.seed()).isEqualTo(7);
    assertThat(options.limits()).isSameAs(Scripted.AMPLE);
    assertThat(options.reduction(INSTANCE)).isEqualTo(Reduction.PAPER);
    assertThat(Options.DEFAULT.solver().name()).isEqualTo("auto");
    assertThat(Options.DEFAULT.withSolver("flexible").parameter("c")).isEqualTo("2");
  }

  @Test
  void aMisspeltParameterIsRefusedEvenIfTheSolverNeverAsksForIt() {
    Options misspelt = Options.DEFAULT.withParameter("C", "3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> IncKnap.solve(INSTANCE, misspelt.withSolver("flexible")))
        .withMessage("the solver flexible has no parameter 'C'; it has c");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> IncKnap.solve(INSTANCE, misspelt.withSolver("h1")))
        .withMessageEndingWith("it has none");
  }
}
