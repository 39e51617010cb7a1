package org.incknap.oracle;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.incknap.util.RadixOrder;
import org.jspecify.annotations.Nullable;

/**
 * The largest profit of an independent subset. It is all-or-nothing exactly when the rank of all
 * items of positive profit equals the sum of the ranks of the profit classes.
 */
public abstract sealed class MatroidFunction implements BuiltInFunction
    permits LaminarMatroid, GraphicMatroid, LinearMatroid, TransversalMatroid {
  private final long[] profits;
  // Reused between value calls, so that a call costs its argument and not the whole matroid.
  private final AtomicReference<@Nullable IndependentSet> spare = new AtomicReference<>();
  private final Once<Optional<Witness>> violation = new Once<>(this::findViolation);

  MatroidFunction(long[] profits) {
    this.profits = Arguments.amounts(profits, "profit");
  }

  abstract IndependentSet emptySet();

  @Override
  public final int size() {
    return profits.length;
  }

  @Override
  public final long profit(int item) {
    return profits[item];
  }

  @Override
  public final long value(int[] items) {
    long value = 0;
    for (int item : greedyBasis(richestFirst(items))) {
      value += profits[item];
    }
    return value;
  }

  /** Those of the distinct items that are independent of the ones before them, ignoring profits. */
  public final int[] greedyBasis(int... items) {
    IndependentSet set = spare.getAndSet(null);
    if (set == null) {
      set = emptySet();
    }
    int[] basis = new int[items.length];
    int size = 0;
    for (int item : items) {
      if (set.tryAdd(item)) {
        basis[size++] = item;
      }
    }
    set.clear();
    spare.set(set);
    return size == basis.length ? basis : Arrays.copyOf(basis, size);
  }

  @Override
  public final Optional<IncrementalForm> incremental() {
    return Optional.of(new MatroidForm(this));
  }

  @Override
  public final Optional<Witness> violation() {
    return violation.get();
  }

  private Optional<Witness> findViolation() {
    int[] order = richestFirst(IntStream.range(0, size()).filter(i -> profits[i] > 0).toArray());
    if (order.length == 0 || profits[order[0]] == profits[order[order.length - 1]]) {
      return Optional.empty();
    }
    IndependentSet overall = emptySet();
    IndependentSet inClass = emptySet();
    IntArrayList basis = new IntArrayList();
    int richer = 0;
    for (int k = 0; k < order.length; k++) {
      int item = order[k];
      if (k > 0 && profits[item] != profits[order[k - 1]]) {
        inClass.clear();
        richer = basis.size();
      }
      if (inClass.tryAdd(item)) {
        basis.add(item);
        if (!overall.tryAdd(item)) {
          return Optional.of(witness(basis, richer, inClass));
        }
      }
    }
    return Optional.empty();
  }

  /** Grows the last class by richer items until one of them can only displace a poorer item. */
  private Witness witness(IntArrayList basis, int richer, IndependentSet lastClass) {
    IntArrayList set = new IntArrayList(basis.subList(richer, basis.size()));
    int k = 0;
    while (lastClass.tryAdd(basis.getInt(k))) {
      set.add(basis.getInt(k++));
    }
    int item = basis.getInt(k);
    return new Witness(set, item, profits[item] - profits[set.getInt(0)], profits[item]);
  }

  private int[] richestFirst(int[] items) {
    for (int k = 1; k < items.length; k++) {
      if (profits[items[k]] > profits[items[k - 1]]) {
        return RadixOrder.sorted(items, item -> -profits[item]);
      }
    }
    return items;
  }
}
