package org.incknap.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.util.RadixOrder;
import org.incknap.util.Text;

/**
 * The period by which each required item, and all that it needs, must be inserted. Every plan holds
 * these by then, so the conditions can be met exactly if inserting each just then meets them. Takes
 * time linear in the items and prerequisites.
 */
final class Deadlines {

  private final Instance instance;
  private final Conditions conditions;
  // NEVER for an item that may be left out.
  private final int[] due;
  // The item whose own conditions set the deadline.
  private final int[] source;
  // The required item that makes this one necessary.
  private final int[] root;

  Deadlines(Instance instance) {
    this.instance = instance;
    conditions = instance.conditions();
    int[] required = IntStream.range(0, conditions.span()).filter(conditions::isRequired).toArray();
    root = reach(required);
    Arrays.stream(required).forEach(item -> root[item] = item);
    source = reach(RadixOrder.sorted(necessary().toArray(), conditions::latest));
    due = new int[instance.size()];
    Arrays.setAll(
        due,
        item ->
            root[item] < 0
                ? Plan.NEVER
                : Math.min(conditions.latest(source[item]), instance.periods() - 1));
  }

  /** Inserts only what must be, as late as it may be. */
  Plan plan() {
    return Plan.of(due);
  }

  /** The required item that is or needs this one, or -1. */
  int root(int item) {
    return root[item];
  }

  void refuseIfImpossible() {
    int[] chosen = new int[conditions.choices().size()];
    Arrays.fill(chosen, -1);
    long[] added = new long[instance.periods()];
    for (int item : necessary().toArray()) {
      if (conditions.isExcluded(item)) {
        throw clash(describe(item) + ", but it is excluded", Plan.NEVER, item);
      }
      if (conditions.earliest(item) > due[item]) {
        String opens = instance.label(conditions.earliest(item));
        throw clash(
            describe(item) + deadline(item) + ", but may not be inserted before period " + opens,
            due[item],
            item,
            source[item]);
      }
      int choice = conditions.choice(item);
      if (choice != Conditions.NO_CHOICE) {
        refuseRivals(chosen[choice], item);
        chosen[choice] = item;
      }
      added[due[item]] += instance.weight(item);
    }
    long load = 0;
    for (int t = 0; t < added.length; t++) {
      load += added[t];
      if (load > instance.capacity(t)) {
        throw overload(t);
      }
    }
  }

  private void refuseRivals(int first, int second) {
    if (first >= 0) {
      String choice = Text.quoted(conditions.choices().get(conditions.choice(first)));
      throw clash(
          describe(first) + " and " + describe(second) + ", but both are of the choice " + choice,
          Plan.NEVER,
          first,
          second);
    }
  }

  /** Names the fewest items that are too heavy together. */
  private ImpossibleConditionsException overload(int period) {
    int[] heaviest =
        RadixOrder.sorted(
            necessary().filter(item -> due[item] <= period).toArray(),
            item -> -instance.weight(item));
    long load = 0;
    int count = 0;
    while (load <= instance.capacity(period)) {
      load += instance.weight(heaviest[count++]);
    }
    return clash(
        Text.firstFew(count, index -> nameWithCause(heaviest[index]))
            + " must be inserted by period "
            + instance.label(period)
            + (count == 1 ? ", but weighs " : ", but weigh ")
            + instance.units().weight(load).toPlainString()
            + ", over its capacity "
            + instance.units().weight(instance.capacity(period)).toPlainString(),
        period,
        Arrays.copyOf(heaviest, count));
  }

  private String nameWithCause(int item) {
    int cause = due[item] < instance.periods() - 1 ? source[item] : root[item];
    return name(item) + (cause == item ? "" : " (needed by " + name(cause) + ")");
  }

  private ImpossibleConditionsException clash(String text, int period, int... items) {
    int[] involved =
        Arrays.stream(items).flatMap(i -> IntStream.of(i, root[i])).distinct().sorted().toArray();
    return new ImpossibleConditionsException(text, period, involved);
  }

  private String describe(int item) {
    return name(item)
        + (root[item] == item ? " is required" : " is needed by the required " + name(root[item]));
  }

  private String deadline(int item) {
    return " and due by period "
        + instance.label(due[item])
        + (source[item] == item ? "" : " for " + name(source[item]));
  }

  private String name(int item) {
    return Text.quoted(instance.id(item));
  }

  private IntStream necessary() {
    return IntStream.range(0, conditions.span()).filter(item -> root[item] >= 0);
  }

  /** For each item, the first of these that is or needs it, or -1. */
  private int[] reach(int[] starts) {
    int[] first = new int[instance.size()];
    Arrays.fill(first, -1);
    IntArrayList open = new IntArrayList();
    for (int start : starts) {
      if (first[start] < 0) {
        first[start] = start;
        open.add(start);
      }
      while (!open.isEmpty()) {
        for (int needed : conditions.prerequisites(open.popInt())) {
          if (first[needed] < 0) {
            first[needed] = start;
            open.add(needed);
          }
        }
      }
    }
    return first;
  }
}
