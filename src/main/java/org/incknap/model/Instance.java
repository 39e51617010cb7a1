package org.incknap.model;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import org.incknap.oracle.BuiltInFunction;
import org.incknap.oracle.CountingFunction;
import org.incknap.oracle.ModularFunction;
import org.incknap.oracle.SetFunction;
import org.jspecify.annotations.Nullable;

/**
 * An incremental knapsack instance: choose nested sets S(1), ..., S(T), each within its period's
 * capacity, to maximise the sum of delta(t) times the function's value of S(t). {@link Conditions}
 * may restrict the plans, and state what items earn by period.
 *
 * <p>Immutable. Building refuses totals that overflow, so no plan's weight or value can, and
 * conditions that no plan meets; with resources, only where that is plain.
 */
public final class Instance {
  private final long[] weights;
  private final long[] profits;
  private final long[] capacities;
  private final long[] deltas;
  private final SetFunction function;
  private final boolean declaredAllOrNothing;
  private final @Nullable List<String> ids;
  private final @Nullable List<String> labels;
  private final Units units;
  private final Conditions conditions;
  private final boolean hasConditions;
  // The sum of the deltas from each period on.
  private final long[] payouts;

  private Instance(Builder builder, SetFunction function, long @Nullable [] knownProfits) {
    this.function = function;
    weights = builder.weights;
    capacities = builder.capacities;
    long[] givenDeltas = builder.deltas;
    deltas = givenDeltas != null ? givenDeltas : table(capacities.length, t -> 1);
    declaredAllOrNothing = builder.declaredProfits != null;
    profits = knownProfits != null ? knownProfits : profitsOf(function, weights.length);
    ids = builder.ids;
    labels = builder.labels;
    units = builder.units;
    conditions = builder.conditions;
    InstanceRules.check(weights, profits, isModular(), capacities, deltas, ids, labels);
    payouts = deltas.clone();
    for (int t = payouts.length - 2; t >= 0; t--) {
      payouts[t] += payouts[t + 1];
    }
    hasConditions = !conditions.isEmpty() || InstanceRules.anyNegative(profits);
    if (!conditions.isEmpty()) {
      InstanceRules.checkConditions(this);
    }
  }

  /**
   * Starts an instance. It needs profits or a function, and weights with capacities or else
   * resources.
   */
  public static Builder builder() {
    return new Builder();
  }

  /** A builder that starts from this instance, for example to change its periods. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.weights = weights;
    builder.capacities = capacities;
    builder.deltas = deltas;
    builder.function = function;
    builder.declaredProfits = declaredAllOrNothing ? profits : null;
    builder.ids = ids;
    builder.labels = labels;
    builder.units = units;
    builder.conditions = conditions;
    return builder;
  }

  /**
   * This instance with more conditions, as in {@code instance.with(more -> more.require(3))}.
   *
   * @throws ImpossibleConditionsException if no plan meets the old and new ones together
   */
  public Instance with(Consumer<Conditions.Builder> more) {
    Conditions.Builder all = conditions.toBuilder();
    more.accept(all);
    return new Instance(toBuilder().conditions(all.build()), function, profits);
  }

  /** The number of items, n. */
  public int size() {
    return weights.length;
  }

  /** The number of periods, T; at least 1. */
  public int periods() {
    return capacities.length;
  }

  /** The item's weight. */
  public long weight(int item) {
    return weights[item];
  }

  /**
   * The item's full profit; for a function that states none, its value alone. No gain exceeds it.
   * Only a modular function's can be negative.
   */
  public long profit(int item) {
    return profits[item];
  }

  /**
   * What the item alone earns if it is inserted in the period: the stated earning, or else its
   * profit times the deltas from then on. With a modular function a plan's value is the sum of
   * these.
   */
  public long earning(int item, int period) {
    return conditions.statedEarning(item, period).orElse(profits[item] * payouts[period]);
  }

  /** The most that may be held in the period, counting what earlier periods added. */
  public long capacity(int period) {
    return capacities[period];
  }

  /** What the period pays per unit of profit held. */
  public long delta(int period) {
    return deltas[period];
  }

  /** The profit of a set of items. */
  public SetFunction function() {
    return function;
  }

  /** Whether the function is a {@link ModularFunction}. */
  public boolean isModular() {
    return function instanceof ModularFunction;
  }

  /** Whether the caller vouched for a black box through {@link Builder#allOrNothing}. */
  public boolean isDeclaredAllOrNothing() {
    return declaredAllOrNothing;
  }

  /** The stated conditions and earnings; {@link Conditions#NONE} by default. */
  public Conditions conditions() {
    return conditions;
  }

  /**
   * Whether there are conditions, stated earnings or negative profits. Without them any plan within
   * the capacities is feasible, and inserting more or earlier is never worse.
   */
  public boolean hasConditions() {
    return hasConditions;
  }

  /**
   * Whether its conditions include {@link Resource}s. Then delaying an item can break a limit, and
   * whether the required items fit at all may take a search to decide.
   */
  public boolean hasResources() {
    return !conditions.resources().isEmpty();
  }

  /** A bound on every plan's value that ignores the capacities and conditions. Not negative. */
  public long trivialBound() {
    long bound = 0;
    for (int item = 0; item < size(); item++) {
      long most = Math.max(0, profits[item] * payouts[0]);
      for (int period : conditions.earningPeriods(item)) {
        most = Math.max(most, earning(item, period));
      }
      bound += most;
    }
    return bound;
  }

  /** The item's name; by default i1, i2 and so on. */
  public String id(int item) {
    return ids != null ? ids.get(item) : "i" + (Objects.checkIndex(item, size()) + 1);
  }

