package org.incknap.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import org.incknap.engine.anytime.AnytimeSolver;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The limits hold only if a solver looks at the clock often. Allocation shows the work that it
 * fails to count, and the tables that pass the memory cap.
 */
class ExtremeShapesTest {
  private static final long WORK = 15_000_000;
  private static final long MEMORY = 32 << 20;
  // About a tenth of a second, and some passes over the input.
  private static final long LONGEST_STRETCH = 10_000_000;
  private static final int PASSES = 100;
  private static final int BYTES_PER_NUMBER = 400;

  /** The most work, and the most allocation, between two looks of one thread. */
  private static final class Watcher implements LongConsumer {
    private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private final Thread own = Thread.currentThread();
    private long work;
    private long bytes = threads.getCurrentThreadAllocatedBytes();
    private long mostWork;
    private long mostBytes;

    @Override
    public void accept(long workNow) {
      if (Thread.currentThread().equals(own)) {
        long bytesNow = threads.getCurrentThreadAllocatedBytes();
        mostWork = Math.max(mostWork, workNow - work);
        mostBytes = Math.max(mostBytes, bytesNow - bytes);
        work = workNow;
        bytes = bytesNow;
      }
    }
  }

  /** Every family and every size, and half of their pairs. */
  static LongStream seeds() {
    return LongStream.range(0, 45).map(k -> 2 * k);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void littleHappensBetweenTwoLooksAtTheClock(long seed) {
    Instance instance = ExtremeShapes.instance(seed);
    int threads = seed % 3 == 0 ? 2 : 1;
    Limits limits = Limits.DEFAULT.withWork(WORK).withMemoryBytes(MEMORY);
    Settings settings = new Settings("auto", limits, seed, threads, Map.of());
    Referee run = new Referee(instance, settings, Listeners.NONE, System.nanoTime());
    Watcher watcher = new Watcher();
    run.onClockRead(watcher);

    AnytimeSolver.AUTO.solve(instance, run);

    watcher.accept(watcher.work);
    long stretch = LONGEST_STRETCH + PASSES * inputSize(instance);
    String shape = ExtremeShapes.recipe(seed).toString();
    assertThat(watcher.mostWork).as(shape).isLessThan(stretch);
    assertThat(run.work()).as(shape).isLessThan(WORK + stretch);
    assertThat(watcher.mostBytes)
        .as(shape)
        .isLessThan(MEMORY + BYTES_PER_NUMBER * inputSize(instance));
  }

  private static long inputSize(Instance instance) {
    long size = (long) instance.size() + instance.periods();
    for (int item = 0; item < instance.size(); item++) {
      size += instance.conditions().prerequisites(item).length;
      size += instance.conditions().earningPeriods(item).length;
    }
    return size;
  }
}
