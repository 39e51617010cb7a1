package org.incknap.engine.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.Solution;
import org.incknap.model.StopReason;
import org.incknap.solve.IncKnap;
import org.incknap.testing.Scripted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Engines that misbehave on purpose. */
@Timeout(60)
class SupervisorTest {
  private static final Instance INSTANCE =
      Instance.builder().profits(2, 100).weights(1, 100).capacities(1, 100).build();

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
                  (instance, run) ->
                      assertThat(new Job(new IntegerProgram(), run, 1).seed).isBetween(0, 1 << 30))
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
    assertThat(solution.notes()).contains("The MIP solver gave up with the status ABNORMAL.");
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

  private static Solution supervise(Limits limits, Engine engine) {
    Formulation formulation = new Formulation(INSTANCE);
    IntegerProgram program = formulation.build(() -> false).orElseThrow();
    return IncKnap.solve(
        INSTANCE,
        Scripted.options(
                (instance, run) ->
                    new Supervisor(
                            new Job(program, run, 1), formulation, BoundRounding.TOLERANT, run)
                        .run(engine))
            .withLimits(limits));
  }
}
