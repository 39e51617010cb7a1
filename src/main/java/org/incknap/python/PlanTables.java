package org.incknap.python;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.model.Resource;
import org.incknap.model.Units;

/**
 * A feasible plan by item, by period and by resource, in the user's units and without any bonus.
 */
final class PlanTables {
  private final Reading reading;
  private final Instance instance;
  private final Units units;
  private final Plan plan;
  private final Evaluation evaluation;
  private final long[] bonuses;

  PlanTables(Reading reading, Plan plan) {
    this.reading = reading;
    this.plan = plan;
    instance = reading.instance();
    units = instance.units();
    evaluation = Evaluation.of(instance, plan);
    bonuses = new long[instance.periods()];
    IntStream.of(plan.items()).forEach(item -> bonuses[plan.period(item)]++);
    long held = 0;
    for (int t = 0; t < bonuses.length; t++) {
      held += bonuses[t];
      bonuses[t] = reading.bonus(held);
    }
  }

  long value() {
    return evaluation.value()
        - IntStream.range(0, bonuses.length).mapToLong(t -> bonuses[t] * instance.delta(t)).sum();
  }

  Answer answer() {
    Answer tables =
        new Answer().put("plan", byItem()).put("by_period", byPeriod()).put("resources", uses());
    return new Answer()
        .put("value", units.value(value()))
        .column("periods", plan.size(), item -> plan.period(item) + 1)
        .put("_tables", tables);
  }

  private Answer byItem() {
    int[] items = plan.items();
    int rows = items.length;
    return new Answer()
        .column("item", rows, k -> items[k])
        .column("id", rows, k -> instance.id(items[k]))
        .column("period", rows, k -> plan.period(items[k]) + 1)
        .column("label", rows, k -> instance.label(plan.period(items[k])))
        .column("weight", rows, k -> units.weight(instance.weight(items[k])))
        .column("profit", rows, k -> units.profit(instance.profit(items[k]) - reading.bonus(1)));
  }

  private Answer byPeriod() {
    int rows = instance.periods();
    Answer table =
        new Answer()
            .column("period", rows, t -> t + 1)
            .column("label", rows, instance::label)
            .column("capacity", rows, t -> units.weight(instance.capacity(t)))
            .column("delta", rows, t -> units.delta(instance.delta(t)))
            .column("used", rows, t -> units.weight(evaluation.load(t)))
            .column("profit", rows, t -> units.profit(evaluation.profit(t) - bonuses[t]));
    return instance.conditions().hasEarnings()
        ? table.column("earnings", rows, t -> units.value(evaluation.statedEarnings(t)))
        : table;
  }

  private Answer uses() {
    List<Resource> all =
        instance.conditions().resources().stream().filter(each -> !each.isChoice()).toList();
    int periods = instance.periods();
    int rows = all.size() * periods;
    long[][] used = all.stream().map(each -> each.used(plan, periods)).toArray(long[][]::new);
    long[][] available =
        IntStream.range(0, used.length)
            .mapToObj(r -> all.get(r).available(used[r]))
            .toArray(long[][]::new);
    return new Answer()
        .column("resource", rows, k -> all.get(k / periods).name())
        .column("period", rows, k -> k % periods + 1)
        .column("available", rows, k -> amount(all, available, k / periods, k % periods))
        .column("used", rows, k -> amount(all, used, k / periods, k % periods));
  }

  private static BigDecimal amount(List<Resource> all, long[][] amounts, int resource, int period) {
    return BigDecimal.valueOf(amounts[resource][period], all.get(resource).places())
        .stripTrailingZeros();
  }
}
