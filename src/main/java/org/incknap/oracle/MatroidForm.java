package org.incknap.oracle;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** The incremental form of a matroid function: a most profitable basis of the items added. */
final class MatroidForm implements IncrementalForm {
  private final MatroidFunction matroid;
  private final IndependentSet independent;
  private final IntArrayList basis = new IntArrayList();
  private long value;
  private long poorest = Long.MAX_VALUE;

  MatroidForm(MatroidFunction matroid) {
    this.matroid = matroid;
    this.independent = matroid.emptySet();
  }

  @Override
  public long gain(int item) {
    long profit = matroid.profit(item);
    if (profit == 0 || independent.accepts(item)) {
      return profit;
    }
    return profit <= poorest ? 0 : matroid.value(basisWith(item)) - value;
  }

  @Override
  public long add(int item) {
    long before = value;
    long profit = matroid.profit(item);
    if (profit > 0 && !extend(item) && profit > poorest) {
      int[] candidates = matroid.richestFirst(basisWith(item));
      clear();
      for (int candidate : candidates) {
        extend(candidate);
      }
    }
    return value - before;
  }

  @Override
  public void clear() {
    independent.clear();
    basis.clear();
    value = 0;
    poorest = Long.MAX_VALUE;
  }

  private boolean extend(int item) {
    if (!independent.tryAdd(item)) {
      return false;
    }
    basis.add(item);
    value += matroid.profit(item);
    poorest = Math.min(poorest, matroid.profit(item));
    return true;
  }

  private int[] basisWith(int item) {
    int[] items = Arrays.copyOf(basis.elements(), basis.size() + 1);
    items[basis.size()] = item;
    return items;
  }
}
