package org.incknap.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;

/**
 * {@link Plan#inOrder} under conditions. It starts from the minimal plan, and each turn takes one
 * feasible plan to another.
 */
final class OrderedInsertion {
  private final Instance instance;
  private final Conditions conditions;
  private final int[] periods;
  private final boolean[] settled;
  private final int[] chosen;
  private final long[] room;

  OrderedInsertion(Instance instance) {
    this.instance = instance;
    conditions = instance.conditions();
    periods = new int[instance.size()];
    Arrays.fill(periods, Plan.NEVER);
    settled = new boolean[instance.size()];
    chosen = new int[conditions.choices().size()];
    Arrays.fill(chosen, -1);
    room = new long[instance.periods()];
    Arrays.setAll(room, instance::capacity);
    Plan minimal = Plan.minimal(instance);
    for (int item : minimal.items()) {
      advance(item, minimal.period(item));
    }
  }

  Plan insert(int[] order) {
    boolean[] listed = new boolean[instance.size()];
    for (int item : order) {
      if (listed[item]) {
        throw new IllegalArgumentException("the order repeats the item at index " + item);
      }
      listed[item] = true;
      if (!settled[item]) {
        takeTurn(item);
      }
    }
    return Plan.of(periods);
  }

  private void takeTurn(int item) {
    IntArrayList group = IntArrayList.of(item);
    IntSet members = new IntOpenHashSet(group);
    IntSet choices = new IntOpenHashSet();
    // The weight of the members that are held from each period on; the last entry is for never.
    long[] held = new long[room.length + 1];
    int first = 0;
    int last = room.length - 1;
    for (int k = 0; k < group.size(); k++) {
      int member = group.getInt(k);
      int choice = conditions.choice(member);
      if (conditions.isExcluded(member)
          || (choice != Conditions.NO_CHOICE
              && (!choices.add(choice) || (chosen[choice] >= 0 && chosen[choice] != member)))) {
        return;
      }
      first = Math.max(first, conditions.earliest(member));
      last = periods[member] == Plan.NEVER ? Math.min(last, conditions.latest(member)) : last;
      held[heldFrom(member)] += instance.weight(member);
      for (int needed : conditions.prerequisites(member)) {
        if (settled[needed]) {
          first = Math.max(first, periods[needed]);
        } else if (members.add(needed)) {
          group.add(needed);
        }
      }
    }
    int period = room.length;
    for (long extra = held[period]; period > first && extra <= room[period - 1]; ) {
      extra += held[--period];
    }
    if (period <= last) {
      for (int k = 0; k < group.size(); k++) {
        advance(group.getInt(k), period);
        settled[group.getInt(k)] = true;
      }
    }
  }

  private void advance(int item, int period) {
    for (int t = period; t < heldFrom(item); t++) {
      room[t] -= instance.weight(item);
    }
    periods[item] = Math.min(period, heldFrom(item));
    if (conditions.choice(item) != Conditions.NO_CHOICE) {
      chosen[conditions.choice(item)] = item;
    }
  }

  private int heldFrom(int item) {
    return periods[item] == Plan.NEVER ? room.length : periods[item];
  }
}
