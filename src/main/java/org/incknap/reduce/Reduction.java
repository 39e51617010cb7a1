package org.incknap.reduce;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.incknap.model.Instance;
import org.incknap.oracle.CountingFunction;
import org.incknap.oracle.IncrementalForm;
import org.incknap.oracle.OracleException;
import org.incknap.oracle.internal.RadixOrder;

/**
 * The ways to find a lightest basis of each profit class (lines 1 to 4 of Algorithm 1). On an
 * all-or-nothing function, the modular instance on those items has the same optimum.
 */
public enum Reduction {
  /** Algorithm 1 as printed. */
  PAPER("Algorithm 1 as printed: one value-oracle call per item"),
  /** The same items through the incremental form. */
  INCREMENTAL("the same items through the incremental form: one cheap call per item");

  private final String description;

  Reduction(String description) {
    this.description = description;
  }

  /** The reduction of this name, as in {@code --reduction}. */
  public static Reduction named(String name) {
    for (Reduction reduction : values()) {
      if (reduction.label().equals(name)) {
        return reduction;
      }
    }
    throw new IllegalArgumentException(
        "unknown reduction '"
            + name
            + "'; choose from "
            + Arrays.stream(values()).map(Reduction::label).collect(Collectors.joining(", ")));
  }

  /** The reduction that suits the instance's function. */
  public static Reduction defaultFor(Instance instance) {
    return instance.function().incremental().isPresent() ? INCREMENTAL : PAPER;
  }

  /** The name used on the command line. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** One line for people. */
  public String description() {
    return description;
  }

  /** Reduces an instance whose function the caller knows to be all-or-nothing. */
  public Reduced apply(Instance instance) {
    return apply(instance, () -> false);
  }

  /** As {@link #apply(Instance)}, leaving items undecided once {@code stop} holds. */
  public Reduced apply(Instance instance, BooleanSupplier stop) {
    long start = System.nanoTime();
    int[] order = order(instance);
    long sorted = System.nanoTime();
    CountingFunction oracle = new CountingFunction(instance.function());
    IncrementalForm form =
        IncrementalForm.of(this == PAPER ? items -> oracle.value(items) : oracle);
    IntArrayList kept = new IntArrayList();
    int next = 0;
    for (;
        next < order.length && !((this == PAPER || next % 1024 == 0) && stop.getAsBoolean());
        next++) {
      int item = order[next];
      if (this == PAPER && next > 0 && instance.profit(item) != instance.profit(order[next - 1])) {
        form.clear();
      }
      long gain = this == PAPER ? form.gain(item) : form.add(item);
      if (gain != 0) {
        if (gain != instance.profit(item)) {
          throw new OracleException(
              "the function is not all-or-nothing: "
                  + instance.id(item)
                  + " gained "
                  + gain
                  + ", neither 0 nor its profit "
                  + instance.profit(item));
        }
        kept.add(item);
        if (this == PAPER) {
          form.add(item);
        }
      }
    }
    return new Reduced(
        kept.toIntArray(),
        Arrays.copyOfRange(order, next, order.length),
        oracle,
        sorted - start,
        System.nanoTime() - sorted);
  }

  /** The items of positive profit: richest class first, then lightest first, then by index. */
  private static int[] order(Instance instance) {
    int[] items = IntStream.range(0, instance.size()).filter(i -> instance.profit(i) > 0).toArray();
    return RadixOrder.sorted(RadixOrder.sorted(items, instance::weight), i -> -instance.profit(i));
  }
}
