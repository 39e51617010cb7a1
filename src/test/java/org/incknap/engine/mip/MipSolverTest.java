package org.incknap.engine.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.incknap.engine.mip.model.Formulation;
import org.incknap.engine.mip.model.IntegerProgram;
import org.incknap.generate.Families;
import org.incknap.generate.Recipe;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.Plan;
import org.incknap.model.Progress;
import org.incknap.model.Solution;
import org.incknap.model.StopReason;
import org.incknap.oracle.GraphicMatroid;
import org.incknap.oracle.SmallFunctions;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.incknap.testing.BruteForce;
import org.incknap.testing.Scripted;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(300)
class MipSolverTest {
  private static final Instance TRAP =
      Instance.builder().profits(2, 100).weights(1, 100).capacities(1, 100).build();

  @BeforeAll
  static void skipOnAPlatformWithoutOrTools() {
    assumeTrue(MipSolver.SCIP.refusal(TRAP).isEmpty());
  }

  @ParameterizedTest
  @EnumSource(Backend.class)
  void provesWhatTheLpBoundCannot(Backend backend) {
    for (String threads : new String[] {"1", "2"}) {
      Solution solution = IncKnap.solve(TRAP, options(backend).withParameter("threads", threads));
      assertThat(solution.value()).isEqualTo(100);
      assertThat(solution.bound()).isEqualTo(100);
      assertThat(solution.notes()).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(Backend.class)
  void returnsItsPlanAtTheTimeLimit(Backend backend) {
    Solution solution;
    // A busy machine may need longer for the first plan.
    Duration limit = Duration.ofMillis(150);
    do {
      limit = limit.multipliedBy(2);
      solution = solve(correlated(60, 12, 1000, 1), backend, Scripted.AMPLE.withTime(limit));
    } while (solution.value() == 0 && limit.toSeconds() < 10);
    assertThat(solution.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
    assertThat(solution.value()).isPositive();
  }

  /** Unguarded, CP-SAT 9.15 claims a wrong optimum on some of these, and the others overfill. */
  @ParameterizedTest
  @EnumSource(Backend.class)
  void givesNoFalseProofOnLargeNumbers(Backend backend) {
    for (int seed = 0; seed < (backend == Backend.CP_SAT ? 150 : 15); seed++) {
      Instance instance = correlated(7, 3, 10_000_000_000L, seed);
      List<Progress> claims = new ArrayList<>();
      Solution solution = IncKnap.solve(instance, options(backend).withClaimListener(claims::add));
      assertThat(claims).singleElement().extracting(Progress::bound).isEqualTo(solution.value());
      assertThat(BruteForce.optimum(instance))
          .as("seed " + seed)
          .isBetween(solution.value(), solution.bound());
      if (backend == Backend.CP_SAT) {
        assertThat(solution.isOptimal()).isTrue();
      } else if (!solution.isOptimal()) {
        assertThat(solution.notes()).anyMatch(note -> note.contains("its bound proves nothing"));
      }
    }
  }

  @Test
  void repairsAPlanThatFitsOnlyWithinTolerance() {
    Instance instance =
        Instance.builder()
            .profits(10, 11, 12)
            .weights(10_000_000_000L, 10_000_000_001L, 10_000_000_002L)
            .capacities(30_000_000_002L)
            .build();
    Solution solution = solve(instance, Backend.SCIP, Scripted.AMPLE);
    assertThat(solution.plan().items()).hasSize(2);
    assertThat(solution.notes()).anyMatch(note -> note.contains("it was repaired"));
  }

  @Test
  void boundsAllowForTheTolerance() {
    assertThat(BoundRounding.TOLERANT.toInteger(827.9999996)).isEqualTo(828);
    assertThat(BoundRounding.TOLERANT.toInteger(828.4)).isEqualTo(828);
    assertThat(BoundRounding.TOLERANT.toInteger(1e9)).isEqualTo(1_000_000_100);
    assertThat(BoundRounding.TOLERANT.toInteger(1e20)).isEqualTo(Long.MAX_VALUE);
    assertThat(BoundRounding.EXACT.toInteger(1e14)).isEqualTo(100_000_000_000_000L);
    long beyondDoubles = (1L << 60) + 100;
    assertThat(BoundRounding.EXACT.toInteger((double) beyondDoubles)).isGreaterThan(beyondDoubles);
    assertThat(BoundRounding.DISTRUST.toInteger(0)).isEqualTo(Long.MAX_VALUE);
  }

  @ParameterizedTest
  @EnumSource(Backend.class)
  void doesNotBuildAModelBeyondTheMemoryCap(Backend backend) {
    Instance instance = correlated(50_000, 50_000, 1000, 1);
    Solution solution = solve(instance, backend, Scripted.AMPLE.withMemoryBytes(Long.MAX_VALUE));
    assertThat(solution.stopReason()).isEqualTo(StopReason.MEMORY_LIMIT);
    assertThat(solution.notes().get(0)).contains("not built", "2500000000 variables");
    assertThat(solution.bound())
        .isEqualTo(IncKnap.solve(instance, Options.DEFAULT.withSolver("greedy")).bound());
  }

  @Test
  void refusesWhatItCannotTake() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> IncKnap.solve(TRAP, options(Backend.SCIP).withParameter("threads", "0")))
        .withMessageContaining("from 1 to 64, not '0'");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> IncKnap.solve(TRAP, options(Backend.SCIP).withParameter("warm-start", "1")))
        .withMessageContaining("none or greedy, not '1'");
    Instance heavy = TRAP.toBuilder().weights(1L << 61, 1).capacities(1, 1L << 61).build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solve(heavy, Backend.CP_SAT, Scripted.AMPLE))
        .withMessageContaining("within 2^61");
  }

  @ParameterizedTest
  @EnumSource(Backend.class)
  void takesHugeWeightsBesideSmallCapacities(Backend backend) {
    long huge = 2_000_000_000_000_000L;
    Instance instance =
        Instance.builder()
            .profits(5, 1)
            .weights(huge, huge / 2)
            .capacities(0, huge / 2, huge)
            .build();
    assertThat(solve(instance, backend, Scripted.AMPLE).value()).isEqualTo(5);
  }

  /** SCIP's presolve would spend 480 MB on this row, and then stop at the cap without a plan. */
  @Test
  void scipFindsAPlanForALongKnapsackWithinTheDefaultMemoryCap() {
    long[] weights = new Random(1).longs(1100, 50, 150).toArray();
    Instance instance =
        Instance.builder()
            .weights(weights)
            .profits(Arrays.stream(weights).map(weight -> weight + weight % 7).toArray())
            .capacities(55_000)
            .build();
    Solution solution = solve(instance, Backend.SCIP, Scripted.AMPLE);
    assertThat(solution.isOptimal()).isTrue();
  }

  /** At a gap of 90 % a solver is content with any good plan, and returns the one it was given. */
  @ParameterizedTest
  @EnumSource(Backend.class)
  void anEngineIsHandedTheStart(Backend backend) {
    for (String family : List.of("weak", "coverage", "laminar")) {
      Recipe recipe = Recipe.of(family, 40, 4, 1);
      Instance instance =
          Families.generate(
              switch (family) {
                case "coverage" -> recipe.with("overlap", "0.5");
                case "laminar" -> recipe.with("mixed", "true");
                default -> recipe;
              });
      Options quickly = Options.DEFAULT.withLimits(Limits.DEFAULT.withWork(3_000_000));
      Solution start = IncKnap.solve(instance, quickly);
      Formulation formulation = new Formulation(instance);
      IntegerProgram program = formulation.build(() -> false).orElseThrow();
      List<Long> own = new ArrayList<>();
      Scripted engine =
          new Scripted(
              (given, run) -> {
                Job job = new Job(formulation, program, run, 1, Optional.of(start.plan()));
                backend.load().solve(job);
                for (Job.Event event : job.events) {
                  if (event instanceof Job.Incumbent found) {
                    own.add(Evaluation.of(instance, formulation.plan(found.ones())).value());
                  }
                }
              });
      IncKnap.solve(TRAP, engine.within(Scripted.AMPLE.withEpsilon(0.9)));
      assertThat(own).as(family).anyMatch(value -> value >= start.value());
    }
  }

  /** The start is a poor one, and the best that its own items allow is no bound on the others. */
  @ParameterizedTest
  @EnumSource(Backend.class)
  void aStartNeverLowersTheBound(Backend backend) {
    Instance cliqueAndBridge =
        Instance.builder()
            .function(
                new GraphicMatroid(
                    new long[] {1, 2, 3, 4, 5, 6, 100},
                    new int[] {0, 0, 0, 1, 1, 2, 4},
                    new int[] {1, 2, 3, 2, 3, 3, 5}))
            .weights(1, 1, 1, 1, 1, 1, 6)
            .capacities(6)
            .build();
    Plan clique = Plan.inOrder(cliqueAndBridge, 0, 1, 2, 3, 4, 5);
    Solution solution = IncKnap.solve(cliqueAndBridge, options(backend).withStart(clique));
    assertThat(List.of(solution.value(), solution.bound())).containsOnly(100L);
    for (int seed = 0; seed < Integer.getInteger("seeds", 40); seed++) {
      Instance instance = SmallFunctions.mixed(seed, 9);
      if (MipSolver.SCIP.acceptsSubmodular(instance)) {
        Plan start = Plan.inOrder(instance, IntStream.range(0, instance.size()).toArray());
        Limits limits = Scripted.AMPLE.withEpsilon(seed % 5 * 0.1);
        assertThat(
                IncKnap.solve(instance, options(backend).withStart(start).withLimits(limits))
                    .bound())
            .as("seed " + seed)
            .isGreaterThanOrEqualTo(BruteForce.optimum(instance));
      }
    }
  }

  @Test
  void aStartIsFeasibleAndLeavesNoIntegerVariableOpen() {
    for (int seed = 0; seed < 300; seed++) {
      Instance instance = SmallFunctions.mixed(seed, 12);
      if (!MipSolver.SCIP.acceptsSubmodular(instance)) {
        continue;
      }
      Plan plan = Plan.inOrder(instance, IntStream.range(0, instance.size()).toArray());
      Formulation formulation = new Formulation(instance);
      IntegerProgram program = formulation.build(() -> false).orElseThrow();
      int[] start = formulation.start(plan).toIntArray();
      assertThat(IntStream.range(start.length, program.variables())).noneMatch(program::isInteger);
      if (start.length < program.variables()) {
        continue;
      }
      for (int row = 0; row < program.rows(); row++) {
        IntStream entries = IntStream.range(program.rowStart(row), program.rowStart(row + 1));
        assertThat(
                entries.mapToLong(at -> program.coefficient(at) * start[program.column(at)]).sum())
            .isLessThanOrEqualTo(program.limit(row));
      }
      assertThat(
              IntStream.range(0, start.length)
                  .mapToLong(x -> program.objective(x) * start[x])
                  .sum())
          .isEqualTo(Evaluation.of(instance, plan).value());
    }
  }

  @Test
  void aGreedyStartIsKeptWhenTheSolverHasNoTime() {
    Instance instance = correlated(60, 12, 1000, 1);
    Options options = options(Backend.SCIP).withLimits(Limits.DEFAULT.withTime(Duration.ZERO));
    assertThat(IncKnap.solve(instance, options).value()).isZero();
    assertThat(IncKnap.solve(instance, options.withParameter("warm-start", "greedy")).value())
        .isEqualTo(IncKnap.solve(instance, Options.DEFAULT.withSolver("greedy")).value());
  }

  @Test
  void cpSatsPortfolioRepeatsItselfUnderAWorkLimit() {
    Options options =
        options(Backend.CP_SAT).withThreads(4).withLimits(Limits.DEFAULT.withWork(5_000_000));
    Instance instance = correlated(30, 5, 1000, 1);
    Solution first = IncKnap.solve(instance, options);
    assertThat(first.value()).isPositive();
    assertThat(IncKnap.solve(instance, options.withThreads(1).withParameter("threads", "4")))
        .usingRecursiveComparison()
        .ignoringFields("effort")
        .isEqualTo(first);
  }

  private static Instance correlated(int size, int periods, long range, long seed) {
    long[] weights = new Random(seed).longs(size, 1, range).toArray();
    long total = Arrays.stream(weights).sum();
    return Instance.builder()
        .weights(weights)
        .profits(Arrays.stream(weights).map(weight -> weight + range / 10).toArray())
        .capacities(LongStream.rangeClosed(1, periods).map(t -> t * total / 2 / periods).toArray())
        .build();
  }

  private static Solution solve(Instance instance, Backend backend, Limits limits) {
    return IncKnap.solve(instance, options(backend).withLimits(limits));
  }

  private static Options options(Backend backend) {
    return Options.DEFAULT.withSolver(backend.solverName).withLimits(Scripted.AMPLE);
  }
}
