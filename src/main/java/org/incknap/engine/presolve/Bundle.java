package org.incknap.engine.presolve;

import org.incknap.model.Conditions;
import org.incknap.model.Instance;

/** Items that are inserted together, with their sums and the conditions that they have together. */
final class Bundle {
  long weight;
  long profit;
  int earliest;
  int latest;
  int choice;
  boolean required;

  /** A member with a profit, if any has one. */
  int earner;

  private boolean hasStatedEarnings;
  // Whether no member's earning ever falls from one period to the next or to never.
  private boolean neverFalls;

  /** The item alone. */
  Bundle(Instance instance, int item) {
    Conditions conditions = instance.conditions();
    int periods = instance.periods();
    weight = instance.weight(item);
    profit = instance.profit(item);
    earliest = conditions.earliest(item);
    latest = Math.min(conditions.latest(item), periods - 1);
    choice = conditions.choice(item);
    required = conditions.isRequired(item);
    earner = item;
    neverFalls = profit <= 0;
    for (int t : conditions.earningPeriods(item)) {
      long before = instance.earning(item, Math.max(0, t - 1));
      long earning = instance.earning(item, t);
      long after = t + 1 < periods ? instance.earning(item, t + 1) : 0;
      hasStatedEarnings = true;
      neverFalls &= before <= earning && earning <= after;
    }
  }

  /** Whether no plan loses if this is inserted later, or left out. */
  boolean isBestLate() {
    return !required && (hasStatedEarnings ? neverFalls : profit <= 0);
  }

  boolean hasChoice() {
    return choice != Conditions.NO_CHOICE;
  }

  void absorb(Bundle other) {
    earner = profit != 0 ? earner : other.earner;
    weight += other.weight;
    profit += other.profit;
    earliest = Math.max(earliest, other.earliest);
    latest = Math.min(latest, other.latest);
    choice = hasChoice() ? choice : other.choice;
    required |= other.required;
    hasStatedEarnings |= other.hasStatedEarnings;
    neverFalls &= other.neverFalls;
  }
}
