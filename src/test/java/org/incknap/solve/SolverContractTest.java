package org.incknap.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.incknap.engine.Algorithms;
import org.incknap.engine.run.Algorithm;
import org.incknap.engine.run.RefusedException;
import org.incknap.model.DrawnConditions;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.Progress;
import org.incknap.model.Solution;
import org.incknap.model.StopReason;
import org.incknap.solve.ContractCases.Case;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every registered solver to what it states. A new solver joins by being registered. */
@ParameterizedClass(name = "{0}")
@MethodSource("solvers")
@Timeout(300)
class SolverContractTest {
  private static final Limits AMPLE = Limits.DEFAULT.withTime(Duration.ofHours(1));
  private static final int MIP_SHARE = 25;

  private final Solver solver;
  private final boolean mip;

  SolverContractTest(Solver solver) {
    this.solver = solver;
    mip = Algorithms.named(solver.name()).filter(Algorithm::isPeer).isPresent();
  }

  static Stream<Named<Solver>> solvers() {
    return Solvers.all().stream().map(solver -> Named.of(solver.name(), solver));
  }

  @BeforeEach
  void skipMipSolversOnAPlatformWithoutOrTools() {
    assumeTrue(!mip || solver.refusal(ContractCases.hard(1)).isEmpty());
  }

  @Test
  void describesItself() {
    assertThat(solver.name()).matches("[a-z0-9]+(-[a-z0-9]+)*");
    assertThat(solver.guarantee()).isNotBlank().doesNotContain("\n");
  }

  @Test
  void meetsItsRatioOnModularInstances() {
    checkRatio(sample(ContractCases.MODULAR, 1), AMPLE);
    checkRatio(sample(ContractCases.ALL_FIT_FIRST, 1), AMPLE);
    checkRatio(ContractCases.edges(), AMPLE);
  }

  @Test
  void meetsItsRatioAfterTheReduction() {
    checkRatio(sample(ContractCases.ALL_OR_NOTHING, 1), AMPLE);
  }

  @Test
  void losesNoMoreThanEpsilonByStoppingEarly() {
    checkRatio(sample(ContractCases.MODULAR, 7), AMPLE.withEpsilon(0.01));
    checkRatio(sample(ContractCases.MODULAR, 11), AMPLE.withEpsilon(0.3));
  }

