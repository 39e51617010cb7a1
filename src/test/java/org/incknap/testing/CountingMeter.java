package org.incknap.testing;

import java.util.function.Supplier;
import org.incknap.engine.run.WorkMeter;

/** A meter with a work limit and no clock. */
public final class CountingMeter implements WorkMeter {
  private final long limit;
  private long work;

  public CountingMeter(long limit) {
    this.limit = limit;
  }

  @Override
  public boolean spend(long units) {
    work += units;
    return shouldStop();
  }

  @Override
  public boolean shouldStop() {
    return work > limit;
  }

  @Override
  public boolean allows(String method) {
    return true;
  }

  @Override
  public <T> T as(String method, Supplier<T> step) {
    return step.get();
  }

  @Override
  public long work() {
    return work;
  }

  @Override
  public long memoryBytes() {
    return 1 << 28;
  }
}
