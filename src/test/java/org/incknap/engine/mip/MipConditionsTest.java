package org.incknap.engine.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.incknap.engine.mip.model.Formulation;
import org.incknap.engine.mip.model.Magnitudes;
import org.incknap.model.DrawnConditions;
import org.incknap.model.DrawnResources;
import org.incknap.model.ImpossibleConditionsException;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.NoPlanFoundException;
import org.incknap.model.Progress;
import org.incknap.model.Resource;
import org.incknap.model.Solution;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.incknap.solve.Solvers;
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

  @ParameterizedTest
  @EnumSource(Backend.class)
  void agreesWithBruteForceUnderResources(Backend backend) {
    assumeTrue(MipSolver.SCIP.refusal(SmallInstances.modular(1, 1, 1)).isEmpty());
    Options options = Options.DEFAULT.withSolver(backend.solverName).withLimits(Scripted.AMPLE);
    int exact = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      DrawnResources drawn = new DrawnResources(seed, 5);
      Instance instance = drawn.ifBuilt().filter(MipSolver.SCIP::acceptsSubmodular).orElse(null);
      if (instance == null || Solvers.named(backend.solverName).refusal(instance).isPresent()) {
        continue;
      }
      Formulation formulation = new Formulation(instance);
      assertThat(formulation.entries())
          .isGreaterThanOrEqualTo(formulation.build(() -> false).orElseThrow().entries());
      OptionalLong optimum = drawn.optimum();
      if (optimum.isEmpty()) {
        assertThatThrownBy(() -> IncKnap.solve(instance, options), "seed %d", seed)
            .isInstanceOf(ImpossibleConditionsException.class);
        continue;
      }
      Solution solution = IncKnap.solve(instance, options);
      assertThat(drawn.value(solution.plan())).as("seed " + seed).hasValue(solution.value());
      assertThat(solution.bound()).as("seed " + seed).isGreaterThanOrEqualTo(optimum.getAsLong());
      Magnitudes numbers = Magnitudes.of(instance);
      if (backend == Backend.CP_SAT
          || (numbers.totalWeight() < 1e5 && numbers.totalEarning() < 1e6)) {
        assertThat(solution.value()).as("seed " + seed).isEqualTo(optimum.getAsLong());
        assertThat(solution.notes()).as("seed " + seed).noneMatch(note -> note.contains("no plan"));
        exact++;
      }
    }
    assertThat(exact).isGreaterThan(SEEDS / 8);
  }

  /** Three items of 4 fit the total of two budgets of 6, but not the budgets. */
  @ParameterizedTest
  @EnumSource(Backend.class)
  void thatThereIsNoPlanIsProvedOrNotSaid(Backend backend) {
    assumeTrue(MipSolver.SCIP.refusal(SmallInstances.modular(1, 1, 1)).isEmpty());
    Resource budget = Resource.named("budget").limit(6).use(0, 4).use(1, 4).use(2, 4).build();
    Instance instance =
        Instance.builder()
            .profits(1, 2, 3)
            .weights(0, 0, 0)
            .capacities(0, 0)
            .build()
            .with(more -> more.require(0).require(1).require(2).resource(budget));
    Options options = Options.DEFAULT.withSolver(backend.solverName);
    assertThatThrownBy(() -> IncKnap.solve(instance, options.withLimits(Scripted.AMPLE)))
        .isInstanceOf(ImpossibleConditionsException.class);
    Limits noTime = Limits.DEFAULT.withTime(Duration.ZERO);
    assertThatThrownBy(() -> IncKnap.solve(instance, options.withLimits(noTime)))
        .isInstanceOf(NoPlanFoundException.class);
  }
}
