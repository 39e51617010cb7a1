package org.incknap.oracle;

import java.util.Optional;
import org.incknap.util.Prefetcher;
import org.incknap.util.StepCounter;

/**
 * Counts the questions put to a function, and turns what it throws into an {@link OracleException}.
 * Not thread-safe.
 */
public final class CountingFunction implements SetFunction {
  private final SetFunction function;
  private long calls;
  private long itemsPassed;

  /** Starts counting at zero. */
  public CountingFunction(SetFunction function) {
    this.function = function;
  }

  /** Value calls, plus {@code gain} and {@code add} calls on incremental forms. */
  public long calls() {
    return calls;
  }

  /** The total size of the arguments; an incremental call passes one item. */
  public long itemsPassed() {
    return itemsPassed;
  }

  @Override
  public long value(int[] items) {
    calls++;
    itemsPassed += items.length;
    try {
      return function.value(items);
    } catch (RuntimeException e) {
      throw failure("on a set of " + items.length + " items", e);
    }
  }

  @Override
  public Optional<IncrementalForm> incremental() {
    try {
      return function.incremental().map(CountingForm::new);
    } catch (RuntimeException e) {
      throw failure("to make its incremental form", e);
    }
  }

  private static OracleException failure(String where, RuntimeException cause) {
    return cause instanceof OracleException known
        ? known
        : new OracleException("the set function failed " + where + ": " + cause, cause);
  }

  private final class CountingForm implements IncrementalForm, Prefetcher, StepCounter {
    private final IncrementalForm form;

    CountingForm(IncrementalForm form) {
      this.form = form;
    }

    @Override
    public long gain(int item) {
      return ask(item, false);
    }

    @Override
    public long add(int item) {
      return ask(item, true);
    }

    private long ask(int item, boolean keep) {
      calls++;
      itemsPassed++;
      try {
        return keep ? form.add(item) : form.gain(item);
      } catch (RuntimeException e) {
        throw failure("on the item at index " + item, e);
      }
    }

    @Override
    public long prefetch(int[] items, int from, int to) {
      return form instanceof Prefetcher builtIn ? builtIn.prefetch(items, from, to) : 0;
    }

    @Override
    public long steps() {
      return form instanceof StepCounter builtIn ? builtIn.steps() : 0;
    }

    @Override
    public void clear() {
      try {
        form.clear();
      } catch (RuntimeException e) {
        throw failure("to clear its incremental form", e);
      }
    }
  }
}
