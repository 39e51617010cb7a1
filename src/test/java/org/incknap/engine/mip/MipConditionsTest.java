package org.incknap.engine.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import org.incknap.engine.mip.model.Magnitudes;
import org.incknap.model.DrawnConditions;
import org.incknap.model.Instance;
import org.incknap.model.Progress;
import org.incknap.model.Solution;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.incknap.testing.Scripted;
import org.incknap.testing.SmallInstances;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(600)
class MipConditionsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 400);

  @ParameterizedTest
  @EnumSource(Backend.class)
  void agreesWithBruteForceUnderEveryMixOfConditionsAndFunctions(Backend backend) {
    assumeTrue(MipSolver.SCIP.refusal(SmallInstances.modular(1, 1, 1)).isEmpty());
    Options options = Options.DEFAULT.withSolver(backend.solverName).withLimits(Scripted.AMPLE);
    int proved = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      DrawnConditions drawn = new DrawnConditions(seed, 7);
      Instance instance = drawn.ifPossible().filter(MipSolver.SCIP::acceptsSubmodular).orElse(null);
      if (instance == null) {
        continue;
      }
      List<Progress> claims = new ArrayList<>();
      // The warm start's own plan could hide a wrong model, so most runs have none.
      String start = seed % 7 == 0 ? "greedy" : "none";
      Solution solution =
          IncKnap.solve(
              instance, options.withParameter("warm-start", start).withClaimListener(claims::add));
      long optimum = drawn.optimum().orElseThrow();
      assertThat(drawn.value(solution.plan())).as("seed " + seed).hasValue(solution.value());
      assertThat(solution.bound()).as("seed " + seed).isGreaterThanOrEqualTo(optimum);
      Magnitudes numbers = Magnitudes.of(instance);
      if (backend == Backend.CP_SAT
          || (numbers.totalWeight() < 1e5 && numbers.totalEarning() < 1e6)) {
        assertThat(solution.value()).as("seed " + seed).isEqualTo(optimum);
        assertThat(claims).as("seed " + seed).allMatch(claim -> claim.bound() == optimum);
        proved += solution.isOptimal() ? claims.size() : 0;
      }
    }
    assertThat(proved).isGreaterThan(SEEDS / 8);
  }
}
