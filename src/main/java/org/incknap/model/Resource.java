package org.incknap.model;

import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.incknap.util.Text;

/**
 * Something of which each period has a limited amount, such as a yearly budget or a crew, and what
 * the items use of it. Immutable, and linear in the limits and uses that are stated.
 */
public final class Resource {
  /**
   * One charge for an item. An item's charges add up, and what falls after the last period is free.
   *
   * @param offset how many periods after the insertion the charge begins
   * @param duration in how many periods in a row the amount is charged, or {@link #ALL_PERIODS}
   * @param start the one period of insertion for which the charge holds, or {@link #ANY_START}
   */
  public record Use(int item, long amount, int offset, int duration, int start) {
    /** The duration of a charge that lasts until the end. */
    public static final int ALL_PERIODS = Integer.MAX_VALUE;

    /** The start of a charge that holds whenever its item is inserted. */
    public static final int ANY_START = -1;

    /** Refuses negative numbers, and a duration of 0. */
    public Use {
      if (item < 0 || amount < 0 || offset < 0 || duration < 1 || start < ANY_START) {
        throw new IllegalArgumentException(
            "a use needs an item, amount, offset and start of 0 or more and a duration of 1 or"
                + " more; the item at index %d has the amount %d, offset %d, duration %d, start %d"
                    .formatted(item, amount, offset, duration, start));
      }
    }

    /** The first period that is charged if the item is inserted in {@code inserted}. */
    public int from(int inserted, int periods) {
      boolean holds = inserted != Plan.NEVER && (start == ANY_START || start == inserted);
      return holds ? (int) Math.min(periods, (long) inserted + offset) : periods;
    }

    /** The period after the last that is charged; equal to {@link #from} if none is. */
    public int until(int inserted, int periods) {
      return (int) Math.min(periods, (long) from(inserted, periods) + duration);
    }
  }

  private static final long UNSTATED = -1;

  private final String name;
  private final boolean carriesOver;
  private final boolean choice;
  private final int places;
  // Its default is the limit of the periods that have none of their own.
  private final Int2LongMap limits;
  private final List<Use> uses;

  private Resource(Builder builder, List<Use> uses) {
    name = builder.name;
    carriesOver = builder.carriesOver;
    choice = builder.choice;
    places = builder.places;
    limits = new Int2LongOpenHashMap(builder.limits);
    limits.defaultReturnValue(builder.limits.defaultReturnValue());
    this.uses = uses.stream().sorted(Comparator.comparingInt(Use::item)).toList();
  }

  /** Starts a resource whose unused part lapses. It needs a limit for every period. */
  public static Builder named(String name) {
    return new Builder(name);
  }

  /** A choice is a resource of limit 1 that carries over. */
  static Resource ofChoice(String name, int[] items) {
    Builder builder = named(name).limit(0).limit(0, 1).carryOver();
    builder.choice = true;
    for (int item : items) {
      builder.use(item, 1);
    }
    return builder.build();
  }

  /** The name, for messages and files. */
  public String name() {
    return name;
  }

  /** Whether what a period leaves unused is added to the next. */
  public boolean carriesOver() {
    return carriesOver;
  }

  /** Whether it stands for a choice that shares an item with an earlier one. */
  public boolean isChoice() {
    return choice;
  }

  /** What the period has of its own, without what is carried over. */
  public long limit(int period) {
    return limits.get(period);
  }

  /** The charges, by item. */
  public List<Use> uses() {
    return uses;
  }

  /** The decimal places that were scaled away from its limits and amounts. */
  public int places() {
    return places;
  }

  /** A stored limit or amount in the user's units. */
  public BigDecimal amount(long stored) {
    return new Units(0, places, 0).weight(stored);
  }

  /** What the plan uses in each of so many periods. */
  public long[] used(Plan plan, int periods) {
    long[] used = new long[periods];
    for (Use use : uses) {
      int from = use.from(plan.period(use.item), periods);
      int until = use.until(plan.period(use.item), periods);
      if (from < periods) {
        used[from] += use.amount;
      }
      if (until < periods) {
        used[until] -= use.amount;
      }
    }
    for (int t = 1; t < periods; t++) {
      used[t] += used[t - 1];
    }
    return used;
  }

