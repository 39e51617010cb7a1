package org.incknap.engine.mip.model;

import org.incknap.model.Conditions;
import org.incknap.model.Instance;

/**
 * The rows for conditions, in a program that has x(i, t) for every item and period. With T the last
 * period, x(i, T) says whether the item is ever inserted. Exclusions and earliest periods are no
 * rows, but fixed variables.
 */
record ConditionRows(Instance instance, IntegerProgram program) {
  void add() {
    Conditions conditions = instance.conditions();
    for (int item = 0; item < instance.size(); item++) {
      if (conditions.isRequired(item)) {
        program.addEntry(ever(item), -1);
        program.endRow("required", -1);
      }
      if (conditions.latest(item) < instance.periods() - 1) {
        program.addOrder("latest", ever(item), held(item, conditions.latest(item)));
      }
      for (int needed : conditions.prerequisites(item)) {
        for (int t = 0; t < instance.periods() && needed != item; t++) {
          program.addOrder("needs", held(item, t), held(needed, t));
        }
      }
    }
    Memberships options = new Memberships();
    for (int item = 0; item < instance.size(); item++) {
      if (conditions.choice(item) != Conditions.NO_CHOICE) {
        options.add(conditions.choice(item), item);
      }
    }
    for (int choice : options.sets()) {
      options.addEntries(program, choice, ever(0), 1);
      program.endRow("choice", 1);
    }
  }

  private int ever(int item) {
    return held(item, instance.periods() - 1);
  }

  private int held(int item, int period) {
    return period * instance.size() + item;
  }
}
