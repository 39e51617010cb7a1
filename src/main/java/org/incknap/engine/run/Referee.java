package org.incknap.engine.run;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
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
 * Keeps a run honest: evaluates each plan, refuses a bound below a known value, counts the work and
 * keeps the clock. Not thread-safe.
 */
public final class Referee implements Run {
  // Reading the clock costs as much as dozens of work units.
  private static final long WORK_BETWEEN_CLOCK_READS = 1 << 13;
  private static final long NO_CLAIM = Long.MAX_VALUE;

  private final Instance instance;
  private final Settings settings;
  private final Consumer<Progress> listener;
  private final Consumer<Progress> claimListener;
  private final long startNanos;
  private final long limitNanos;
  private final long workLimit;
  private final long memoryBytes;
  private final CountingFunction oracle;
  private final List<String> notes = new ArrayList<>();
  private final Exchange.@Nullable Port port;
  private Plan plan;
  private long value;
  private long bound;
  private boolean bounded;
  private long claimed = NO_CLAIM;
  private long work;
  private long workersCalls;
  private long workersItemsPassed;
  private long nextClockRead;
  private @Nullable StopReason stopReason;

  public Referee(
      Instance instance,
      Settings settings,
      Consumer<Progress> listener,
      Consumer<Progress> claimListener,
      long startNanos) {
    this.listener = listener;
    this.claimListener = claimListener;
    this.instance = instance;
    this.settings = settings;
    this.startNanos = startNanos;
    limitNanos = settings.limits().time().toNanos();
    workLimit = settings.limits().work();
    memoryBytes = Math.min(settings.limits().memoryBytes(), Runtime.getRuntime().maxMemory() / 3);
    oracle = new CountingFunction(instance.function());
    port = null;
    plan = Plan.minimal(instance);
    value = instance.hasConditions() ? Evaluation.of(instance, plan).value() : 0;
    bound = instance.trivialBound();
  }

  /** The referee of one among several workers. */
  private Referee(Referee whole, int worker, int workers, Exchange exchange) {
    instance = whole.instance;
    settings = whole.settings.ofWorker(worker);
    listener = worker == 0 ? whole.listener : progress -> {};
    claimListener = progress -> {};
    startNanos = whole.startNanos;
    limitNanos = whole.limitNanos;
    work = whole.work;
    workLimit = work - Math.floorDiv(work - whole.workLimit, workers);
    memoryBytes = whole.memoryBytes / workers;
    oracle = new CountingFunction(instance.function());
    port = exchange.port(worker, work);
    plan = whole.plan;
    value = whole.value;
    bound = whole.bound;
    stopReason = whole.stopReason;
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public SetFunction oracle() {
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
      reportClaim();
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
  public void claimBound(long stated) {
    if (stated < claimed) {
      claimed = stated;
      reportClaim();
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
    if (stopReason == null && port != null) {
      port.trade(this).forEach(post -> adopt(post.plan(), post.value(), post.bound()));
    }
    if (stopReason == null) {
      if (value == bound) {
        stopReason = StopReason.PROVED;
      } else if (work >= workLimit) {
        stopReason = StopReason.WORK_LIMIT;
      } else if (Thread.currentThread().isInterrupted() || (port != null && port.isAbandoned())) {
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

  @Override
  public void inParallel(int workers, ObjIntConsumer<Run> task) {
    if (workers < 1 || workers > settings.threads()) {
      throw fault("asked for " + workers + " workers on " + settings.threads() + " threads");
    }
    if (workers == 1) {
      task.accept(this, 0);
      return;
    }
    // A run that the clock ends cannot be repeated anyway, so its threads need not idle.
    Exchange exchange = new Exchange(workers, workLimit != Long.MAX_VALUE);
    List<Referee> referees = new ArrayList<>();
    for (int worker = 0; worker < workers; worker++) {
      referees.add(new Referee(this, worker, workers, exchange));
    }
    Workers threads = new Workers(referees, exchange, task);
    threads.run();
    collect(referees);
    threads.rethrow();
    referees.stream().map(worker -> worker.stopReason).filter(Objects::nonNull).forEach(this::stop);
  }

  /** The calls to the function so far, those of workers included. */
  public long oracleCalls() {
    return oracle.calls() + workersCalls;
  }

  /** The total size of those calls' arguments. */
  public long itemsPassed() {
    return oracle.itemsPassed() + workersItemsPassed;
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

  void postLast() {
    Objects.requireNonNull(port).postLast(this);
  }

  private void collect(List<Referee> workers) {
    // The listener has heard what the first worker knows.
    plan = workers.get(0).plan;
    value = workers.get(0).value;
    bound = workers.get(0).bound;
    long before = work;
    for (Referee worker : workers) {
      work += worker.work - before;
      bounded |= worker.bounded;
      workersCalls += worker.oracleCalls();
      workersItemsPassed += worker.itemsPassed();
      worker.notes.stream().filter(note -> !notes.contains(note)).forEach(notes::add);
      adopt(worker.plan, worker.value, worker.bound);
    }
  }

  /** Takes what is better from another referee, which has checked it. */
  private void adopt(Plan other, long otherValue, long otherBound) {
    if (otherValue > value || otherBound < bound) {
      plan = otherValue > value ? other : plan;
      value = Math.max(value, otherValue);
      bound = Math.min(bound, otherBound);
      improved();
    }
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

  private void reportClaim() {
    if (value > claimed) {
      throw fault("claimed the bound " + claimed + ", but a plan is worth " + value);
    }
    if (claimed != NO_CLAIM) {
      claimListener.accept(new Progress(seconds(), value, claimed));
    }
  }

  private boolean withinEpsilon() {
    double epsilon = settings.limits().epsilon();
    return epsilon > 0
        && new BigDecimal(epsilon)
                .multiply(BigDecimal.valueOf(Math.max(Math.abs(bound), Math.abs(value))))
                .compareTo(BigDecimal.valueOf(bound - value))
            >= 0;
  }

  private IllegalStateException fault(String what) {
    return new IllegalStateException("the solver " + settings.solver() + " " + what);
  }
}
