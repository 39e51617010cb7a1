package org.incknap.engine.function;

/** Each item earns on its own. */
public record AdditiveValuation(Earnings earnings) implements Valuation {
  /** What an item earns if it is inserted in a period, which may be never. */
  @FunctionalInterface
  public interface Earnings {
    long of(int item, int period);
  }

  @Override
  public long reset(int[] schedule) {
    long value = 0;
    for (int item = 0; item < schedule.length; item++) {
      value += earnings.of(item, schedule[item]);
    }
    return value;
  }

  @Override
  public long gain(Move move) {
    long gain = 0;
    for (int k = 0; k < move.count; k++) {
      int item = move.moved[k];
      gain += earnings.of(item, move.schedule[item]) - earnings.of(item, move.origin[k]);
    }
    return gain;
  }
}
