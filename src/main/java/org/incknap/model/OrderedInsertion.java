package org.incknap.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.util.RoomTree;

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
  private final RoomTree room;
  private final ResourceLoads loads;
  private final IntArrayList group = new IntArrayList();
  // The item in whose turn each item, and each choice, was last met, plus 1.
  private final int[] itemMet;
  private final int[] choiceMet;

  OrderedInsertion(Instance instance) {
    this.instance = instance;
    conditions = instance.conditions();
    periods = new int[instance.size()];
    Arrays.fill(periods, Plan.NEVER);
    settled = new boolean[instance.size()];
    chosen = new int[conditions.choices().size()];
    Arrays.fill(chosen, -1);
    room =
        new RoomTree(
            IntStream.range(0, instance.periods()).mapToLong(instance::capacity).toArray());
    loads = new ResourceLoads(instance);
    itemMet = new int[instance.size()];
    choiceMet = new int[chosen.length];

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
        settled[item] = true;
      }
    }
    return Plan.of(periods);
  }

  private void takeTurn(int item) {
    group.clear();
    group.add(item);
    itemMet[item] = item + 1;

    int first = 0;
    int last = instance.periods() - 1;
    for (int k = 0; k < group.size(); k++) {
      int member = group.getInt(k);
      if (conditions.isExcluded(member) || hasRival(member, item + 1)) {
        return;
      }
      first = Math.max(first, conditions.earliest(member));
      last = periods[member] == Plan.NEVER ? Math.min(last, conditions.latest(member)) : last;

      for (int needed : conditions.prerequisites(member)) {
        if (settled[needed]) {
          first = Math.max(first, heldFrom(needed));
        } else if (itemMet[needed] != item + 1) {
          itemMet[needed] = item + 1;
          group.add(needed);
        }
      }
      if (first > last) {
        return;
      }
    }
    int period = Math.max(first, firstFitting());
    while (period <= last && instance.hasResources() && !loads.admit(group, periods, period)) {
      period++;
    }
    if (period <= last) {
      for (int k = 0; k < group.size(); k++) {
        advance(group.getInt(k), period);
        settled[group.getInt(k)] = true;
      }
    }
  }

  /** The first period from which the whole group can be held. */
  private int firstFitting() {
    if (group.size() == 1) {
      return room.firstFitting(instance.weight(group.getInt(0)), heldFrom(group.getInt(0)));
    }
    group.forEach((int member) -> room.add(heldFrom(member), instance.weight(member)));
    int period =
        room.firstFitting(group.intStream().mapToLong(instance::weight).sum(), instance.periods());
    group.forEach((int member) -> room.add(heldFrom(member), -instance.weight(member)));
    return period;
  }

  private boolean hasRival(int member, int turn) {
    int choice = conditions.choice(member);
    if (choice == Conditions.NO_CHOICE) {
      return false;
    }
    boolean met = choiceMet[choice] == turn;
    choiceMet[choice] = turn;
    return met || (chosen[choice] >= 0 && chosen[choice] != member);
  }

  private void advance(int item, int period) {
    if (period < heldFrom(item)) {
      room.add(heldFrom(item), instance.weight(item));
      room.add(period, -instance.weight(item));
      loads.move(item, periods[item], period);
      periods[item] = period;
    }
    if (conditions.choice(item) != Conditions.NO_CHOICE) {
      chosen[conditions.choice(item)] = item;
    }
  }

  private int heldFrom(int item) {
    return periods[item] == Plan.NEVER ? instance.periods() : periods[item];
  }
}
