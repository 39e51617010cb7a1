package org.incknap.solve;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.model.Progress;
import org.incknap.model.StopReason;
import org.incknap.oracle.BuiltInFunction;
import org.incknap.oracle.CountingFunction;
import org.incknap.oracle.OracleException;
import org.incknap.oracle.SetFunction;
import org.jspecify.annotations.Nullable;

/**
 * One run of a solver: its clock, and the one place that accepts plans and bounds. Not thread-safe.
 */
public final class Search {
  // Reading the clock costs as much as dozens of work units.
  private static final long WORK_BETWEEN_CLOCK_READS = 1 << 13;

  private final Instance instance;
  private final Options options;
  private final long startNanos;
  private final long limitNanos;
  private final long workLimit;
  private final long memoryBytes;
  private final CountingFunction oracle;
  private final List<String> notes = new ArrayList<>();
  private Plan plan;
  private long value;
  private long bound;
  private boolean bounded;
  private long work;
  private long nextClockRead;
  private @Nullable StopReason stopReason;

  Search(Instance instance, Options options, long startNanos) {
    this.instance = instance;
    this.options = options;
    this.startNanos = startNanos;
    limitNanos = options.limits().time().toNanos();
    workLimit = options.limits().work();
    memoryBytes = Math.min(options.limits().memoryBytes(), Runtime.getRuntime().maxMemory() / 3);
    oracle = new CountingFunction(instance.function());
    plan = Plan.empty(instance.size());
    bound =
        IntStream.range(0, instance.size()).mapToLong(instance::profit).sum()
            * IntStream.range(0, instance.periods()).mapToLong(instance::delta).sum();
  }

  /** The limits, seed and parameters of this run. */
  public Options options() {
    return options;
  }

  /** The instance's function; calls through this are counted in the solution. */
  public SetFunction oracle() {
    return oracle;
  }

  /**
   * Evaluates a plan, keeps it if it is the best so far, and returns its value.
   *
   * @throws IllegalStateException if the plan is infeasible or beats a bound given earlier
   */
  public long offer(Plan candidate) {
    long candidateValue;
    try {
      candidateValue = Evaluation.of(instance, candidate).value();
    } catch (IllegalArgumentException e) {
      throw fault("offered an infeasible plan: " + e.getMessage());
    }
    work += instance.size() + instance.periods();
    if (candidateValue > value) {
      plan = candidate;
      value = candidateValue;
      improved();
    }
    return candidateValue;
  }

  /**
   * Records that no plan is worth more than {@code proven}.
   *
   * @throws IllegalStateException if a plan offered earlier is worth more
   */
  public void offerBound(long proven) {
    bounded = true;
    if (proven < bound) {
      bound = proven;
      improved();
    }
  }

  /** The best plan so far; at first the empty one. */
  public Plan plan() {
    return plan;
  }

  /** The value of {@link #plan}. */
  public long value() {
    return value;
  }

  /** The least bound so far. */
  public long bound() {
    return bound;
  }

  /**
   * Counts work, and says whether to stop. Cheap enough for inner loops, as it reads the clock only
   * every few thousand units. A unit is about one step of such a loop.
   */
  public boolean spend(long units) {
    work += units;
    return (work >= nextClockRead || work >= workLimit) ? shouldStop() : stopReason != null;
  }

  /**
   * Whether the gap is closed or within epsilon, a limit is reached, or the thread is interrupted.
   */
  public boolean shouldStop() {
    nextClockRead = work + WORK_BETWEEN_CLOCK_READS;
    if (stopReason == null) {
      if (value == bound) {
        stopReason = StopReason.PROVED;
      } else if (work >= workLimit) {
        stopReason = StopReason.WORK_LIMIT;
      } else if (Thread.currentThread().isInterrupted()) {
        stopReason = StopReason.INTERRUPTED;
      } else if (System.nanoTime() - startNanos >= limitNanos) {
        stopReason = StopReason.TIME_LIMIT;
      }
    }
    return stopReason != null;
  }

  /** The work counted so far. */
  public long work() {
    return work;
  }

  /** What remains of the time limit, for a solver that runs on a clock of its own. */
  public Duration timeLeft() {
    return Duration.ofNanos(Math.max(0, limitNanos - (System.nanoTime() - startNanos)));
  }

  /** What the solver's tables may take: the memory cap, or a third of the heap if that is less. */
  public long memoryBytes() {
    return memoryBytes;
  }

  /** Ends the run for a reason that only the solver can see, unless it has already ended. */
  public void stop(StopReason reason) {
    if (stopReason == null) {
      stopReason = reason;
    }
  }

  /** Adds a remark for the reader of the solution. */
  public void note(String remark) {
    notes.add(remark);
  }

  boolean hasBound() {
    return bounded;
  }

  CountingFunction counts() {
    return oracle;
  }

  List<String> notes() {
    return notes;
  }

  StopReason stopReason() {
    if (value == bound) {
      return StopReason.PROVED;
    }
    return stopReason != null ? stopReason : StopReason.FINISHED;
  }

  double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  private void improved() {
    if (value > bound) {
      String clash = "a plan is worth " + value + ", above the bound " + bound;
      if (!(instance.function() instanceof BuiltInFunction)) {
        throw new OracleException("the set function is not monotone submodular: " + clash);
      }
      throw fault("gave an invalid bound: " + clash);
    }
    options.listener().accept(new Progress(seconds(), value, bound));
    if (value == bound) {
      stop(StopReason.PROVED);
    } else if (withinEpsilon()) {
      stop(StopReason.EPSILON);
    }
  }

  private boolean withinEpsilon() {
    double epsilon = options.limits().epsilon();
    return epsilon > 0
        && new BigDecimal(epsilon)
                .multiply(BigDecimal.valueOf(bound))
                .compareTo(BigDecimal.valueOf(bound - value))
            >= 0;
  }

  private IllegalStateException fault(String what) {
    return new IllegalStateException("the solver " + options.solver().name() + " " + what);
  }
}
