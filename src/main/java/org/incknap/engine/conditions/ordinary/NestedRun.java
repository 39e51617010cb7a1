package org.incknap.engine.conditions.ordinary;

import java.time.Duration;
import java.util.function.ObjIntConsumer;
import org.incknap.engine.run.Run;
import org.incknap.engine.run.Settings;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.model.StopReason;
import org.incknap.oracle.SetFunction;

/**
 * A run on a derived instance, on one thread and at the cost of the outer run. It also ends when
 * its work is spent, and when its bound shows that it cannot beat the outer run's plan.
 */
final class NestedRun implements Run {
  private final Run outer;
  private final Instance instance;
  private final long offset;
  private final long workBefore;
  private final long budget;
  private final Settings settings;
  private Plan plan;
  private long value;
  private long bound;
  private boolean stopped;

  /** A value here plus {@code offset} is a value of the outer run. */
  NestedRun(Run outer, Instance instance, long offset, long budget, long memoryBytes) {
    this.outer = outer;
    this.instance = instance;
    this.offset = offset;
    this.budget = budget;
    workBefore = outer.work();
    Settings given = outer.settings();
    settings =
        new Settings(
            given.solver(),
            given.limits().withMemoryBytes(Math.max(1, memoryBytes)),
            given.seed() + workBefore,
            1,
            given.parameters());
    plan = Plan.empty(instance.size());
    bound = instance.trivialBound();
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public SetFunction oracle() {
    return instance.isModular() ? instance.function() : outer.oracle();
  }

  @Override
  public Duration timeLeft() {
    return outer.timeLeft();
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
    return outer.spend(units) || isOver();
  }

  @Override
  public boolean shouldStop() {
    return outer.shouldStop() || isOver();
  }

  @Override
  public long work() {
    return outer.work() - workBefore;
  }

  @Override
  public long memoryBytes() {
    return settings.limits().memoryBytes();
  }

  @Override
  public long offer(Plan candidate) {
    long worth = Evaluation.of(instance, candidate).value();
    outer.spend(instance.size() + instance.periods());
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
    stopped |= value >= bound || work() >= budget || offset + bound <= outer.value();
    return stopped;
  }
}
