package org.incknap.model;

import java.util.Arrays;
import org.incknap.util.Text;

/** Holds a plan to the conditions, one by one as they are stated. */
final class ConditionCheck {
  private final Instance instance;
  private final Conditions conditions;
  private final Plan plan;
  private final int[] chosen;

  private ConditionCheck(Instance instance, Plan plan) {
    this.instance = instance;
    this.plan = plan;
    conditions = instance.conditions();
    chosen = new int[conditions.choices().size()];
    Arrays.fill(chosen, -1);
  }

  /** For a plan of the right size whose periods exist. */
  static void refuseIfBroken(Instance instance, Plan plan) {
    ConditionCheck check = new ConditionCheck(instance, plan);
    for (int item = 0; item < instance.conditions().span(); item++) {
      if (plan.period(item) != Plan.NEVER) {
        check.insertion(item, plan.period(item));
      } else if (instance.conditions().isRequired(item)) {
        throw new IllegalArgumentException(
            "the plan leaves out " + check.name(item) + ", which is required");
      }
    }
  }

  private void insertion(int item, int period) {
    if (conditions.isExcluded(item)) {
      throw broken(item, "it is excluded");
    }
    if (period < conditions.earliest(item)) {
      throw broken(item, "its earliest period is " + instance.label(conditions.earliest(item)));
    }
    if (period > conditions.latest(item)) {
      throw broken(item, "its latest period is " + instance.label(conditions.latest(item)));
    }
    int choice = conditions.choice(item);
    if (choice != Conditions.NO_CHOICE) {
      if (chosen[choice] >= 0) {
        String name = Text.quoted(conditions.choices().get(choice));
        throw broken(item, "also " + name(chosen[choice]) + " of the same choice " + name);
      }
      chosen[choice] = item;
    }
    for (int needed : conditions.prerequisites(item)) {
      int when = plan.period(needed);
      if (when == Plan.NEVER || when > period) {
        String fate = when == Plan.NEVER ? "is left out" : "comes in " + instance.label(when);
        throw broken(item, "its prerequisite " + name(needed) + " " + fate);
      }
    }
  }

  private IllegalArgumentException broken(int item, String objection) {
    return new IllegalArgumentException(
        "the plan inserts "
            + name(item)
            + " in period "
            + instance.label(plan.period(item))
            + ", but "
            + objection);
  }

  private String name(int item) {
    return Text.quoted(instance.id(item));
  }
}
