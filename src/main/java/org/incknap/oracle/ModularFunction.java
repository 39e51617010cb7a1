package org.incknap.oracle;

import java.util.Optional;

/** Profits that simply add up. */
public final class ModularFunction implements BuiltInFunction {
  private final long[] profits;

  /**
   * One profit per item. A negative one is a cost, worth bearing only if a condition asks for it.
   */
  public ModularFunction(long... profits) {
    this.profits = Arguments.signedAmounts(profits, "profit");
  }

  @Override
  public int size() {
    return profits.length;
  }

  @Override
  public long profit(int item) {
    return profits[item];
  }

  @Override
  public Optional<Witness> violation() {
    return Optional.empty();
  }

  @Override
  public long value(int[] items) {
    long value = 0;
    for (int item : items) {
      value += profits[item];
    }
    return value;
  }

  @Override
  public Optional<IncrementalForm> incremental() {
    return Optional.of(
        new IncrementalForm() {
          @Override
          public long gain(int item) {
            return profits[item];
          }

          @Override
          public long add(int item) {
            return profits[item];
          }

          @Override
          public void clear() {}
        });
  }
}
