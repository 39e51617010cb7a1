package org.incknap.oracle;

import org.incknap.util.Prefetcher;
import org.incknap.util.StepCounter;

/** The incremental form of a matroid function: a most profitable basis of the items added. */
final class MatroidForm implements IncrementalForm, Prefetcher, StepCounter {
  private final MatroidFunction matroid;
  private final IndependentSet basis;
  // No member is poorer. Items that come richest first therefore never look for an exchange.
  private long poorest = Long.MAX_VALUE;

  MatroidForm(MatroidFunction matroid) {
    this.matroid = matroid;
    this.basis = matroid.emptySet();
  }

  @Override
  public long gain(int item) {
    long profit = matroid.profit(item);
    return profit == 0 || basis.accepts(item) ? profit : gainByExchange(item, profit);
  }

  @Override
  public long add(int item) {
    long profit = matroid.profit(item);
    if (profit == 0) {
      return 0;
    }
    if (basis.tryAdd(item)) {
      poorest = Math.min(poorest, profit);
      return profit;
    }
    long gain = gainByExchange(item, profit);
    if (gain > 0) {
      basis.exchange(item);
    }
    return gain;
  }

  @Override
  public long prefetch(int[] items, int from, int to) {
    long sum = basis.prefetch(items, from, to);
    for (int k = from; k < to; k++) {
      sum += matroid.profit(items[k]);
    }
    return sum;
  }

  @Override
  public long steps() {
    return basis.steps();
  }

  @Override
  public void clear() {
    basis.clear();
    poorest = Long.MAX_VALUE;
  }

  private long gainByExchange(int item, long profit) {
    return profit <= poorest ? 0 : Math.max(0, profit - basis.weakest(item));
  }
}
