package org.incknap.bench.jmh;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.util.List;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Status;
import org.incknap.bench.suite.CellJob;
import org.incknap.bench.suite.Variant;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.runner.IterationType;

/**
 * The cells of one fork. Starting a JVM costs more than most cells, so one method's cells share a
 * fork, each with its own iterations. Warm-up iterations run the first.
 */
@State(Scope.Thread)
public class ForkState {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final Trial NONE = new Trial.Decided(Outcome.of(Status.ERROR, "not set up"));

  @SuppressWarnings("NullAway.Init")
  private ForkChannel channel;

  @SuppressWarnings("NullAway.Init")
  private LeakedThreads leakedThreads;

  @SuppressWarnings("NullAway.Init")
  private CpuWatch cpu;

  private List<CellJob> jobs = List.of();
  private Trial trial = NONE;
  private boolean warm;
  private boolean disturbed;
  private int current = -1;
  private int iteration;
  private long runs;
  private long allocatedBefore;

  /** Fetches the cells. */
  @Setup(Level.Trial)
  public void open() throws IOException {
    channel = ForkChannel.ofThisFork();
    jobs = channel.jobs();
    leakedThreads = new LeakedThreads();
  }

  /** Builds the next cell's instance when its turn has come. */
  @Setup(Level.Iteration)
  public void prepare() throws IOException, InterruptedException {
    channel.awaitAcknowledgement(iteration - 1);
    int index = iteration / jobs.get(0).timing().repeats();
    if (index != current) {
      if (current >= 0 && !leakedThreads.settle()) {
        channel.retireFork();
      }
      current = index;
      trial = NONE;
      trial = trialOf(jobs.get(index));
      // The last cell's garbage is not this cell's cost.
      System.gc();
    }
    // A fresh fork would not help here: the thread is from this cell's warm-up or last repeat.
    disturbed = !leakedThreads.settle();
    runs = 0;
    cpu = new CpuWatch(jobs.get(index).variant());
    allocatedBefore = THREADS.getCurrentThreadAllocatedBytes();
  }

  /** Verifies the iteration's result and sends it to the parent. */
  @TearDown(Level.Iteration)
  public void report(IterationParams params) throws IOException, InterruptedException {
    long allocated = THREADS.getCurrentThreadAllocatedBytes() - allocatedBefore;
    if (params.getType() == IterationType.WARMUP) {
      return;
    }
    CpuWatch.Reading reading = cpu.stop();
    Outcome outcome;
    try {
      outcome =
          trial.outcome().with(Metric.BUSY, reading.busy() ? BigDecimal.ONE : BigDecimal.ZERO);
      Variant variant = jobs.get(current).variant();
      if (variant.threads() == 1 && variant.launch() != Variant.Launch.WHOLE_COMMAND) {
        outcome = outcome.with(Metric.ALLOCATED_BYTES, BigDecimal.valueOf(allocated / runs));
      }
    } catch (RuntimeException | Error failure) {
      outcome = Outcome.thrown(failure);
    }
    channel.answer(
        iteration++,
        new ForkChannel.Reply(disturbed ? outcome.disturbed() : outcome, reading.share()));
  }

  Object run() {
    runs++;
    try {
      return trial.run();
    } catch (RuntimeException | Error failure) {
      trial = new Trial.Decided(Outcome.thrown(failure));
      return failure;
    }
  }

  private Trial trialOf(CellJob job) {
    try {
      return switch (job.cell().kind()) {
        case CALLS, REDUCTION -> ReductionTrial.of(job);
        case READ -> new ReadTrial(job, channel.instanceFolder());
        case SOLVE -> solveTrialOf(job);
      };
    } catch (IOException | RuntimeException | Error failure) {
      return new Trial.Decided(Outcome.thrown(failure));
    }
  }

  private Trial solveTrialOf(CellJob job) throws IOException {
    if (job.variant().launch() == Variant.Launch.WHOLE_COMMAND) {
      return WholeCommandTrial.of(job, channel.instanceFolder());
    }
    SolveTrial solve = new SolveTrial(job);
    // Later cells need only meet the branches that their family adds, and a program has no JIT
    // here.
    if (!warm || job.variant().program() == null) {
      warm |= solve.warmUp(job.timing().warmupSeconds() / (warm ? 10 : 1));
    }
    return solve;
  }
}
