package org.incknap.engine.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.stream.LongStream;
import org.incknap.model.Solution;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.incknap.testing.Scripted;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(300)
class MipConditionsTest {
  private static final List<ConditionedCase> CASES =
      LongStream.range(0, Long.getLong("cases", 150)).mapToObj(ConditionedCase::of).toList();

  @ParameterizedTest
  @EnumSource(Backend.class)
  void provesTheOptimumUnderEveryMixOfConditionsAndFunctions(Backend backend) {
    assumeTrue(MipSolver.SCIP.refusal(CASES.get(0).instance()).isEmpty());
    assertThat(CASES).anyMatch(given -> given.optimum() < 0);
    for (int seed = 0; seed < CASES.size(); seed++) {
      // The warm start's own plan and bound could hide a wrong model, so most runs have none.
      Options options =
          Options.DEFAULT
              .withSolver(backend.solverName)
              .withLimits(Scripted.AMPLE)
              .withParameter("warm-start", seed % 5 == 0 ? "greedy" : "none");
      Solution solution = IncKnap.solve(CASES.get(seed).instance(), options);
      assertThat(solution.value())
          .as("seed " + seed)
          .isEqualTo(CASES.get(seed).optimum())
          .isEqualTo(solution.bound());
    }
  }
}
