package org.incknap.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.incknap.generate.Families;
import org.incknap.generate.Recipe;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.Plan;
import org.incknap.model.Progress;
import org.incknap.model.Solution;
import org.incknap.model.StopReason;
import org.incknap.oracle.SetFunction;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.incknap.testing.Scripted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class ParallelTest {
  private static final Instance INSTANCE = Families.generate(Recipe.of("weak", 60, 5, 1));
  private static final Instance TWO =
      Instance.builder().profits(3, 5).weights(2, 2).capacities(3).build();

  @Test
  void theOutcomeDoesNotDependOnWhichWorkerIsSlow() {
    List<List<Long>> first = valuesSeenWithSlowWorker(-1);
    for (int slow = 0; slow < 3; slow++) {
      assertThat(valuesSeenWithSlowWorker(slow)).isEqualTo(first);
    }
    // Worker 2 offers nothing, so whatever it saw came from the others.
    assertThat(Set.copyOf(first.get(2))).hasSizeGreaterThan(2);
  }

  private static List<List<Long>> valuesSeenWithSlowWorker(int slow) {
    List<List<Long>> seen = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    ObjIntConsumer<Run> task =
        (run, worker) -> {
          Random random = new Random(run.settings().seed());
          while (!run.spend(random.nextInt(400_000))) {
            seen.get(worker).add(run.value());
            if (worker == slow) {
              LockSupport.parkNanos(300_000);
            }
            if (worker < 2) {
              int[] order = random.ints(0, INSTANCE.size()).distinct().limit(50).toArray();
              run.offer(Plan.inOrder(INSTANCE, order));
            }
          }
        };
    Solution solution =
        IncKnap.solve(INSTANCE, options(3, Limits.DEFAULT.withWork(60_000_000), task));
    assertThat(solution.stopReason()).isEqualTo(StopReason.WORK_LIMIT);
    assertThat(solution.effort().work()).isBetween(60_000_000L, 61_300_000L);
    seen.get(0).addAll(List.of(solution.value(), solution.effort().work()));
    return seen;
  }

  @Test
  void withoutAWorkLimitAWorkerGoesOnWhileAnotherIsStuck() {
    Semaphore farAhead = new Semaphore(0);
    ObjIntConsumer<Run> task =
        (run, worker) -> {
          while (run.work() < (worker == 0 ? 1_000_000_000 : 10_000_000)) {
            run.spend(10_000);
          }
          if (worker == 0) {
            farAhead.release();
          } else {
            farAhead.acquireUninterruptibly();
          }
        };
    assertThat(IncKnap.solve(TWO, options(2, Scripted.AMPLE, task)).effort().work())
        .isGreaterThan(1_000_000_000);
  }

  @Test
  void onesPlanAndAnothersBoundMakeAProofThatEndsAll() {
    List<Progress> heard = new ArrayList<>();
    Set<Thread> callers = ConcurrentHashMap.newKeySet();
    ObjIntConsumer<Run> task =
        (run, worker) -> {
          if (worker == 1) {
            run.offer(Plan.of(Plan.NEVER, 0));
          } else if (worker == 2) {
            run.offerBound(5);
            return;
          }
          spin(run);
        };
    Options options =
        options(3, Scripted.AMPLE, task)
            .withListener(
                progress -> {
                  callers.add(Thread.currentThread());
                  heard.add(progress);
                });
    assertThat(IncKnap.solve(TWO, options).isOptimal()).isTrue();
    assertThat(callers).containsExactly(Thread.currentThread());
    assertThat(heard.get(heard.size() - 1).gap()).isZero();
  }

  @Test
  void aBoundBelowAnotherWorkersPlanIsAFault() {
    ObjIntConsumer<Run> task =
        (run, worker) -> {
          if (worker == 0) {
            run.offer(Plan.of(Plan.NEVER, 0));
          } else {
            run.offerBound(4);
          }
        };
    assertThatIllegalStateException()
        .isThrownBy(() -> IncKnap.solve(TWO, options(2, Scripted.AMPLE, task)))
        .withMessageContaining("invalid bound");
  }

  @Test
  void aFailureStopsTheOthersAndReachesTheCaller() {
    ObjIntConsumer<Run> task =
        (run, worker) -> {
          if (worker == 1) {
            throw new IllegalStateException("broken");
          }
          spin(run);
        };
    assertThatIllegalStateException()
        .isThrownBy(() -> IncKnap.solve(TWO, options(3, Scripted.AMPLE, task)))
        .withMessage("broken");
  }

  @Test
  void anInterruptStopsEveryWorkerAndIsKept() {
    ObjIntConsumer<Run> task =
        (run, worker) -> {
          if (worker == 0) {
            Thread.currentThread().interrupt();
          }
          spin(run);
        };
    Solution solution = IncKnap.solve(TWO, options(2, Scripted.AMPLE, task));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(solution.stopReason()).isEqualTo(StopReason.INTERRUPTED);
  }

  @Test
  void workersShareTheMemoryCapAndTheClock() {
    long[] shares = new long[4];
    Limits limits = Limits.DEFAULT.withMemoryBytes(4000).withTime(Duration.ofMillis(20));
    ObjIntConsumer<Run> task =
        (run, worker) -> {
          shares[worker] = run.memoryBytes();
          spin(run);
        };
    assertThat(IncKnap.solve(TWO, options(4, limits, task)).stopReason())
        .isEqualTo(StopReason.TIME_LIMIT);
    assertThat(shares).containsOnly(1000);
  }

  @Test
  void aUsersFunctionGetsOneThreadUnlessDeclaredSafe() {
    record Count(boolean isThreadSafe) implements SetFunction {
      @Override
      public long value(int[] items) {
        return items.length;
      }
    }
    for (boolean safe : new boolean[] {false, true}) {
      int[] ran = new int[2];
      ObjIntConsumer<Run> task =
          (run, worker) -> ran[worker] = (int) run.oracle().value(IntStream.of(worker).toArray());
      Instance instance = TWO.toBuilder().function(new Count(safe)).build();
      Solution solution = IncKnap.solve(instance, options(2, Scripted.AMPLE, task));
      assertThat(Arrays.stream(ran).sum()).isEqualTo(safe ? 2 : 1);
      assertThat(solution.effort().oracleCalls()).isEqualTo(safe ? 2 : 1);
    }
  }

  private static void spin(Run run) {
    while (!run.spend(10_000)) {
      Thread.onSpinWait();
    }
  }

  private static Options options(int threads, Limits limits, ObjIntConsumer<Run> task) {
    return new Scripted((instance, run) -> run.inParallel(run.settings().threads(), task))
        .within(limits)
        .withThreads(threads);
  }
}
