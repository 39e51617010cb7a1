package org.incknap.engine.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.model.MethodStats;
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
public final class Referee extends RunMeter implements Run {
  private static final long NO_CLAIM = Long.MAX_VALUE;

  private final Instance instance;
  private final Settings settings;
  private final Listeners listeners;
  private final CountingFunction oracle;
  private final List<String> notes = new ArrayList<>();
  private Exchange.@Nullable Port port;
  // Where this referee is part of another on the same thread: how that one learns of progress.
  private @Nullable Consumer<Standing> whole;
  // What a plan of a derived instance is worth more on the original.
  private long offset;
  private Standing best;
  private boolean bounded;
  private long claimed = NO_CLAIM;
  private long partsCalls;
  private long partsItemsPassed;

  public Referee(Instance instance, Settings settings, Listeners listeners, long startNanos) {
    this(instance, settings, listeners, startNanos, atStart(instance, Plan.minimal(instance)));
  }

  private Referee(
      Instance instance, Settings settings, Listeners listeners, long startNanos, Standing best) {
    super(settings, startNanos);
    this.instance = instance;
    this.settings = settings;
    this.listeners = listeners;
    this.best = best;
    oracle = new CountingFunction(instance.function());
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
    long value = evaluate(candidate);
    work += instance.size() + instance.periods();
    if (value > best.value()) {
      ledger.of(source()).plans++;
      improve(best.withPlan(candidate, value, source()));
      reportClaim();
    }
    return value;
  }

