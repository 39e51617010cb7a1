package org.incknap.engine.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.incknap.engine.mip.model.Formulation;
import org.incknap.engine.mip.model.IntegerProgram;
import org.incknap.engine.run.Listeners;
import org.incknap.engine.run.Referee;
import org.incknap.engine.run.Run;
import org.incknap.engine.run.Settings;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.Plan;
import org.incknap.model.Progress;
import org.incknap.model.Solution;
import org.incknap.model.StopReason;
import org.incknap.solve.IncKnap;
import org.incknap.testing.Scripted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Engines that misbehave on purpose. */
@Timeout(60)
class SupervisorTest {
  private static final Instance INSTANCE =
      Instance.builder().profits(2, 100).weights(1, 100).capacities(1, 100).build();

  private final List<Progress> claims = new ArrayList<>();

  @Test
  void leavesBehindAnEngineThatIgnoresItsLimitAndKeepsItsPlan() {
    Semaphore release = new Semaphore(0);
    Solution solution =
        supervise(
            Scripted.AMPLE.withTime(Duration.ofMillis(20)),
            job -> {
              job.reportSolution(x -> x % 2 == 0 ? 1 : 0);
              release.acquireUninterruptibly();
              return new Engine.Outcome(StopReason.FINISHED, 0);
            });
    release.release();
    assertThat(solution.value()).isEqualTo(4);
    assertThat(solution.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
    assertThat(solution.notes()).anyMatch(note -> note.contains("did not stop"));
  }

  @Test
  void anInterruptCancelsTheEngineAndWaitsForItsPlan() {
    Thread solving = Thread.currentThread();
    Semaphore cancelled = new Semaphore(0);
    Solution solution =
        supervise(
            Scripted.AMPLE,
            job -> {
              job.onCancel(cancelled::release);
              solving.interrupt();
              cancelled.acquireUninterruptibly();
              job.reportSolution(x -> x == 3 ? 1 : 0);
              return new Engine.Outcome(StopReason.TIME_LIMIT, 0);
            });
    assertThat(Thread.interrupted()).isTrue();
    assertThat(solution.value()).isEqualTo(100);
    assertThat(solution.stopReason()).isEqualTo(StopReason.INTERRUPTED);
  }

  @Test
  void everySeedLeavesAnEngineRoomToAddToIt() {
    for (long seed : new long[] {-1, Integer.MAX_VALUE, Long.MIN_VALUE, Long.MAX_VALUE}) {
      IncKnap.solve(
          INSTANCE,
          Scripted.options(
                  (instance, run) -> assertThat(job(instance, run).seed).isBetween(0, 1 << 30))
              .withSeed(seed));
    }
  }

  @Test
  void ignoresBoundsThatSayNothing() {
    Solution solution =
        supervise(
            Scripted.AMPLE,
            job -> {
              for (double bound : new double[] {Double.NaN, 1 / 0.0, -1 / 0.0, 1e20, -1e20}) {
                job.reportBound(bound);
              }
              return new Engine.Outcome(job.giveUp("ABNORMAL"), 0);
            });
    assertThat(solution.bound()).isGreaterThanOrEqualTo(100);
    assertThat(solution.notes()).contains("It gave up with the status ABNORMAL.");
  }

  @Test
  void runningOutOfHeapIsALimitAndOtherFailuresAreFaults() {
    Engine greedy =
        job -> {
          throw new OutOfMemoryError();
        };
    assertThat(supervise(Scripted.AMPLE, greedy).stopReason()).isEqualTo(StopReason.MEMORY_LIMIT);
    Engine broken =
        job -> {
          throw new UnsatisfiedLinkError("no such function");
        };
    assertThatIllegalStateException()
        .isThrownBy(() -> supervise(Scripted.AMPLE, broken))
        .withMessageContaining("no such function");
  }

  @Test
  void saysNothingOfWhatAnAbandonedEngineFound() {
    Semaphore release = new Semaphore(0);
    Solution solution =
        supervise(
            Scripted.AMPLE.withTime(Duration.ofMillis(20)),
            job -> {
              release.acquireUninterruptibly();
              return new Engine.Outcome(StopReason.FINISHED, 0);
            });
    release.release();
    assertThat(solution.notes())
        .singleElement()
        .asString()
        .contains("did not stop", "had reported no plan by then");
    assertThat(claims).isEmpty();
  }

  /** The plan is worth 10^12. */
  @ParameterizedTest
  @CsvSource({
    "FINISHED,   1000000000000, 1000000000000, closed the gap within its own tolerance",
    "FINISHED,   1000000000500, 1000000000000, closed the gap within its own tolerance",
    "FINISHED,    999999999500, 1000000000000, closed the gap within its own tolerance",
    "TIME_LIMIT, 1000000000500, 1000000000500, 'not proved, is 1000000000500'",
    "FINISHED,   1010000000000, 1010000000000, 'not proved, is 1010000000000'",
    "FINISHED,    990000000000,              , is wrong"
  })
  void aBoundThatIsNotTrustedIsAClaim(StopReason reason, double own, Long claimed, String note) {
    Instance instance = INSTANCE.toBuilder().profits(20_000_000_000L, 1_000_000_000_000L).build();
    Engine engine =
        job -> {
          job.reportSolution(x -> x == 3 ? 1 : 0);
          job.reportBound(own);
          return new Engine.Outcome(reason, 0);
        };
    Solution solution = supervise(instance, BoundRounding.DISTRUST, Scripted.AMPLE, engine);
    assertThat(solution.isOptimal()).isFalse();
    assertThat(claims.stream().map(Progress::bound).findFirst())
        .isEqualTo(Optional.ofNullable(claimed));
    assertThat(solution.notes()).last().asString().contains(note);
  }

  @Test
  void repairsAnOverfullPlanWithinTheConditions() {
    Instance instance =
        Instance.builder()
            .profits(1, 9, 5, 1)
            .weights(4, 4, 4, 0)
            .capacities(11, 12)
            .build()
            .with(more -> more.require(0).latest(0, 0).prerequisite(1, 0).earning(3, 1, 50));
    Engine overfilling =
        job -> {
          job.reportSolution(x -> x == 3 ? 0 : 1);
          return new Engine.Outcome(StopReason.FINISHED, 0);
        };
    assertThat(supervise(instance, BoundRounding.DISTRUST, Scripted.AMPLE, overfilling).plan())
        .isEqualTo(Plan.of(0, 0, 1, 1));
  }

  private Solution supervise(Limits limits, Engine engine) {
    return supervise(INSTANCE, BoundRounding.TOLERANT, limits, engine);
  }

  private Solution supervise(
      Instance instance, BoundRounding rounding, Limits limits, Engine engine) {
    Settings settings = new Settings("scripted", limits, 0, 1, Map.of());
    Referee run =
        new Referee(
            instance,
            settings,
            new Listeners(progress -> {}, claims::add, null),
            System.nanoTime());
    PeerReports reports = new PeerReports("It", instance, rounding, run);
    new Supervisor(job(instance, run), reports, run).run(engine);
    reports.noteClaim();
    Solution.Effort effort = new Solution.Effort(0, 0, 0, 0, 0);
    return new Solution(
        run.plan(), run.value(), run.bound(), run.stopReason(), true, effort, run.notes());
  }

  private static Job job(Instance instance, Run run) {
    Formulation formulation = new Formulation(instance);
    IntegerProgram program = formulation.build(() -> false).orElseThrow();
    return new Job(formulation, program, run, 1, Optional.empty());
  }
}