  /** What each period may use, given what each does use: its limit and what is carried over. */
  public long[] available(long[] used) {
    long[] available = new long[used.length];
    long left = 0;
    for (int t = 0; t < used.length; t++) {
      available[t] = left + Math.min(limit(t), Long.MAX_VALUE - left);
      left = carriesOver ? Math.max(0, available[t] - used[t]) : 0;
    }
    return available;
  }

  /** Whether no period uses more than it may. */
  boolean admits(long[] used) {
    long[] available = available(used);
    for (int t = 0; t < used.length; t++) {
      if (used[t] > available[t]) {
        return false;
      }
    }
    return true;
  }

  /** The same on new item numbers, without the items numbered -1. */
  Resource renumbered(IntUnaryOperator number) {
    List<Use> kept = new ArrayList<>();
    for (Use use : uses) {
      int item = number.applyAsInt(use.item);
      if (item >= 0) {
        kept.add(new Use(item, use.amount, use.offset, use.duration, use.start));
      }
    }
    Builder same = named(name).places(places);
    same.carriesOver = carriesOver;
    same.limits.putAll(limits);
    same.limits.defaultReturnValue(limits.defaultReturnValue());
    return new Resource(same, kept);
  }

  /** One more than the last period that has a limit of its own. */
  int statedPeriods() {
    return limits.keySet().intStream().max().orElse(-1) + 1;
  }

  /** Refuses what does not suit an instance of so many periods. */
  void check(int periods) {
    if (statedPeriods() > periods) {
      throw fault("has limits for " + statedPeriods() + " periods, but there are " + periods);
    }
    if (limits.defaultReturnValue() == UNSTATED && limits.size() < periods) {
      throw fault("has limits for " + limits.size() + " of the " + periods + " periods");
    }
    double total = 0;
    for (Use use : uses) {
      if (use.start >= periods) {
        throw fault(
            "has a use for the period at index " + use.start + ", but there are " + periods);
      }
      total += (double) use.amount * Math.min(use.duration, periods);
    }
    if (total > 0x1p62) {
      throw fault("has uses whose total overflows 64 bits; use coarser units");
    }
  }

  private IllegalArgumentException fault(String what) {
    return new IllegalArgumentException("the resource " + Text.quoted(name) + " " + what);
  }

  /** Collects a resource's limits and uses. */
  public static final class Builder {
    private final String name;
    private final Int2LongMap limits = new Int2LongOpenHashMap();
    private final List<Use> uses = new ArrayList<>();
    private boolean carriesOver;
    private boolean choice;
    private int places;

    private Builder(String name) {
      this.name = name;
      limits.defaultReturnValue(UNSTATED);
    }

    /** The limit of every period that is given none of its own. */
    public Builder limit(long limit) {
      limits.defaultReturnValue(checked(0, limit));
      return this;
    }

    /** The limit of one period, counted from 0. */
    public Builder limit(int period, long limit) {
      limits.put(period, checked(period, limit));
      return this;
    }

    /** One limit for each period. */
    public Builder limits(long... each) {
      for (int period = 0; period < each.length; period++) {
        limit(period, each[period]);
      }
      return this;
    }

    /** What a period leaves unused is added to the next. */
    public Builder carryOver() {
      carriesOver = true;
      return this;
    }

    /** The item uses this amount in the period of its insertion. */
    public Builder use(int item, long amount) {
      return use(new Use(item, amount, 0, 1, Use.ANY_START));
    }

    /** Any charge. */
    public Builder use(Use use) {
      uses.add(use);
      return this;
    }

    /** The decimal places that were scaled away, for printing. */
    public Builder places(int places) {
      this.places = places;
      return this;
    }

    /** The resource as stated so far. */
    public Resource build() {
      return new Resource(this, uses);
    }

    private long checked(int period, long limit) {
      if (period < 0 || limit < 0) {
        throw new IllegalArgumentException(
            "the resource " + Text.quoted(name) + " has a negative limit or period");
      }
      return limit;
    }
  }
}