  @Override
  public void offerBound(long proven) {
    bounded = true;
    if (proven < best.bound()) {
      ledger.of(source()).bounds++;
      improve(best.withBound(hasPlan() ? proven : Math.max(proven, value()), source()));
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
    return best.plan();
  }

  @Override
  public long value() {
    return best.value();
  }

  @Override
  public boolean hasPlan() {
    return best.feasible();
  }

  @Override
  public long bound() {
    return best.bound();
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
    for (int index = 0; index < workers; index++) {
      Referee worker = part(instance, settings.ofWorker(index), best);
      worker.workLimit = work - Math.floorDiv(work - workLimit, workers);
      worker.memoryBytes = memoryBytes / workers;
      worker.port = exchange.port(index, work);
      referees.add(worker);
    }
    referees.get(0).whole = this::adopt;
    referees.subList(1, workers).forEach(worker -> worker.ledger = new MethodLedger());
    Workers threads = new Workers(referees, exchange, task);
    threads.run();
    long before = work;
    for (Referee worker : referees) {
      collect(worker, before);
      adopt(worker.best);
    }
    threads.rethrow();
    referees.stream().map(worker -> worker.stopReason).filter(Objects::nonNull).forEach(this::stop);
  }

  /** Lets a solver go on with an instance that stands for this one. Each plan is mapped back. */
  public void solveDerived(Derivation derivation, BiConsumer<Instance, Run> solver) {
    Instance derived = derivation.instance();
    Standing start = atStart(derived, derivation.forward(plan()));
    Referee inner =
        part(derived, settings, start.withPlan(start.plan(), start.value(), best.planBy()));
    inner.offset += derivation.offset();
    inner.whole = found -> adopt(onOriginal(found, derivation));
    inner.improve(inner.best);
    try {
      solver.accept(derived, inner);
    } finally {
      collect(inner, work);
    }
    if (inner.stopReason != null) {
      stop(inner.stopReason);
    }
  }

  /** The calls to the function so far, those of workers included. */
  public long oracleCalls() {
    return oracle.calls() + partsCalls;
  }

  /** The total size of those calls' arguments. */
  public long itemsPassed() {
    return oracle.itemsPassed() + partsItemsPassed;
  }

  public boolean hasBound() {
    return bounded;
  }

  public List<String> notes() {
    return notes;
  }

  public StopReason stopReason() {
    if (best.value() == best.bound()) {
      return StopReason.PROVED;
    }
    return stopReason != null ? stopReason : StopReason.FINISHED;
  }

  /** Tells the listener for methods, if there is one, what they have done so far. */
  public void reportMethods() {
    Consumer<MethodStats> listener = listeners.methods();
    if (listener != null) {
      listener.accept(ledger.stats(work, best));
    }
  }

  @Override
  void catchUp() {
    if (port != null) {
      adopt(port.trade(work, best));
    }
    if (best.value() == best.bound()) {
      stop(StopReason.PROVED);
    }
  }

  @Override
  boolean isInterrupted() {
    return Thread.currentThread().isInterrupted() || (port != null && port.isAbandoned());
  }

  void postLast() {
    Objects.requireNonNull(port).postLast(best);
  }

  private static Standing atStart(Instance instance, Plan plan) {
    if (instance.hasResources() && !Evaluation.violations(instance, plan).isEmpty()) {
      return Standing.withoutPlan(instance, plan);
    }
    boolean isEmpty = !instance.hasConditions() && plan.items().length == 0;
    long value = isEmpty ? 0 : Evaluation.of(instance, plan).value();
    return new Standing(plan, true, value, START, instance.trivialBound(), START);
  }

  /** A referee that goes on where this one stands: for a worker, or for a derived instance. */
  private Referee part(Instance of, Settings with, Standing start) {
    Referee part = new Referee(of, with, Listeners.NONE, startNanos, start);
    part.continueFrom(this);
    part.offset = offset;
    return part;
  }

  private void collect(Referee part, long workBefore) {
    work += part.work - workBefore;
    bounded |= part.bounded;
    partsCalls += part.oracleCalls();
    partsItemsPassed += part.itemsPassed();
    if (part.ledger != ledger) {
      ledger.add(part.ledger);
    }
    part.notes.stream().filter(note -> !notes.contains(note)).forEach(notes::add);
  }

  private Standing onOriginal(Standing found, Derivation derivation) {
    Standing mapped = best.withBound(found.bound() + derivation.offset(), found.boundBy());
    if (found.value() + derivation.offset() <= value()) {
      return mapped;
    }
    Plan plan = derivation.back(found.plan());
    long value = evaluate(plan);
    if (value != found.value() + derivation.offset()) {
      throw fault("changed a plan's value in mapping it back");
    }
    return mapped.withPlan(plan, value, found.planBy());
  }

  private long evaluate(Plan plan) {
    try {
      return Evaluation.of(instance, plan).value();
    } catch (IllegalArgumentException e) {
      throw fault("offered an infeasible plan: " + e.getMessage());
    }
  }

  /** Takes what is better from another referee, which has checked it. */
  private void adopt(Standing other) {
    Standing both = best.with(other);
    if (both.value() > best.value() || both.bound() < best.bound()) {
      improve(both);
    }
  }

  private void improve(Standing better) {
    best = better;
    if (best.value() > best.bound()) {
      String clash = "a plan is worth " + best.value() + ", above the bound " + best.bound();
      if (!(instance.function() instanceof BuiltInFunction)) {
        throw new OracleException("the set function is not monotone submodular: " + clash);
      }
      throw fault("gave an invalid bound: " + clash + " of " + best.boundBy());
    }
    if (whole != null) {
      whole.accept(best);
    }
    if (hasPlan()) {
      reportMethods();
      listeners.progress().accept(new Progress(seconds(), value(), bound()));
    }
    if (best.value() == best.bound()) {
      stop(StopReason.PROVED);
    } else if (hasPlan() && best.isWithin(settings.limits().epsilon(), offset)) {
      stop(StopReason.EPSILON);
    }
  }

  private void reportClaim() {
    if (value() > claimed) {
      throw fault("claimed the bound " + claimed + ", but a plan is worth " + value());
    }
    if (claimed != NO_CLAIM && hasPlan()) {
      listeners.claims().accept(new Progress(seconds(), value(), claimed));
    }
  }

  private IllegalStateException fault(String what) {
    return new IllegalStateException("the solver " + settings.solver() + " " + what);
  }
}
