package org.incknap.engine.mip.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.incknap.engine.problem.Horizon;
import org.incknap.model.Conditions;
import org.incknap.model.Instance;
import org.incknap.model.Plan;

/**
 * The "in by t" model: x(i, t) is 1 if item i is held in period t, with x(i, t) <= x(i, t + 1) and
 * one capacity row per period. A modular function is in the objective, and any other is stated by
 * its {@link FunctionModel}. It has O(T) nonzeros for each item, prerequisite and part of the
 * function, and the {@link LimitRows} of resources.
 *
 * <p>Without conditions it is on the periods and items that the {@link Horizon} keeps, neither
 * merged nor reordered, since that is the business of the presolve being compared. With them all
 * are kept: a period that pays nothing may be an item's window, and a worthless item may be needed.
 */
public final class Formulation {
  private final Instance instance;
  private final int[] periods;
  private final int[] items;
  private final FunctionModel function;

  /** For an instance whose kind of function has a MIP model. */
  public Formulation(Instance instance) {
    this.instance = instance;
    if (instance.hasConditions()) {
      periods = IntStream.range(0, instance.periods()).toArray();
      items = IntStream.range(0, instance.size()).toArray();
    } else {
      Horizon horizon = Horizon.of(instance);
      periods = IntStream.range(0, horizon.periods).map(horizon::originalPeriod).toArray();
      items = horizon.usefulItems(instance);
    }
    function = FunctionModel.of(instance.function(), items);
  }

  /**
   * The coefficient of x(i, t) for a modular function. Over the periods in which the item is held,
   * these differences add up to the earning of the first.
   */
  static long earningOfHolding(Instance instance, int item, int period) {
    boolean last = period == instance.periods() - 1;
    return instance.earning(item, period) - (last ? 0 : instance.earning(item, period + 1));
  }

  /** The number of x variables. They come first, period by period, and determine the plan. */
  public int decisions() {
    return Math.multiplyExact(items.length, periods.length);
  }

  public long variables() {
    return (items.length + function.variables()) * periods.length;
  }

  /** At least the number of nonzeros in the rows. */
  public long entries() {
    Conditions conditions = instance.conditions();
    long pairs = Arrays.stream(items).mapToLong(i -> conditions.prerequisites(i).length).sum();
    return (3L * items.length + 2 * pairs + function.entries()) * periods.length
        + (conditions.isEmpty() ? 0 : 4L * items.length)
        + LimitRows.entries(instance);
  }

  /** The program, unless {@code stop} holds first. */
  public Optional<IntegerProgram> build(BooleanSupplier stop) {
    IntegerProgram program = new IntegerProgram();
    for (int x = 0; x < decisions(); x++) {
      long earning = instance.isModular() ? earningOfHolding(instance, item(x), period(x)) : 0;
      program.addBinary(earning, mayHold(item(x), period(x)));
    }
    for (int t = 0; t < periods.length; t++) {
      if (stop.getAsBoolean()) {
        return Optional.empty();
      }
      int first = t * items.length;
      addCapacity(program, first, instance.capacity(periods[t]));
      for (int x = first; t > 0 && x < first + items.length; x++) {
        program.addOrder("nested", x - items.length, x);
      }
      function.addPeriod(program, first, instance.delta(periods[t]));
    }
    if (!instance.conditions().isEmpty()) {
      new ConditionRows(instance, program).add();
    }
    return new LimitRows(instance, program).add(stop) ? Optional.of(program) : Optional.empty();
  }

  /** Each item in the first period that holds it. It may be over capacity by a tolerance. */
  public Plan plan(BitSet ones) {
    int[] inserted = new int[instance.size()];
    Arrays.fill(inserted, Plan.NEVER);
    for (int x = ones.previousSetBit(decisions() - 1); x >= 0; x = ones.previousSetBit(x - 1)) {
      inserted[item(x)] = period(x);
    }
    return Plan.of(inserted);
  }

  /**
   * A feasible plan as a start for a solver: values for the leading variables, among them all the
   * integer ones. The solver must find the rest.
   */
  public IntList start(Plan plan) {
    IntList values = new IntArrayList();
    for (int x = 0; x < decisions(); x++) {
      int inserted = plan.period(item(x));
      values.add(inserted != Plan.NEVER && inserted <= period(x) ? 1 : 0);
    }
    for (int t = 0; t < periods.length; t++) {
      function.extendStart(values, t * items.length);
    }
    return values;
  }

  /** The instance's item of an x variable. */
  int item(int decision) {
    return items[decision % items.length];
  }

  /** The instance's period of an x variable. */
  int period(int decision) {
    return periods[decision / items.length];
  }

  /** The instance's items that have variables, in rising order. */
  IntStream items() {
    return Arrays.stream(items);
  }

  private boolean mayHold(int item, int period) {
    return instance.weight(item) <= instance.capacity(period)
        && !instance.conditions().isExcluded(item)
        && instance.conditions().earliest(item) <= period;
  }

  /** Fixed variables stay out, so that no coefficient exceeds the limit and dwarfs the others. */
  private void addCapacity(IntegerProgram program, int first, long capacity) {
    long total = 0;
    for (int x = first; x < first + items.length; x++) {
      long weight = instance.weight(item(x));
      if (weight > 0 && program.upper(x) > 0) {
        program.addEntry(x, weight);
        total += weight;
      }
    }
    program.endRow("capacity", Math.min(total, capacity));
  }
}
