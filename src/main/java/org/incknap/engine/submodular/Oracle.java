package org.incknap.engine.submodular;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.engine.run.Run;
import org.incknap.model.Instance;
import org.incknap.oracle.BuiltInFunction;
import org.incknap.oracle.CoverageFunction;
import org.incknap.oracle.IncrementalForm;
import org.incknap.oracle.LinearMatroid;
import org.incknap.oracle.OracleException;
import org.incknap.oracle.TransversalMatroid;

/**
 * The search's function as one growing set. It charges work for every question, and refuses answers
 * that no monotone submodular function gives.
 */
final class Oracle {
  private static final int CALL_COST = 12;
  // Elimination is cubic, and a value call cannot be stopped.
  private static final int MOST_VECTORS_AT_ONCE = 3000;

  private final Instance instance;
  private final Run search;
  private final IncrementalForm form;
  private final boolean quick;
  private final boolean hasForm;
  private final int[] cost;
  private int held;

  Oracle(Instance instance, Run search) {
    this.instance = instance;
    this.search = search;
    form = IncrementalForm.of(search.oracle());
    quick =
        instance.function() instanceof BuiltInFunction
            && !(instance.function() instanceof TransversalMatroid)
            && !(instance.function() instanceof LinearMatroid);
    hasForm =
        instance.function() instanceof BuiltInFunction || search.oracle().incremental().isPresent();
    cost = new int[instance.size()];
    for (int item = 0; item < cost.length; item++) {
      cost[item] =
          instance.function() instanceof CoverageFunction coverage
              ? coverage.covers(item).length
              : CALL_COST;
    }
  }

  /** Whether gains are cheaper than values. */
  boolean hasForm() {
    return hasForm;
  }

  /** Whether so many items can be valued at once without overrunning a limit by much. */
  boolean canValue(int items) {
    return items <= MOST_VECTORS_AT_ONCE || !(instance.function() instanceof LinearMatroid);
  }

  /** The known items, then those of the guessed that will not make the plan slow to value. */
  int[] affordable(int[] known, int[] guessed) {
    int kept = canValue(guessed.length) ? guessed.length : MOST_VECTORS_AT_ONCE;
    int[] all = IntStream.concat(Arrays.stream(known), Arrays.stream(guessed, 0, kept)).toArray();
    // Each dependent item would cost a search of all the slots within its reach.
    return instance.function() instanceof TransversalMatroid matroid
        ? IntStream.concat(Arrays.stream(known), Arrays.stream(matroid.greedyBasis(all)))
            .distinct()
            .toArray()
        : all;
  }

  /** Whether to stop. Where one question can take long, the clock is read every time. */
  boolean mustStop() {
    return quick ? search.spend(0) : search.shouldStop();
  }

  long gain(int item) {
    return checked(item, form.gain(item));
  }

  long add(int item) {
    long gain = checked(item, form.add(item));
    held++;
    return gain;
  }

  void clear() {
    held = 0;
    form.clear();
  }

  /** The value of any set; the growing set is not involved. */
  long value(int[] items) {
    search.spend(CALL_COST + 3L * items.length);
    return search.oracle().value(items);
  }

  private long checked(int item, long gain) {
    search.spend(CALL_COST / 2 + (hasForm ? cost[item] : 3L * held));
    if (gain < 0 || gain > instance.profit(item)) {
      throw new OracleException(
          "the set function is not monotone submodular: "
              + instance.id(item)
              + " gains "
              + gain
              + ", outside 0 to its value alone, "
              + instance.profit(item));
    }
    // Only a built-in matroid's loop may gain less than its profit on the empty set.
    if (held == 0
        && gain != instance.profit(item)
        && !(instance.function() instanceof BuiltInFunction)) {
      throw inconsistency(instance.id(item) + " alone", instance.profit(item), gain);
    }
    return gain;
  }

  /** Bounds rest on gains, so gains that do not add up to the values would make them wrong. */
  static OracleException inconsistency(String what, long value, long gains) {
    return new OracleException(
        "the set function is inconsistent: "
            + what
            + " is worth "
            + value
            + ", but "
            + gains
            + " by its gains; values must not change between calls, and an incremental form must"
            + " agree with them");
  }
}
