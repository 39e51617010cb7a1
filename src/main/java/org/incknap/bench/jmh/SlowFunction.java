package org.incknap.bench.jmh;

import java.util.Optional;
import java.util.stream.IntStream;
import org.incknap.model.Instance;
import org.incknap.oracle.IncrementalForm;
import org.incknap.oracle.SetFunction;

/** An oracle of adjustable cost: each call, of either form, first spins for a fixed time. */
record SlowFunction(SetFunction function, long nanos) implements SetFunction {
  /** The same all-or-nothing instance, behind such an oracle. */
  static Instance behind(Instance instance, long nanos) {
    long[] profits = IntStream.range(0, instance.size()).mapToLong(instance::profit).toArray();
    return instance.toBuilder()
        .allOrNothing(profits, new SlowFunction(instance.function(), nanos))
        .build();
  }

  @Override
  public long value(int[] items) {
    spin();
    return function.value(items);
  }

  @Override
  public Optional<IncrementalForm> incremental() {
    return function.incremental().map(this::slow);
  }

  private IncrementalForm slow(IncrementalForm form) {
    return new IncrementalForm() {
      @Override
      public long gain(int item) {
        spin();
        return form.gain(item);
      }

      @Override
      public long add(int item) {
        spin();
        return form.add(item);
      }

      @Override
      public void clear() {
        form.clear();
      }
    };
  }

  private void spin() {
    long start = System.nanoTime();
    while (System.nanoTime() - start < nanos) {
      Thread.onSpinWait();
    }
  }
}
