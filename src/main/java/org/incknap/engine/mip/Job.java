package org.incknap.engine.mip;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.IntToDoubleFunction;
import org.incknap.engine.mip.model.Formulation;
import org.incknap.engine.mip.model.IntegerProgram;
import org.incknap.engine.run.Run;
import org.incknap.model.Limits;
import org.incknap.model.Plan;
import org.incknap.model.StopReason;

/** What an engine is asked to do, and its line to the solving thread. Thread-safe. */
public final class Job {
  /** What an engine tells the solving thread. */
  sealed interface Event {}

  record Incumbent(BitSet ones) implements Event {}

  record Bound(double value) implements Event {}

  record GaveUp(String status) implements Event {}

  record Ended(Engine.Outcome outcome) implements Event {}

  record Failed(Throwable cause) implements Event {}

  // Engines reject or overflow on longer limits; this is about three years.
  private static final double MOST_SECONDS = 1e8;
  // SCIP adds to its seed in 32 bits.
  private static final int SEEDS = 1_000_000_007;
  // Processing a node reads the matrix a number of times.
  private static final long WORK_PER_ENTRY_AND_NODE = 100;

  public final IntegerProgram program;
  public final Optional<IntList> start;
  public final Limits limits;
  public final int threads;
  public final int seed;
  final Formulation formulation;
  final BlockingQueue<Event> events = new LinkedBlockingQueue<>();

  private final long startNanos = System.nanoTime();
  private final double seconds;
  private final double leastValue;
  private double leastBound = Double.POSITIVE_INFINITY;
  private Runnable canceller = () -> {};
  private volatile boolean cancelled;

  Job(Formulation formulation, IntegerProgram program, Run run, int threads, Optional<Plan> start) {
    this.formulation = formulation;
    this.program = program;
    this.threads = threads;
    seconds = Math.min(MOST_SECONDS, run.timeLeft().toNanos() / 1e9);
    this.start = start.map(formulation::start);
    limits = run.settings().limits();
    seed = Math.floorMod(run.settings().seed(), SEEDS);
    leastValue = program.leastValue();
  }

  /** Always positive, since engines read 0 as no limit. */
  public double secondsLeft() {
    return Math.max(1e-3, seconds - (System.nanoTime() - startNanos) / 1e9);
  }

  /** The work limit in branch-and-bound nodes; at least the root. */
  public long nodeLimit() {
    return Math.max(1, limits.work() / workOf(1));
  }

  public long workOf(long nodes) {
    return nodes * WORK_PER_ENTRY_AND_NODE * (program.entries() + 1L);
  }

  public void reportSolution(IntToDoubleFunction valueOfVariable) {
    BitSet ones = new BitSet(formulation.decisions());
    for (int x = 0; x < formulation.decisions(); x++) {
      ones.set(x, valueOfVariable.applyAsDouble(x) > 0.5);
    }
    events.add(new Incumbent(ones));
  }

  /** Passes on a bound that is an improvement. One far below any value stands for "none yet". */
  public synchronized void reportBound(double bound) {
    if (bound > 2 * leastValue - 1 && bound < leastBound) {
      leastBound = bound;
      events.add(new Bound(Math.max(leastValue, bound)));
    }
  }

  /** Tells the reader that the engine ended with an unexpected status. */
  public StopReason giveUp(String status) {
    events.add(new GaveUp(status.strip()));
    return StopReason.FINISHED;
  }

  public boolean isCancelled() {
    return cancelled;
  }

  /** Asks the engine to stop. Repeat it, since an engine forgets requests made before it starts. */
  synchronized void cancel() {
    cancelled = true;
    canceller.run();
  }

  /** Sets how to stop the engine. Reset it before freeing what it refers to. */
  public synchronized void onCancel(Runnable action) {
    canceller = action;
  }
}