  /** The period's name; by default 1, 2 and so on. */
  public String label(int period) {
    return labels != null
        ? labels.get(period)
        : Integer.toString(Objects.checkIndex(period, periods()) + 1);
  }

  /** How the stored numbers relate to the user's. */
  public Units units() {
    return units;
  }

  /**
   * The modular instance on the given items, in that order, with their profits and these periods.
   * They keep their conditions, and the other items count as left out: what needs one is excluded.
   *
   * @throws IllegalArgumentException if an item that must be inserted is not given
   */
  public Instance modularization(int[] items) {
    Builder builder = new Builder();
    builder.weights = table(items.length, k -> weights[items[k]]);
    builder.capacities = capacities;
    builder.deltas = deltas;
    builder.conditions = conditions.isEmpty() ? conditions : conditionsOf(items);
    return builder.profits(table(items.length, k -> profits[items[k]])).units(units).build();
  }

  private Conditions conditionsOf(int[] items) {
    int[] number = new int[size()];
    Arrays.fill(number, -1);
    for (int k = 0; k < items.length; k++) {
      if (number[items[k]] >= 0) {
        throw new IllegalArgumentException("the item at index " + items[k] + " is given twice");
      }
      number[items[k]] = k;
    }
    for (int item : Plan.minimal(this).items()) {
      if (number[item] < 0) {
        throw new IllegalArgumentException("the item at index " + item + " must be inserted");
      }
    }
    return conditions.renumbered(item -> number[item]).build();
  }

  private static long[] profitsOf(SetFunction function, int size) {
    if (function instanceof BuiltInFunction builtIn) {
      return table(builtIn.size(), builtIn::profit);
    }
    SetFunction guarded = new CountingFunction(function);
    return table(size, item -> guarded.value(new int[] {item}));
  }

  private static long[] table(int size, IntToLongFunction entry) {
    long[] table = new long[size];
    Arrays.setAll(table, entry);
    return table;
  }

  /** Collects the parts of an instance. Arrays are copied. */
  public static final class Builder {
    private long[] weights = {};
    private long[] capacities = {};
    private long @Nullable [] deltas;
    private long @Nullable [] declaredProfits;
    private @Nullable SetFunction function;
    private @Nullable List<String> ids;
    private @Nullable List<String> labels;
    private Units units = Units.WHOLE;
    private Conditions conditions = Conditions.NONE;

    private Builder() {}

    /** One weight per item. */
    public Builder weights(long... weights) {
      this.weights = weights.clone();
      return this;
    }

    /** Profits that add up, and may be negative: short for a {@link ModularFunction}. */
    public Builder profits(long... profits) {
      return function(new ModularFunction(profits));
    }

    /**
     * Any monotone submodular function. A built-in one is tested for the all-or-nothing property
     * when it is solved. Any other is treated as general, and {@link #build} asks it for the value
     * of each single item.
     */
    public Builder function(SetFunction function) {
      this.function = function;
      declaredProfits = null;
      return this;
    }

    /** A black box of which the caller promises that each gain of item i is 0 or profits[i]. */
    public Builder allOrNothing(long[] profits, SetFunction function) {
      if (function instanceof BuiltInFunction) {
        throw new IllegalArgumentException(
            "a built-in function is tested, not declared: pass it to function(...)");
      }
      this.function = function;
      declaredProfits = profits.clone();
      return this;
    }

    /**
     * Cumulative, nondecreasing capacities, one per period. Resets deltas and labels of another
     * length.
     */
    public Builder capacities(long... capacities) {
      if (this.capacities.length > 0 && this.capacities.length != capacities.length) {
        deltas = null;
        labels = null;
      }
      this.capacities = capacities.clone();
      return this;
    }

    /** One coefficient per period; all 1 by default. */
    public Builder deltas(long... deltas) {
      this.deltas = deltas.clone();
      return this;
    }

    /** Distinct names for the items. */
    public Builder ids(List<String> ids) {
      this.ids = List.copyOf(ids);
      return this;
    }

    /** Names for the periods. */
    public Builder labels(List<String> labels) {
      this.labels = List.copyOf(labels);
      return this;
    }

    /** The decimal places that were scaled away. */
    public Builder units(Units units) {
      this.units = units;
      return this;
    }

    /** Replaces the conditions. Earnings go with a modular function only. */
    public Builder conditions(Conditions conditions) {
      this.conditions = conditions;
      return this;
    }

    /**
     * Checks and builds the instance.
     *
     * @throws IllegalArgumentException if a part is missing, negative or inconsistent, or if a
     *     total overflows
     * @throws ImpossibleConditionsException if no plan meets the conditions
     */
    public Instance build() {
      if (function == null) {
        throw new IllegalArgumentException("an instance needs profits or a function");
      }
      boolean resourcesAlone =
          weights.length == 0 && capacities.length == 0 && !conditions.resources().isEmpty();
      return resourcesAlone
          ? withoutBudget(function)
          : new Instance(this, function, declaredProfits);
    }

    private int sizeWithoutWeights(SetFunction given) {
      if (given instanceof BuiltInFunction builtIn) {
        return builtIn.size();
      } else if (declaredProfits != null) {
        return declaredProfits.length;
      } else if (ids != null) {
        return ids.size();
      }
      throw new IllegalArgumentException("give ids or weights, to say how many items there are");
    }

    private Instance withoutBudget(SetFunction given) {
      int size = sizeWithoutWeights(given);
      int periods =
          conditions.resources().stream().mapToInt(Resource::statedPeriods).max().orElse(0);
      if (deltas == null && periods == 0) {
        throw new IllegalArgumentException(
            "give deltas, or limits by period, to say how many periods there are");
      }
      weights = new long[size];
      capacities = new long[deltas != null ? deltas.length : periods];
      return new Instance(this, given, declaredProfits);
    }
  }
}