  @Test
  void solvesOrRefusesSubmodularInstances() {
    List<Case> accepted = new ArrayList<>();
    List<Case> refused = new ArrayList<>();
    for (Case given : ContractCases.SUBMODULAR) {
      (solver.acceptsSubmodular(given.instance()) ? accepted : refused).add(given);
    }
    for (Case given : refused.stream().limit(8).toList()) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> IncKnap.solve(given.instance(), options(AMPLE)))
          .withMessageContainingAll(solver.name(), "all-or-nothing", "greedy");
    }
    if (!accepted.isEmpty()) {
      checkRatio(sample(accepted, 1), AMPLE);
    }
  }

  @Test
  void meetsConditionsOrRefusesThem() {
    int checked = 0;
    for (long seed = 0; seed < (mip ? 20 : 150); seed++) {
      DrawnConditions drawn = new DrawnConditions(seed, 6);
      if (drawn.ifPossible().isEmpty()) {
        continue;
      }
      Instance instance = drawn.build();
      try {
        Solution solution = IncKnap.solve(instance, options(AMPLE.withWork(2_000_000)));
        assertThat(drawn.value(solution.plan())).as("seed " + seed).hasValue(solution.value());
        assertThat(drawn.optimum().getAsLong())
            .as("seed " + seed)
            .isBetween(solution.value(), solution.bound());
        checked++;
      } catch (RefusedException refusal) {
        assertThat(refusal).hasMessageContaining(solver.name());
      }
    }
    if (solver.acceptsConditions(ContractCases.hard(2).with(more -> more.require(0)))) {
      assertThat(checked).isGreaterThan(mip ? 3 : 50);
    }
  }

  @Test
  void repeatsItselfOnSeveralThreads() {
    assumeFalse(mip, "the peers' own threads race");
    Options options = options(tight().withWork(8_000_000)).withThreads(3);
    assertThat(solveFeasibly(hard(), options))
        .usingRecursiveComparison()
        .ignoringFields("effort.seconds")
        .isEqualTo(solveFeasibly(hard(), options));
  }

  @Test
  void staysValidUnderEveryLimit() {
    List<Case> cases = new ArrayList<>(sample(ContractCases.MODULAR, 7));
    cases.addAll(sample(ContractCases.ALL_OR_NOTHING, 7));
    sample(ContractCases.SUBMODULAR, 7).stream()
        .filter(given -> solver.acceptsSubmodular(given.instance()))
        .forEach(cases::add);
    for (Case given : runnable(cases)) {
      check(given, AMPLE.withTime(Duration.ZERO));
      check(given, AMPLE.withTime(Duration.ofNanos(50_000)));
      for (long amount : new long[] {1, 100, 2000}) {
        check(given, AMPLE.withWork(amount - 1));
        check(given, AMPLE.withMemoryBytes(amount).withWork(200_000));
      }
    }
  }

  @Test
  void stopsAtTheTimeLimit() {
    for (Duration limit : List.of(Duration.ZERO, Duration.ofMillis(100))) {
      Solution solution = solveFeasibly(hard(), options(tight().withTime(limit)));
      assertThat(solution.stopReason())
          .isIn(StopReason.TIME_LIMIT, StopReason.FINISHED, StopReason.PROVED);
      // Only tells a solver that ignores its limit from one on a busy machine.
      assertThat(solution.effort().seconds()).isLessThan(20);
    }
  }

  @Test
  void stopsWhenInterruptedAndKeepsTheFlag() {
    Thread.currentThread().interrupt();
    Solution solution;
    boolean flagKept;
    try {
      solution = IncKnap.solve(hard(), options(tight()));
    } finally {
      flagKept = Thread.interrupted();
    }
    assertThat(flagKept).isTrue();
    assertThat(solution.value()).isEqualTo(trueValue(hard(), solution));
    assertThat(solution.stopReason())
        .isIn(StopReason.INTERRUPTED, StopReason.FINISHED, StopReason.PROVED);
  }

  @Test
  void stopsWhenInterruptedFromAnotherThread() throws InterruptedException, ExecutionException {
    Options options = options(tight());
    FutureTask<Solution> run = new FutureTask<>(() -> solveFeasibly(hard(), options));
    Thread solving = new Thread(run);
    solving.start();
    solving.join(100);
    solving.interrupt();
    assertThat(run.get().stopReason())
        .isIn(StopReason.INTERRUPTED, StopReason.FINISHED, StopReason.PROVED);
  }

  @Test
  void repeatsItselfUnderAWorkLimit() {
    Instance instance = mip ? ContractCases.hard(2) : hard();
    Options options = options(tight().withWork(300_000)).withSeed(5);
    Solution first = solveFeasibly(instance, options);
    Solution second = solveFeasibly(instance, options);
    assertThat(second).usingRecursiveComparison().ignoringFields("effort.seconds").isEqualTo(first);
    assertThat(first.stopReason())
        .isIn(StopReason.WORK_LIMIT, StopReason.FINISHED, StopReason.PROVED);
    assertThat(first.effort().work()).isLessThan(mip ? 100_000_000 : 600_000);
  }

  @Test
  void staysWithinItsLimitsOnAwkwardNumbers() {
    Limits limits = tight().withMemoryBytes(mip ? 64 << 20 : 1 << 20).withWork(2_000_000);
    for (Instance instance : ContractCases.awkward(mip ? 40 : 1000, 2)) {
      Solution solution = solveFeasibly(instance, options(limits));
      Solution greedy = IncKnap.solve(instance, Options.DEFAULT.withSolver("greedy"));
      assertThat(solution.value()).isPositive().isLessThanOrEqualTo(greedy.bound());
      assertThat(solution.bound()).isGreaterThanOrEqualTo(greedy.value());
    }
  }

  private void checkRatio(List<Case> cases, Limits limits) {
    int unrated = 0;
    for (Case given : runnable(cases)) {
      double stated = solver.ratio(given.instance(), options(limits));
      assertThat(stated).as(given.name()).isBetween(0.0, 1.0);
      // Without a ratio only validity is at stake, so most such runs can be short.
      if (stated == 0 && !mip && unrated++ % 20 != 0) {
        check(given, limits.withWork(20_000));
        continue;
      }
      Solution solution = check(given, limits);
      double ratio = Math.min(stated, 1 - limits.epsilon());
      long least = ratio == 1 ? given.optimum() : (long) (ratio * given.optimum() * (1 - 1e-14));
      assertThat(solution.value()).as(given.name()).isGreaterThanOrEqualTo(least);
      assertThat(solution.stopReason())
          .as(given.name())
          .isIn(StopReason.PROVED, StopReason.EPSILON, StopReason.FINISHED);
    }
  }

  private Solution check(Case given, Limits limits) {
    List<Progress> trace = new ArrayList<>();
    Solution solution;
    try {
      solution = solveFeasibly(given.instance(), options(limits).withListener(trace::add));
    } catch (RuntimeException e) {
      throw new AssertionError(given.name(), e);
    }
    trace.add(new Progress(0, solution.value(), solution.bound()));
    for (Progress progress : trace) {
      assertThat(given.optimum()).as(given.name()).isBetween(progress.value(), progress.bound());
    }
    return solution;
  }

  private static Solution solveFeasibly(Instance instance, Options options) {
    Solution solution = IncKnap.solve(instance, options);
    assertThat(solution.value()).isEqualTo(trueValue(instance, solution));
    assertThat(solution.stopReason() == StopReason.PROVED).isEqualTo(solution.isOptimal());
    return solution;
  }

  /** By the definition, without the library's evaluator. */
  private static long trueValue(Instance instance, Solution solution) {
    long value = 0;
    for (int t = 0; t < instance.periods(); t++) {
      int period = t;
      int[] held =
          IntStream.range(0, instance.size())
              .filter(i -> solution.plan().period(i) >= 0 && solution.plan().period(i) <= period)
              .toArray();
      assertThat(Arrays.stream(held).mapToLong(instance::weight).sum())
          .isLessThanOrEqualTo(instance.capacity(t));
      value += instance.delta(t) * instance.function().value(held);
    }
    return value;
  }

  /** A solver may refuse some cases, but not so many that the test is empty. */
  private List<Case> runnable(List<Case> cases) {
    List<Case> accepted =
        cases.stream().filter(given -> solver.refusal(given.instance()).isEmpty()).toList();
    assertThat(accepted).hasSizeGreaterThan(cases.size() / 4);
    return accepted;
  }

  private List<Case> sample(List<Case> cases, int every) {
    int step = mip ? every * MIP_SHARE : every;
    return IntStream.range(0, cases.size())
        .filter(k -> k % step == 0)
        .mapToObj(cases::get)
        .toList();
  }

  private Instance hard() {
    Instance manyPeriods = ContractCases.hard(30);
    return solver.refusal(manyPeriods).isEmpty() ? manyPeriods : ContractCases.hard(2);
  }

  /** An epsilon too small to end a run, for solvers that assume one when none is given. */
  private static Limits tight() {
    return AMPLE.withEpsilon(1e-15);
  }

  private Options options(Limits limits) {
    return Options.DEFAULT.withSolver(solver).withLimits(limits);
  }
}
