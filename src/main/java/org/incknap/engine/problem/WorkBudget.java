package org.incknap.engine.problem;

import java.util.function.Supplier;
import org.incknap.engine.run.WorkMeter;

/**
 * A meter that also stops at some count of work, so that no attempt can starve the rest. Once it
 * says to stop, it keeps saying so.
 */
public record WorkBudget(WorkMeter meter, long until) implements WorkMeter {
  /** A budget of this much more work. */
  public static WorkBudget of(WorkMeter meter, long work) {
    return new WorkBudget(meter, meter.work() + Math.min(work, Long.MAX_VALUE - meter.work()));
  }

  @Override
  public boolean spend(long units) {
    return meter.spend(units) || meter.work() > until;
  }

  @Override
  public boolean shouldStop() {
    return meter.shouldStop() || meter.work() > until;
  }

  @Override
  public boolean allows(String method) {
    return meter.allows(method);
  }

  @Override
  public <T> T as(String method, Supplier<T> step) {
    return meter.as(method, step);
  }

  @Override
  public long work() {
    return meter.work();
  }

  @Override
  public long memoryBytes() {
    return meter.memoryBytes();
  }
}
