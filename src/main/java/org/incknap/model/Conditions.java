package org.incknap.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.IntUnaryOperator;
import org.incknap.util.Text;

/**
 * What a plan must respect beside the capacities, resources included, and what items earn by
 * period. Immutable, and linear in the items, prerequisites and earnings that it mentions. Other
 * items are free.
 */
public final class Conditions {
  /** The {@link #latest} period of an item that has none. */
  public static final int NO_LATEST = Integer.MAX_VALUE;

  /** The {@link #choice} of an item that is in none. */
  public static final int NO_CHOICE = -1;

  /** No conditions. */
  public static final Conditions NONE = new Conditions();

  private final BitSet required;
  private final BitSet excluded;
  private final int[] earliest;
  private final int[] latest;
  private final int[] choice;
  private final List<String> choices;
  private final PairTable prerequisites;
  private final PairTable earnings;
  private final List<Resource> resources;
  private final int span;

  /** Without a builder, whose classes every plain instance would have to load. */
  private Conditions() {
    required = new BitSet();
    excluded = required;
    earliest = new int[0];
    latest = earliest;
    choice = earliest;
    choices = List.of();
    prerequisites = PairTable.EMPTY;
    earnings = PairTable.EMPTY;
    resources = List.of();
    span = 0;
  }

  private Conditions(Builder builder) {
    required = (BitSet) builder.required.clone();
    excluded = (BitSet) builder.excluded.clone();
    earliest = builder.earliest.toIntArray();
    latest = builder.latest.toIntArray();
    choice = new int[builder.choices.isEmpty() ? 0 : builder.span];
    Arrays.fill(choice, NO_CHOICE);
    List<String> disjoint = new ArrayList<>();
    List<Resource> all = new ArrayList<>(builder.resources.values());
    for (Map.Entry<String, IntSet> named : builder.choices.entrySet()) {
      IntSet items = named.getValue();
      if (items.intStream().allMatch(item -> choice[item] == NO_CHOICE)) {
        items.forEach((int item) -> choice[item] = disjoint.size());
        disjoint.add(named.getKey());
      } else {
        all.add(Resource.ofChoice(named.getKey(), items.toIntArray()));
      }
    }
    choices = List.copyOf(disjoint);
    resources = List.copyOf(all);
    prerequisites = builder.prerequisites.build();
    earnings = builder.earnings.build();
    span = builder.span;
  }

  /** Starts with no conditions. */
  public static Builder builder() {
    return new Builder();
  }

  /** A builder that adds to these conditions. */
  public Builder toBuilder() {
    return renumbered(item -> item);
  }

  /** Whether nothing is stated. See also {@link Instance#hasConditions}. */
  public boolean isEmpty() {
    return span == 0 && resources.isEmpty();
  }

  /** Whether the item is stated to be required; its prerequisites need not be. */
  public boolean isRequired(int item) {
    return required.get(item);
  }

  /** Whether the item must be left out. */
  public boolean isExcluded(int item) {
    return excluded.get(item);
  }

  /** The first period in which the item may be inserted; 0 if none is stated. */
  public int earliest(int item) {
    return item < earliest.length ? earliest[item] : 0;
  }

  /** The last period in which the item may be inserted, or {@link #NO_LATEST}. */
  public int latest(int item) {
    return item < latest.length ? latest[item] : NO_LATEST;
  }

  /**
   * The names of the choices. At most one item of each is ever inserted. A choice that shares an
   * item with an earlier one is among the {@link #resources} instead.
   */
  public List<String> choices() {
    return choices;
  }

  /** The item's index in {@link #choices}, or {@link #NO_CHOICE}. */
  public int choice(int item) {
    return item < choice.length ? choice[item] : NO_CHOICE;
  }

  /** The other items that must be inserted no later than this one, ascending. */
  public int[] prerequisites(int item) {
    return prerequisites.columns(item);
  }

  /** The resources, in the order in which they were stated. */
  public List<Resource> resources() {
    return resources;
  }

  /** Whether any earning is stated. */
  public boolean hasEarnings() {
    return !earnings.isEmpty();
  }

  /** The periods for which the item's earning is stated, ascending. */
  public int[] earningPeriods(int item) {
    return earnings.columns(item);
  }

  /** The earning stated for the pair, if any. {@link Instance#earning} answers for every pair. */
  public OptionalLong statedEarning(int item, int period) {
    return earnings.find(item, period);
  }

  /** One more than the last item that is mentioned. */
  int span() {
    return span;
  }

