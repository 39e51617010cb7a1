package org.incknap.model;

import java.util.Arrays;
import java.util.function.Consumer;
import org.incknap.util.Text;

/** Holds a plan to the capacities and to the conditions, one by one as they are stated. */
final class FeasibilityCheck {
  private final Instance instance;
  private final Conditions conditions;
  private final Plan plan;
  private final Consumer<String> violations;
  private final int[] chosen;

  private FeasibilityCheck(Instance instance, Plan plan, Consumer<String> violations) {
    this.instance = instance;
    this.plan = plan;
    this.violations = violations;
    conditions = instance.conditions();
    chosen = new int[conditions.choices().size()];
    Arrays.fill(chosen, -1);
  }

  /** Reports each violation, and returns the weight held in each period. */
  static long[] run(Instance instance, Plan plan, Consumer<String> violations) {
    if (plan.size() != instance.size()) {
      throw new IllegalArgumentException(
          "the plan is for " + plan.size() + " items, the instance has " + instance.size());
    }
    FeasibilityCheck check = new FeasibilityCheck(instance, plan, violations);
    long[] loads = check.loads();
    for (int item = 0; item < instance.conditions().span(); item++) {
      if (plan.period(item) != Plan.NEVER) {
        check.insertion(item, plan.period(item));
      } else if (instance.conditions().isRequired(item)) {
        violations.accept("the plan leaves out " + check.name(item) + ", which is required");
      }
    }
    for (Resource resource : instance.conditions().resources()) {
      if (resource.isChoice()) {
        check.choice(resource);
      } else {
        check.limits(resource);
      }
    }
    return loads;
  }

  private void limits(Resource resource) {
    long[] used = resource.used(plan, instance.periods());
    long[] available = resource.available(used);
    for (int t = 0; t < used.length; t++) {
      if (used[t] > available[t]) {
        violations.accept(
            "the plan uses %s of %s in period %s, which has %s"
                .formatted(
                    resource.amount(used[t]).toPlainString(),
                    Text.quoted(resource.name()),
                    instance.label(t),
                    resource.amount(available[t]).toPlainString()));
      }
    }
  }

  private void choice(Resource choice) {
    int rival = -1;
    for (Resource.Use use : choice.uses()) {
      if (plan.period(use.item()) != Plan.NEVER) {
        objectToRival(use.item(), rival, choice.name());
        rival = use.item();
      }
    }
  }

  private void objectToRival(int item, int rival, String choice) {
    if (rival >= 0) {
      object(item, "also " + name(rival) + " of the same choice " + Text.quoted(choice));
    }
  }

  private long[] loads() {
    long[] loads = new long[instance.periods()];
    for (int item = 0; item < plan.size(); item++) {
      int period = plan.period(item);
      if (period < Plan.NEVER || period >= loads.length) {
        throw new IllegalArgumentException("the plan names the missing period index " + period);
      }
      if (period != Plan.NEVER) {
        loads[period] += instance.weight(item);
      }
    }
    for (int t = 0; t < loads.length; t++) {
      loads[t] += t > 0 ? loads[t - 1] : 0;
      if (loads[t] > instance.capacity(t)) {
        violations.accept(
            "the plan holds "
                + instance.units().weight(loads[t]).toPlainString()
                + " in period "
                + instance.label(t)
                + ", over the capacity "
                + instance.units().weight(instance.capacity(t)).toPlainString());
      }
    }
    return loads;
  }

  private void insertion(int item, int period) {
    if (conditions.isExcluded(item)) {
      object(item, "it is excluded");
    }
    if (period < conditions.earliest(item)) {
      object(item, "its earliest period is " + instance.label(conditions.earliest(item)));
    }
    if (period > conditions.latest(item)) {
      object(item, "its latest period is " + instance.label(conditions.latest(item)));
    }
    int choice = conditions.choice(item);
    if (choice != Conditions.NO_CHOICE) {
      objectToRival(item, chosen[choice], conditions.choices().get(choice));
      chosen[choice] = item;
    }
    for (int needed : conditions.prerequisites(item)) {
      int when = plan.period(needed);
      if (when == Plan.NEVER || when > period) {
        String fate = when == Plan.NEVER ? "is left out" : "comes in " + instance.label(when);
        object(item, "its prerequisite " + name(needed) + " " + fate);
      }
    }
  }

  private void object(int item, String objection) {
    String period = instance.label(plan.period(item));
    violations.accept(
        "the plan inserts " + name(item) + " in period " + period + ", but " + objection);
  }

  private String name(int item) {
    return Text.quoted(instance.id(item));
  }
}
