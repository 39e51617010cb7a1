package org.incknap.engine.submodular.heuristic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.incknap.engine.function.MeteredOracle;
import org.incknap.engine.submodular.shared.SubmodularProblem;
import org.incknap.util.RadixOrder;

/**
 * Asks the function again, but only about the components that a move touched. Components are sets
 * of items whose values add up; a black box is one component.
 */
final class ComponentValuation implements Valuation {
  // Above this many distinct periods, one pass of gains is cheaper than a value for each.
  private static final int MOST_VALUE_CALLS = 12;

  private final SubmodularProblem problem;
  private final MeteredOracle oracle;
  private final int[] componentOf;
  private final int[] period;
  // Each component's inserted items, richest first, which spares a matroid its sort.
  private final IntArrayList[] held;
  private final long[] componentValue;
  private final IntArrayList touched = new IntArrayList();
  private final LongArrayList trialValue = new LongArrayList();
  private final boolean[] isTouched;
  private final int[] entering;
  private final IntArrayList distinct = new IntArrayList();
  private long value;

  ComponentValuation(SubmodularProblem problem, MeteredOracle oracle, int[] componentOf) {
    this.problem = problem;
    this.oracle = oracle;
    this.componentOf = componentOf;
    period = problem.horizon.emptySchedule(problem.size);
    held = new IntArrayList[Arrays.stream(componentOf).max().orElse(0) + 1];
    Arrays.stream(componentOf).forEach(component -> held[component] = new IntArrayList());
    componentValue = new long[held.length];
    isTouched = new boolean[held.length];
    entering = new int[problem.periods];
  }

  @Override
  public void move(int item, int from, int to) {
    int component = componentOf[item];
    if (from == problem.periods) {
      held[component].add(placeOf(item), item);
    } else if (to == problem.periods) {
      held[component].removeInt(placeOf(item));
    }
    period[item] = to;
    if (!isTouched[component]) {
      isTouched[component] = true;
      touched.add(component);
    }
  }

  @Override
  public long value() {
    long total = value;
    trialValue.clear();
    for (int k = 0; k < touched.size(); k++) {
      trialValue.add(evaluate(held[touched.getInt(k)]));
      total += trialValue.getLong(k) - componentValue[touched.getInt(k)];
    }
    return total;
  }

  @Override
  public void commit() {
    for (int k = 0; k < touched.size(); k++) {
      value += trialValue.getLong(k) - componentValue[touched.getInt(k)];
      componentValue[touched.getInt(k)] = trialValue.getLong(k);
    }
    rolledBack();
  }

  @Override
  public void rolledBack() {
    for (int k = 0; k < touched.size(); k++) {
      isTouched[touched.getInt(k)] = false;
    }
    touched.clear();
  }

  private int placeOf(int item) {
    IntArrayList items = held[componentOf[item]];
    int found = IntArrays.binarySearch(items.elements(), 0, items.size(), item, this::richerFirst);
    return found >= 0 ? found : -found - 1;
  }

  private int richerFirst(int a, int b) {
    int richer = Long.compare(problem.instance.profit(b), problem.instance.profit(a));
    return richer != 0 ? richer : a - b;
  }

  private long evaluate(IntArrayList items) {
    distinct.clear();
    for (int k = 0; k < items.size(); k++) {
      if (entering[period[items.getInt(k)]]++ == 0) {
        distinct.add(period[items.getInt(k)]);
      }
    }
    long total =
        distinct.size() > MOST_VALUE_CALLS && oracle.hasForm() ? byGains(items) : byValues(items);
    for (int k = 0; k < distinct.size(); k++) {
      entering[distinct.getInt(k)] = 0;
    }
    return total;
  }

  private long byValues(IntArrayList items) {
    Arrays.sort(distinct.elements(), 0, distinct.size());
    long total = 0;
    long before = 0;
    int size = 0;
    for (int d = 0; d < distinct.size() && !oracle.mustStop(); d++) {
      int t = distinct.getInt(d);
      size += entering[t];
      int[] set = new int[size];
      for (int k = 0, filled = 0; filled < size; k++) {
        set[filled] = items.getInt(k);
        filled += period[set[filled]] <= t ? 1 : 0;
      }
      long now = oracle.value(set);
      total += (now - before) * problem.payout[t];
      before = now;
    }
    return total;
  }

  private long byGains(IntArrayList items) {
    oracle.clear();
    long total = 0;
    for (int item : RadixOrder.sorted(items.toIntArray(), i -> period[i])) {
      total += oracle.mustStop() ? 0 : oracle.add(item) * problem.payout[period[item]];
    }
    return total;
  }
}
