package org.incknap.engine.conditions.plan;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.function.MeteredOracle;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.FastRandom;
import org.incknap.util.RadixOrder;

/** Values any function by asking it again about the components that a move touches. */
final class OracleValue implements ScheduleValue {
  private final ConditionedProblem problem;
  private final int[][] components;
  private final MeteredOracle oracle;
  private final WorkMeter meter;
  private final int[] componentOf;
  private final long[] values;
  private final int[] held;
  private final int[] set;
  private final IntArrayList changed = new IntArrayList();
  private final LongArrayList oldValues = new LongArrayList();

  /** The function is the sum of its values on the components. Other items are worth nothing. */
  OracleValue(
      ConditionedProblem problem, int[][] components, MeteredOracle oracle, WorkMeter meter) {
    this.problem = problem;
    // Richest first, which spares a matroid its sort.
    this.components =
        Arrays.stream(components)
            .map(items -> RadixOrder.sorted(items, item -> -problem.instance.profit(item)))
            .toArray(int[][]::new);
    this.oracle = oracle;
    this.meter = meter;
    componentOf = new int[problem.size];
    Arrays.fill(componentOf, -1);
    for (int c = 0; c < components.length; c++) {
      for (int item : components[c]) {
        componentOf[item] = c;
      }
    }
    values = new long[components.length];
    held = new int[problem.size];
    set = new int[problem.size];
  }

  @Override
  public long reset(int[] schedule) {
    Arrays.setAll(values, c -> value(c, schedule));
    return Arrays.stream(values).sum();
  }

  @Override
  public long gain(CompoundMove move) {
    changed.clear();
    oldValues.clear();
    long gain = 0;
    for (int k = 0; k < move.count; k++) {
      int c = componentOf[move.moved[k]];
      if (c >= 0 && !changed.contains(c)) {
        long old = values[c];
        changed.add(c);
        oldValues.add(old);
        values[c] = value(c, move.schedule);
        gain += values[c] - old;
      }
    }
    // One question may take long.
    oracle.mustStop();
    return gain;
  }

  @Override
  public void undo() {
    for (int k = 0; k < changed.size(); k++) {
      values[changed.getInt(k)] = oldValues.getLong(k);
    }
  }

  @Override
  public int substitute(int item, FastRandom random) {
    int c = componentOf[item];
    return c < 0 ? item : components[c][random.nextInt(components[c].length)];
  }

  private long value(int component, int[] schedule) {
    int count = 0;
    for (int item : components[component]) {
      if (problem.payout[schedule[item]] > 0) {
        held[count++] = item;
      }
    }
    meter.spend(components[component].length + 10L * count);
    return oracle.prefersValues(Math.min(count, problem.periods))
        ? byValues(count, schedule)
        : byGains(count, schedule);
  }

  /** Asks about the set of each period in which an item is inserted. */
  private long byValues(int count, int[] schedule) {
    long value = 0;
    long before = 0;
    for (int period = 0, next; period < problem.periods; period = next) {
      next = problem.periods;
      int size = 0;
      boolean grows = false;
      for (int k = 0; k < count; k++) {
        int inserted = schedule[held[k]];
        set[size] = held[k];
        size += inserted <= period ? 1 : 0;
        next = inserted > period ? Math.min(next, inserted) : next;
        grows |= inserted == period;
      }
      long worth = grows ? oracle.value(Arrays.copyOf(set, size)) : before;
      value += problem.payout[period] * (worth - before);
      before = worth;
    }
    return value;
  }

  private long byGains(int count, int[] schedule) {
    IntArrays.quickSort(held, 0, count, (a, b) -> schedule[a] - schedule[b]);
    oracle.clear();
    long value = 0;
    for (int k = 0; k < count; k++) {
      value += problem.payout[schedule[held[k]]] * oracle.add(held[k]);
    }
    return value;
  }
}
