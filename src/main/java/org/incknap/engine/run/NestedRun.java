package org.incknap.engine.run;

import java.time.Duration;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.Plan;
import org.incknap.model.StopReason;
import org.incknap.oracle.SetFunction;

/**
 * A run on a derived instance that requires no item, on one thread and at the cost of an outer run.
 * Once it has said to stop, it keeps saying so.
 */
public final class NestedRun implements Run {
  private final Instance instance;
  private final SetFunction oracle;
  private final Settings settings;
  private final WorkMeter outer;
  private final Predicate<Run> isPointless;
  private long work;
  private Plan plan;
  private long value;
  private long bound;
  private boolean stopped;

  /**
   * Starts from the empty plan.
   *
   * @param oracle the instance's function, or a wrapper that counts the calls to it
   * @param isPointless whether its plan or bound shows that it cannot help the outer run
   */
  public NestedRun(
      Instance instance,
      SetFunction oracle,
      long seed,
      long work,
      long memoryBytes,
      WorkMeter outer,
      Predicate<Run> isPointless) {
    this.instance = instance;
    this.oracle = oracle;
    this.outer = outer;
    this.isPointless = isPointless;
    Limits limits = Limits.DEFAULT.withWork(work).withMemoryBytes(Math.max(1, memoryBytes));
    settings = new Settings("nested", limits, seed, 1, Map.of());
    plan = Plan.empty(instance.size());
    bound = instance.trivialBound();
  }

  /** Whether it has used all its work, so that more might have given more. */
  public boolean isCutShort() {
    return work() >= settings.limits().work();
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public SetFunction oracle() {
    return oracle;
  }

  /** Only the outer run reads the clock. */
  @Override
  public Duration timeLeft() {
    return settings.limits().time();
  }

  @Override
  public void stop(StopReason reason) {
    stopped = true;
  }

  @Override
  public void claimBound(long stated) {}

  @Override
  public void note(String remark) {}

  @Override
  public void inParallel(int workers, ObjIntConsumer<Run> task) {
    task.accept(this, 0);
  }

  @Override
  public boolean spend(long units) {
    work += units;
    return outer.spend(units) || isOver();
  }

  @Override
  public boolean shouldStop() {
    return outer.shouldStop() || isOver();
  }

  @Override
  public boolean allows(String method) {
    return outer.allows(method);
  }

  @Override
  public <T> T as(String method, Supplier<T> step) {
    return outer.as(method, step);
  }

  @Override
  public long work() {
    return work;
  }

  @Override
  public long memoryBytes() {
    return settings.limits().memoryBytes();
  }

  @Override
  public long offer(Plan candidate) {
    long worth = Evaluation.of(instance, candidate).value();
    long units = 4L * instance.size() + instance.periods();
    work += units;
    outer.spend(units);
    if (worth > value) {
      plan = candidate;
      value = worth;
    }
    return worth;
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
  public void offerBound(long proven) {
    bound = Math.min(bound, proven);
  }

  @Override
  public long bound() {
    return bound;
  }

  private boolean isOver() {
    stopped |= value >= bound || isCutShort() || isPointless.test(this);
    return stopped;
  }
}