  /** The same on new item numbers. An item numbered -1 is gone, which excludes what needs it. */
  Builder renumbered(IntUnaryOperator number) {
    Builder builder = new Builder();
    for (int item = 0; item < span; item++) {
      int to = number.applyAsInt(item);
      if (to < 0) {
        continue;
      }
      if (isRequired(item)) {
        builder.require(to);
      }
      if (isExcluded(item)) {
        builder.exclude(to);
      }
      builder.earliest(to, earliest(item)).latest(to, latest(item));
      if (choice(item) != NO_CHOICE) {
        builder.choice(choices.get(choice(item)), to);
      }
      for (int needed : prerequisites(item)) {
        if (number.applyAsInt(needed) < 0) {
          builder.exclude(to);
        } else {
          builder.prerequisite(to, number.applyAsInt(needed));
        }
      }
      for (int period : earningPeriods(item)) {
        builder.earning(to, period, statedEarning(item, period).orElseThrow());
      }
    }
    for (Resource resource : resources) {
      Resource same = resource.renumbered(number);
      if (resource.isChoice()) {
        builder.choice(same.name(), same.uses().stream().mapToInt(Resource.Use::item).toArray());
      } else {
        builder.resource(same);
      }
    }
    return builder;
  }

  /**
   * Collects conditions. All that is stated holds together, so a second window narrows the first.
   * Whether a plan can meet them is checked when the instance is built.
   */
  public static final class Builder {
    private final BitSet required = new BitSet();
    private final BitSet excluded = new BitSet();
    private final IntArrayList earliest = new IntArrayList();
    private final IntArrayList latest = new IntArrayList();
    private final Map<String, IntSet> choices = new LinkedHashMap<>();
    private final Map<String, Resource> resources = new LinkedHashMap<>();
    private final PairTable.Entries prerequisites = new PairTable.Entries();
    private final PairTable.Entries earnings = new PairTable.Entries();
    private int span;

    private Builder() {}

    /** The item must be inserted. */
    public Builder require(int item) {
      required.set(mention(item));
      return this;
    }

    /** The item must be left out. */
    public Builder exclude(int item) {
      excluded.set(mention(item));
      return this;
    }

    /** If the item is inserted, then in this period or later. */
    public Builder earliest(int item, int period) {
      if (index(period, "period") > 0) {
        earliest.set(item, Math.max(period, entry(earliest, item, 0)));
      }
      return this;
    }

    /** If the item is inserted, then in this period or earlier. */
    public Builder latest(int item, int period) {
      if (period != NO_LATEST) {
        latest.set(item, Math.min(index(period, "period"), entry(latest, item, NO_LATEST)));
      }
      return this;
    }

    /** Adds items to the choice of this name. An item may be in several choices. */
    public Builder choice(String name, int... items) {
      for (int item : items) {
        choices.computeIfAbsent(name, unknown -> new IntOpenHashSet(2)).add(mention(item));
      }
      return this;
    }

    /** Puts a resource in the place of the one with its name, if there is one. */
    public Builder replace(Resource resource) {
      if (resources.replace(resource.name(), resource) != null) {
        resource.uses().forEach(use -> mention(use.item()));
      }
      return this;
    }

    /** A plan must stay within the limits of this resource, whose name must be new. */
    public Builder resource(Resource resource) {
      if (resources.putIfAbsent(resource.name(), resource) != null) {
        throw new IllegalArgumentException(
            "there are two resources named " + Text.quoted(resource.name()));
      }
      resource.uses().forEach(use -> mention(use.item()));
      return this;
    }

    /** The item may be inserted only in or after the period of {@code needed}. Cycles are fine. */
    public Builder prerequisite(int item, int needed) {
      if (item != needed) {
        prerequisites.add(mention(item), mention(needed), 0);
      }
      return this;
    }

    /**
     * All that the item earns if it is inserted in the period, in the units of a plan's value. It
     * may be negative, and replaces an earning stated for the pair before.
     */
    public Builder earning(int item, int period, long earning) {
      earnings.add(mention(item), index(period, "period"), earning);
      return this;
    }

    /** The conditions stated so far. */
    public Conditions build() {
      return new Conditions(this);
    }

    private int entry(IntArrayList list, int item, int absent) {
      mention(item);
      while (list.size() <= item) {
        list.add(absent);
      }
      return list.getInt(item);
    }

    private int mention(int item) {
      span = Math.max(span, index(item, "item") + 1);
      return item;
    }

    private static int index(int index, String what) {
      if (index < 0 || index == Integer.MAX_VALUE) {
        throw new IllegalArgumentException("the " + what + " index " + index + " is out of range");
      }
      return index;
    }
  }
}
