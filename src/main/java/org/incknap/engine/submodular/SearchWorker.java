package org.incknap.engine.submodular;

import java.util.function.BooleanSupplier;
import org.incknap.engine.function.MeteredOracle;
import org.incknap.engine.run.BoundSink;
import org.incknap.engine.run.PlanSink;
import org.incknap.engine.run.Run;
import org.incknap.engine.run.WorkMeter;
import org.incknap.model.Instance;
import org.incknap.model.Plan;

/**
 * One thread's view of a search. The run behind it changes with each {@link Run#inParallel} call,
 * while the tables that hold on to it stay. It counts only its own work.
 */
final class SearchWorker implements WorkMeter, PlanSink, BoundSink {
  final int index;
  final long seed;
  final MeteredOracle oracle;

  private final long memoryBytes;
  private Run run;
  private long work;

  SearchWorker(int index, Instance instance, Run run, long memoryBytes) {
    this.index = index;
    this.run = run;
    this.memoryBytes = memoryBytes;
    seed = run.settings().seed();
    oracle = new MeteredOracle(instance, run.oracle(), this);
  }

  void attach(Run next) {
    run = next;
  }

  @Override
  public boolean spend(long units) {
    work += units;
    return run.spend(units);
  }

  @Override
  public boolean shouldStop() {
    return run.shouldStop();
  }

  @Override
  public boolean allows(String method) {
    return run.allows(method);
  }

  @Override
  public boolean as(String method, BooleanSupplier step) {
    return run.as(method, step);
  }

  @Override
  public long work() {
    return work;
  }

  /** What the worker's heuristics may take. */
  @Override
  public long memoryBytes() {
    return memoryBytes;
  }

  @Override
  public long offer(Plan candidate) {
    return run.offer(candidate);
  }

  @Override
  public Plan plan() {
    return run.plan();
  }

  @Override
  public long value() {
    return run.value();
  }

  @Override
  public void offerBound(long proven) {
    run.offerBound(proven);
  }

  @Override
  public long bound() {
    return run.bound();
  }
}
