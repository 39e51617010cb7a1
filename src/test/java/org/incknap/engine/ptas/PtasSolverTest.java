package org.incknap.engine.ptas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.incknap.generate.Families;
import org.incknap.generate.Recipe;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.Solution;
import org.incknap.model.StopReason;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.incknap.testing.BruteForce;
import org.incknap.testing.Scripted;
import org.incknap.testing.SmallInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PtasSolverTest {
  private static final Options PTAS = Options.DEFAULT.withSolver("ptas").withLimits(Scripted.AMPLE);
  private static final Options UNCERTIFIED = PTAS.withParameter("certificate", "false");

  @ParameterizedTest
  @ValueSource(doubles = {0.9, 0.5, 0.1, 0.01, Double.MIN_VALUE})
  void provesEpsilonWithoutTheCertificate(double epsilon) {
    for (int seed = 0; seed < 400; seed++) {
      Instance instance = SmallInstances.modular(seed, 11, 5);
      Solution solution = solve(instance, UNCERTIFIED, Scripted.AMPLE.withEpsilon(epsilon));
      assertThat(BruteForce.optimum(instance))
          .as("seed " + seed)
          .isBetween(solution.value(), solution.bound());
      assertThat(solution.gap()).as("seed " + seed).isLessThanOrEqualTo(epsilon);
      assertThat(solution.notes()).isEmpty();
    }
  }

  @Test
  void epsilonIsOneTenthUnlessGiven() {
    Instance trap = Instance.builder().profits(2, 100).weights(1, 100).capacities(1, 100).build();
    assertThat(IncKnap.solve(trap, PTAS).value()).isEqualTo(100);
    assertThat(PTAS.solver().ratio(trap, PTAS)).isEqualTo(0.9);
    Solution solution = IncKnap.solve(correlated(40), UNCERTIFIED);
    assertThat(solution.stopReason()).isEqualTo(StopReason.EPSILON);
    assertThat(solution.gap()).isLessThanOrEqualTo(0.1);
  }

  /** A grid of profits that ends too early, as first published, packs only 3 of these. */
  @Test
  void packsManyUnitItems() {
    long[] ones = LongStream.generate(() -> 1).limit(20).toArray();
    Instance instance = Instance.builder().profits(ones).weights(ones).capacities(20).build();
    assertThat(IncKnap.solve(instance, UNCERTIFIED).value()).isEqualTo(20);
    // With J = 5 the ladder ends at 5 + floor(15 * 3/5).
    assertThat(solve(instance, UNCERTIFIED, Scripted.AMPLE.withEpsilon(0.5)).value()).isEqualTo(14);
  }

  @Test
  void theCertificateSparesTheProgram() {
    Solution solution = solve(correlated(5000), PTAS, Scripted.AMPLE.withEpsilon(0.01));
    assertThat(solution.stopReason()).isEqualTo(StopReason.EPSILON);
    assertThat(solution.effort().work()).isLessThan(200_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lognormal", "log-uniform", "pareto", "round", "powers"})
  void theCertificateHoldsOnSpreadWeights(String weights) {
    for (int seed = 0; seed < 12; seed++) {
      Recipe recipe =
          Recipe.of("proportional", 20 + 10 * seed, 5 + 4 * (seed % 5), seed)
              .with("weights", weights);
      Solution solution =
          solve(Families.generate(recipe), PTAS, Scripted.AMPLE.withWork(20_000_000));
      assertThat(solution.gap()).as("seed " + seed).isLessThanOrEqualTo(0.1);
    }
  }

  @Test
  void saysWhenACapLeftEpsilonOpen() {
    Limits tight = Scripted.AMPLE.withEpsilon(1e-6);
    Solution memory = solve(correlated(60), UNCERTIFIED, tight.withMemoryBytes(200_000));
    Solution work = solve(correlated(60), PTAS, tight.withWork(100_000));
    assertThat(memory.stopReason()).isEqualTo(StopReason.MEMORY_LIMIT);
    assertThat(work.stopReason()).isEqualTo(StopReason.WORK_LIMIT);
    for (Solution solution : new Solution[] {memory, work}) {
      assertThat(solution.gap()).isBetween(1e-6, 0.1);
      assertThat(solution.notes())
          .singleElement()
          .asString()
          .startsWith("Epsilon 0.000001 was not established");
    }
  }

  @Test
  void refusesAnUnclearCertificateParameter() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> IncKnap.solve(correlated(3), PTAS.withParameter("certificate", "nope")))
        .withMessageContaining("true or false, not 'nope'");
  }

  private static Solution solve(Instance instance, Options options, Limits limits) {
    return IncKnap.solve(instance, options.withLimits(limits));
  }

  private static Instance correlated(int size) {
    long[] weights = new Random(size).longs(size, 1, 1000).toArray();
    return Instance.builder()
        .weights(weights)
        .profits(Arrays.stream(weights).map(weight -> weight + 100).toArray())
        .capacities(LongStream.rangeClosed(1, 10).map(t -> t * size * 25).toArray())
        .build();
  }
}
