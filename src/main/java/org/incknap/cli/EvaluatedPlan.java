package org.incknap.cli;

import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.model.Plan;

/** A feasible plan period by period, in the user's units. */
final class EvaluatedPlan {
  final Instance instance;
  final Plan plan;
  final List<ResourceUse> resources;
  private final Evaluation evaluation;
  private final int[] inserted;
  private final int[] firstOfPeriod;

  EvaluatedPlan(Instance instance, Plan plan) {
    this.instance = instance;
    this.plan = plan;
    evaluation = Evaluation.of(instance, plan);
    resources = instance.hasResources() ? ResourceUse.of(instance, plan) : List.of();
    // A counting sort by period, which also gives where each period starts.
    firstOfPeriod = new int[instance.periods() + 1];
    for (int item = 0; item < plan.size(); item++) {
      if (plan.period(item) != Plan.NEVER) {
        firstOfPeriod[plan.period(item) + 1]++;
      }
    }
    for (int t = 0; t < instance.periods(); t++) {
      firstOfPeriod[t + 1] += firstOfPeriod[t];
    }
    inserted = new int[firstOfPeriod[instance.periods()]];
    int[] next = firstOfPeriod.clone();
    for (int item = 0; item < plan.size(); item++) {
      if (plan.period(item) != Plan.NEVER) {
        inserted[next[plan.period(item)]++] = item;
      }
    }
  }

  BigDecimal value() {
    return instance.units().value(evaluation.value());
  }

  /** False where resources stand in for weights and capacities. */
  boolean hasBudget() {
    return resources.isEmpty()
        || IntStream.range(0, instance.size()).anyMatch(item -> instance.weight(item) > 0);
  }

  BigDecimal capacity(int period) {
    return instance.units().weight(instance.capacity(period));
  }

  BigDecimal used(int period) {
    return instance.units().weight(evaluation.load(period));
  }

  BigDecimal profitHeld(int period) {
    return instance.units().profit(evaluation.profit(period));
  }

  /** What the items inserted in the period earn, where their earnings are stated. */
  BigDecimal earnings(int period) {
    return instance.units().value(evaluation.statedEarnings(period));
  }

  int insertedCount() {
    return inserted.length;
  }

  /** The inserted item of this rank, by period and then by index. */
  int inserted(int rank) {
    return inserted[rank];
  }

  /** A view of the items inserted in the period, each as {@code shown}. */
  <T> List<T> added(int period, IntFunction<T> shown) {
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return shown.apply(inserted[firstOfPeriod[period] + index]);
      }

      @Override
      public int size() {
        return firstOfPeriod[period + 1] - firstOfPeriod[period];
      }
    };
  }
}
