package org.incknap.engine.function;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.engine.run.WorkMeter;
import org.incknap.model.Instance;
import org.incknap.oracle.CoverageFunction;
import org.incknap.oracle.IncrementalForm;
import org.incknap.oracle.MatroidFunction;
import org.incknap.oracle.OracleException;
import org.incknap.oracle.SetFunction;
import org.incknap.oracle.internal.FunctionKind;
import org.incknap.util.StepCounter;

/**
 * The function as one growing set. It charges work for every question, and refuses answers that no
 * monotone submodular function gives.
 */
public final class MeteredOracle {
  private static final int CALL_COST = 12;
  private static final int CACHED_ITEMS = 1500;
  private static final int VALUES_PER_SLOW_PASS = 24;

  final Instance instance;
  private final WorkMeter meter;
  private final SetFunction function;
  private final FunctionKind kind;
  private final IncrementalForm form;
  private final boolean hasForm;
  private final int[] cost;
  private final long entries;
  private final boolean exchangesAreSlow;
  private long stepsPaid;
  private int held;
  private long poorest = Long.MAX_VALUE;

  /** {@code function} is the instance's, or a wrapper that counts the calls to it. */
  public MeteredOracle(Instance instance, SetFunction function, WorkMeter meter) {
    this.instance = instance;
    this.function = function;
    this.meter = meter;
    kind = FunctionKind.of(instance.function());
    form = IncrementalForm.of(function);
    hasForm = kind != FunctionKind.BLACK_BOX || function.incremental().isPresent();
    cost = IntStream.range(0, instance.size()).map(this::costOfGain).toArray();
    entries = Arrays.stream(cost).asLongStream().sum();
    exchangesAreSlow =
        switch (kind) {
          case GRAPHIC -> true;
          case MODULAR, LAMINAR, LINEAR, TRANSVERSAL, COVERAGE, BLACK_BOX -> false;
        };
  }

  private int costOfGain(int item) {
    return switch (kind) {
      case COVERAGE -> ((CoverageFunction) instance.function()).covers(item).length;
      case MODULAR, LAMINAR, GRAPHIC, LINEAR, TRANSVERSAL, BLACK_BOX -> CALL_COST;
    };
  }

  /** About the work of testing one item for independence. */
  public static int costOfTest(MatroidFunction matroid) {
    return FunctionKind.of(matroid).hasQuickForm() ? 4 : 20;
  }

  /** Whether an item may have a profit, but be worth nothing even alone. */
  public static boolean mayHaveLoops(Instance instance) {
    return instance.function() instanceof MatroidFunction || instance.isDeclaredAllOrNothing();
  }

  /** About the work of adding the items to the empty set, given an incremental form. */
  public long costOfAdding(int[] items) {
    long work = 0;
    for (int item : items) {
      work += CALL_COST / 2 + cost[item];
    }
    return work;
  }

  /** About the number of entries in the function's structure. */
  public long entries() {
    return entries;
  }

  /** Whether gains are cheaper than values. */
  public boolean hasForm() {
    return hasForm;
  }

  /** Whether valuing so many nested sets, each richest first, is quicker than one pass of gains. */
  public boolean prefersValues(int sets) {
    return !hasForm || (exchangesAreSlow && sets <= VALUES_PER_SLOW_PASS);
  }

  /** Whether so many items can be valued at once without overrunning a limit by much. */
  public boolean canValue(int items) {
    return items <= kind.mostItemsValuedQuickly();
  }

  /** The known items, then those of the guessed that will not make the plan slow to value. */
  public int[] affordable(int[] known, int[] guessed) {
    int kept = Math.min(guessed.length, kind.mostItemsValuedQuickly());
    int[] all = IntStream.concat(Arrays.stream(known), Arrays.stream(guessed, 0, kept)).toArray();
    return kind.searchesForDependentItems()
            && instance.function() instanceof MatroidFunction matroid
        ? IntStream.concat(Arrays.stream(known), Arrays.stream(matroid.greedyBasis(all)))
            .distinct()
            .toArray()
        : all;
  }

  /** Whether to stop. Where one question can take long, the clock is read every time. */
  public boolean mustStop() {
    return kind.hasQuickForm() ? meter.spend(0) : meter.shouldStop();
  }

  public long gain(int item) {
    return checked(item, form.gain(item));
  }

  /** The item's gain, which was {@code before} on a subset. */
  public long gain(int item, long before) {
    long gain = gain(item);
    if (gain > before) {
      throw impossibleGain(instance.id(item), gain, "its gain on a smaller set, " + before);
    }
    return gain;
  }

  /** Makes these items the set. They are known to be worth {@code value}. */
  public void moveTo(int[] items, long value) {
    clear();
    long sum = 0;
    for (int k = 0; k < items.length && !mustStop(); k++) {
      sum += add(items[k]);
    }
    if (held == items.length && sum != value) {
      throw inconsistency("a set", value, sum);
    }
  }

  public long add(int item) {
    long gain = checked(item, form.add(item));
    held++;
    poorest = Math.min(poorest, instance.profit(item));
    return gain;
  }

  public void clear() {
    held = 0;
    poorest = Long.MAX_VALUE;
    form.clear();
  }

  /** The value of any set; the growing set is not involved. */
  public long value(int[] items) {
    meter.spend(3L * CALL_COST + (items.length < CACHED_ITEMS ? 3L : 5L) * items.length);
    return function.value(items);
  }

  private long checked(int item, long gain) {
    meter.spend(CALL_COST / 2 + (hasForm ? cost[item] : 3L * held));
    if (kind == FunctionKind.TRANSVERSAL && form instanceof StepCounter searches) {
      meter.spend(searches.steps() - stepsPaid);
      stepsPaid = searches.steps();
    }
    if (exchangesAreSlow && gain < instance.profit(item) && instance.profit(item) > poorest) {
      // A search in link-cut trees, which misses the cache as they grow. Measured up to 100,000
      // edges.
      int depth = Integer.SIZE - Integer.numberOfLeadingZeros(held);
      meter.spend(depth * depth / 2);
    }
    if (gain < 0 || gain > instance.profit(item)) {
      throw impossibleGain(instance.id(item), gain, "its value alone, " + instance.profit(item));
    }
    // Only a loop gains less than its profit on the empty set.
    if (held == 0 && gain != instance.profit(item) && (gain > 0 || !mayHaveLoops(instance))) {
      throw inconsistency(instance.id(item) + " alone", instance.profit(item), gain);
    }
    return gain;
  }

  /** The fault of a gain that is negative or above {@code most}. */
  public static OracleException impossibleGain(String id, long gain, String most) {
    String fault = "the set function is not monotone submodular: %s gains %s, outside 0 to %s";
    return new OracleException(fault.formatted(id, gain, most));
  }

  /** Bounds rest on gains, so gains that do not add up to the values would make them wrong. */
  public static OracleException inconsistency(String what, long value, long gains) {
    String fault =
        "the set function is inconsistent: %s is worth %s, but %s by its gains; values must not"
            + " change between calls, and an incremental form must agree with them";
    return new OracleException(fault.formatted(what, value, gains));
  }
}
