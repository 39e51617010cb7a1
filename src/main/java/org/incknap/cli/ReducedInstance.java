package org.incknap.cli;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.model.Conditions;
import org.incknap.model.Instance;
import org.incknap.reduce.AllOrNothing;
import org.incknap.reduce.Reduction;
import org.incknap.reduce.Verdict;
import org.incknap.util.Text;

/**
 * The output of {@code convert --reduce}: the items that Algorithm 1 keeps, under their own ids.
 */
final class ReducedInstance {
  private ReducedInstance() {}

  static Instance of(Instance instance) {
    refuseConditions(instance);
    if (!instance.isDeclaredAllOrNothing()) {
      Verdict verdict = AllOrNothing.check(instance);
      if (!verdict.isAllOrNothing()) {
        throw unsound(
            "the function is not all-or-nothing: " + Text.printable(verdict.explanation()));
      }
    }
    Instance plain = instance.hasConditions() ? withoutUnwanted(instance) : instance;
    int[] kept = Reduction.defaultFor(plain).apply(plain).items();
    Arrays.sort(kept);
    return plain.modularization(kept).toBuilder()
        .ids(Arrays.stream(kept).mapToObj(instance::id).toList())
        .labels(IntStream.range(0, instance.periods()).mapToObj(instance::label).toList())
        .build();
  }

  /**
   * Theorem 1 swaps items of equal profit for lighter ones, which any such condition may forbid.
   */
  private static void refuseConditions(Instance instance) {
    Conditions stated = instance.conditions();
    if (instance.hasResources()) {
      throw unsound(
          "Theorem 1 covers no resources or choices, such as "
              + Text.quoted(stated.resources().get(0).name()));
    }
    for (int item = 0; !stated.isEmpty() && item < instance.size(); item++) {
      String condition = conditionOf(instance, item);
      if (!condition.isEmpty()) {
        throw unsound(
            Text.quotedName(instance.id(item))
                + " "
                + condition
                + ", and Theorem 1 covers no conditions other than exclusions");
      }
    }
  }

  private static String conditionOf(Instance instance, int item) {
    Conditions stated = instance.conditions();
    if (stated.isRequired(item)) {
      return "is required";
    } else if (stated.earliest(item) > 0 || stated.latest(item) < instance.periods() - 1) {
      return "has a window";
    } else if (stated.choice(item) != Conditions.NO_CHOICE) {
      return "is in a choice";
    } else if (stated.prerequisites(item).length > 0) {
      return "has a prerequisite";
    }
    return stated.earningPeriods(item).length > 0 ? "has earnings by period" : "";
  }

  /** Excluded items are made too heavy, and losses worthless, so that others take their place. */
  private static Instance withoutUnwanted(Instance instance) {
    long[] weights = new long[instance.size()];
    long tooHeavy = instance.capacity(instance.periods() - 1) + 1;
    Arrays.setAll(
        weights, item -> instance.conditions().isExcluded(item) ? tooHeavy : instance.weight(item));
    Instance.Builder plain = instance.toBuilder().conditions(Conditions.NONE).weights(weights);
    if (instance.isModular()) {
      plain.profits(
          IntStream.range(0, weights.length)
              .mapToLong(item -> Math.max(0, instance.profit(item)))
              .toArray());
    }
    return plain.build();
  }

  private static IllegalArgumentException unsound(String cause) {
    return new IllegalArgumentException(
        "--reduce could change the optimum, as " + cause + "; leave it out");
  }
}
