package org.incknap.solve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.model.Conditions;
import org.incknap.model.Instance;
import org.incknap.model.Plan;

/**
 * Conditions that only rule items out need no solver that knows conditions, and leave Algorithm 1
 * sound. A negative profit rules its item out too, if nothing else is asked.
 */
final class Exclusions {
  private Exclusions() {}

  /**
   * If all that the instance asks is to leave items out, an instance without conditions in which
   * those are useless: of no profit, or too heavy. Otherwise the instance itself.
   */
  static Instance folded(Instance instance) {
    if (!instance.hasConditions() || !onlyExcludes(instance)) {
      return instance;
    }
    Instance.Builder plain = instance.toBuilder().conditions(Conditions.NONE);
    long[] numbers = new long[instance.size()];
    if (instance.isModular()) {
      Arrays.setAll(numbers, item -> isOut(instance, item) ? 0 : instance.profit(item));
      return plain.profits(numbers).build();
    }
    long tooHeavy = instance.capacity(instance.periods() - 1) + 1;
    Arrays.setAll(numbers, item -> isOut(instance, item) ? tooHeavy : instance.weight(item));
    boolean overflows = tooHeavy < 0 || Arrays.stream(numbers).asDoubleStream().sum() > 0x1p62;
    return overflows ? instance : plain.weights(numbers).build();
  }

  /** The plan without the items that are ruled out. It is worth no less. */
  static Plan without(Instance instance, Plan plan) {
    int[] periods = new int[plan.size()];
    Arrays.setAll(periods, item -> isOut(instance, item) ? Plan.NEVER : plan.period(item));
    return Plan.of(periods);
  }

  private static boolean isOut(Instance instance, int item) {
    return instance.conditions().isExcluded(item) || instance.profit(item) < 0;
  }

  private static boolean onlyExcludes(Instance instance) {
    Conditions conditions = instance.conditions();
    return !conditions.hasEarnings()
        && !instance.hasResources()
        && conditions.choices().isEmpty()
        && IntStream.range(0, instance.size())
            .allMatch(
                item ->
                    !conditions.isRequired(item)
                        && conditions.earliest(item) == 0
                        && conditions.latest(item) >= instance.periods() - 1
                        && conditions.prerequisites(item).length == 0);
  }
}
