package org.incknap.engine.run;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.model.Progress;
import org.incknap.model.StopReason;
import org.incknap.oracle.BuiltInFunction;
import org.incknap.oracle.CountingFunction;
import org.incknap.oracle.OracleException;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a run honest: evaluates each plan, refuses a bound below a known value, counts the work and
 * keeps the clock. Not thread-safe.
 */
public final class Referee implements Run {
  // Reading the clock costs as much as dozens of work units.
  private static final long WORK_BETWEEN_CLOCK_READS = 1 << 13;

  private final Instance instance;
  private final Settings settings;
  private final Consumer<Progress> listener;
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

  public Referee(
      Instance instance, Settings settings, Consumer<Progress> listener, long startNanos) {
    this.listener = listener;
    this.instance = instance;
    this.settings = settings;
    this.startNanos = startNanos;
    limitNanos = settings.limits().time().toNanos();
    workLimit = settings.limits().work();
    memoryBytes = Math.min(settings.limits().memoryBytes(), Runtime.getRuntime().maxMemory() / 3);
    oracle = new CountingFunction(instance.function());
    plan = Plan.empty(instance.size());
    bound =
        IntStream.range(0, instance.size()).mapToLong(instance::profit).sum()
            * IntStream.range(0, instance.periods()).mapToLong(instance::delta).sum();
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public CountingFunction oracle() {
    return oracle;
  }

  @Override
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

  @Override
  public void offerBound(long proven) {
    bounded = true;
    if (proven < bound) {
      bound = proven;
      improved();
    }
  }

  @Override
  public Plan plan() {
    return plan;
  }

  @Override
  public long value() {
    return value;
  }

  @Override
  public long bound() {
    return bound;
  }

  @Override
  public boolean spend(long units) {
    work += units;
    return (work >= nextClockRead || work >= workLimit) ? shouldStop() : stopReason != null;
  }

  @Override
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

  @Override
  public long work() {
    return work;
  }

  @Override
  public Duration timeLeft() {
    return Duration.ofNanos(Math.max(0, limitNanos - (System.nanoTime() - startNanos)));
  }

  @Override
  public long memoryBytes() {
    return memoryBytes;
  }

  @Override
  public void stop(StopReason reason) {
    if (stopReason == null) {
      stopReason = reason;
    }
  }

  @Override
  public void note(String remark) {
    notes.add(remark);
  }

  public boolean hasBound() {
    return bounded;
  }

  public List<String> notes() {
    return notes;
  }

  public StopReason stopReason() {
    if (value == bound) {
      return StopReason.PROVED;
    }
    return stopReason != null ? stopReason : StopReason.FINISHED;
  }

  public double seconds() {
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
    listener.accept(new Progress(seconds(), value, bound));
    if (value == bound) {
      stop(StopReason.PROVED);
    } else if (withinEpsilon()) {
      stop(StopReason.EPSILON);
    }
  }

  private boolean withinEpsilon() {
    double epsilon = settings.limits().epsilon();
    return epsilon > 0
        && new BigDecimal(epsilon)
                .multiply(BigDecimal.valueOf(bound))
                .compareTo(BigDecimal.valueOf(bound - value))
            >= 0;
  }

  private IllegalStateException fault(String what) {
    return new IllegalStateException("the solver " + settings.solver() + " " + what);
  }
}
