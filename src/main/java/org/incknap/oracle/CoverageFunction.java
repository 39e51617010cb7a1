package org.incknap.oracle;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The value of the union of the items' sets. It is all-or-nothing exactly when any two sets are
 * equal or disjoint, counting only elements of positive value.
 */
public final class CoverageFunction implements BuiltInFunction {
  private final int[][] covers;
  private final long[] values;
  private final long[] profits;
  // Reused between value calls, so that a call costs its argument and not all the elements.
  private final AtomicReference<@Nullable Union> spare = new AtomicReference<>();
  private final Once<Optional<Witness>> violation = new Once<>(this::findViolation);

  /** Item i covers the elements {@code covers[i]}, which index {@code values}. */
  public CoverageFunction(int[][] covers, long[] values) {
    this.values = Arguments.amounts(values, "element value");
    int span = Arguments.span(covers, "element");
    if (span > values.length) {
      throw new IllegalArgumentException("element " + (span - 1) + " has no value");
    }
    this.covers = Arguments.sets(covers);
    profits = new long[covers.length];
    Arrays.setAll(profits, new Union()::gain);
  }

  /** The number of elements. */
  public int elements() {
    return values.length;
  }

  /** What covering the element is worth. */
  public long elementValue(int element) {
    return values[element];
  }

  /** The item's elements, ascending. */
  public int[] covers(int item) {
    return covers[item].clone();
  }

  @Override
  public int size() {
    return covers.length;
  }

  @Override
  public long profit(int item) {
    return profits[item];
  }

  @Override
  public long value(int[] items) {
    Union union = spare.getAndSet(null);
    if (union == null) {
      union = new Union();
    }
    long value = 0;
    for (int item : items) {
      value += union.add(item);
    }
    union.clear();
    spare.set(union);
    return value;
  }

  @Override
  public Optional<IncrementalForm> incremental() {
    return Optional.of(new Union());
  }

  @Override
  public Optional<Witness> violation() {
    return violation.get();
  }

  private Optional<Witness> findViolation() {
    int[] firstCover = new int[values.length];
    Arrays.fill(firstCover, -1);
    for (int item = 0; item < covers.length; item++) {
      int other = -1;
      long shared = 0;
      for (int element : covers[item]) {
        if (values[element] > 0 && firstCover[element] < 0) {
          firstCover[element] = item;
        } else if (values[element] > 0 && (other < 0 || other == firstCover[element])) {
          other = firstCover[element];
          shared += values[element];
        }
      }
      if (other >= 0 && shared < Math.max(profits[item], profits[other])) {
        int larger = profits[item] > shared ? item : other;
        return Optional.of(
            new Witness(
                List.of(item + other - larger), larger, profits[larger] - shared, profits[larger]));
      }
    }
    return Optional.empty();
  }

  private final class Union implements IncrementalForm {
    private final boolean[] covered = new boolean[values.length];
    private final IntArrayList touched = new IntArrayList();

    @Override
    public long gain(int item) {
      long gain = 0;
      for (int element : covers[item]) {
        gain += covered[element] ? 0 : values[element];
      }
      return gain;
    }

    @Override
    public long add(int item) {
      long gain = 0;
      for (int element : covers[item]) {
        if (!covered[element]) {
          covered[element] = true;
          touched.add(element);
          gain += values[element];
        }
      }
      return gain;
    }

    @Override
    public void clear() {
      for (int k = 0; k < touched.size(); k++) {
        covered[touched.getInt(k)] = false;
      }
      touched.clear();
    }
  }
}
