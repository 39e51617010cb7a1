package org.incknap.engine.function;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.engine.run.WorkMeter;
import org.incknap.util.RadixOrder;

/**
 * Asks the function again, but only about the components that a move touched. Components are sets
 * of items whose values add up; a black box is one component.
 */
final class ComponentValuation implements Valuation {
  private final int[] componentOf;
  private final long[] payout;
  private final MeteredOracle oracle;
  private final WorkMeter meter;
  private final int never;
  // The items that have a component, richest first, which spares a matroid its sort.
  private final int[] byRank;
  private final int[] rankOf;
  // For each component, from its start on: the ranks of its held items, ascending.
  private final int[] heldRanks;
  private final int[] start;
  private final int[] heldCount;
  private final long[] value;
  private final IntArrayList touched = new IntArrayList();
  private final LongArrayList trialValue = new LongArrayList();
  private final boolean[] isTouched;
  // The held items of the component at hand: each one's period in the high half, and its rank.
  private final long[] byPeriod;

  /** Components are numbered from 0. An item of a negative one is worth nothing. */
  ComponentValuation(int[] componentOf, long[] payout, MeteredOracle oracle, WorkMeter meter) {
    this.componentOf = componentOf;
    this.payout = payout;
    this.oracle = oracle;
    this.meter = meter;
    never = payout.length - 1;
    int[] items = IntStream.range(0, componentOf.length).filter(i -> componentOf[i] >= 0).toArray();
    byRank = RadixOrder.sorted(items, item -> -oracle.instance.profit(item));
    int components = Arrays.stream(componentOf).max().orElse(0) + 1;
    rankOf = new int[componentOf.length];
    start = new int[components + 1];
    for (int rank = 0; rank < byRank.length; rank++) {
      rankOf[byRank[rank]] = rank;
      start[componentOf[byRank[rank]] + 1]++;
    }
    byPeriod = new long[Arrays.stream(start).max().orElseThrow()];
    Arrays.setAll(start, c -> c == 0 ? 0 : start[c] + start[c - 1]);
    heldRanks = new int[items.length];
    heldCount = new int[components];
    value = new long[components];
    isTouched = new boolean[components];
  }

  @Override
  public long reset(int[] schedule) {
    Arrays.fill(heldCount, 0);
    for (int rank = 0; rank < byRank.length; rank++) {
      int component = componentOf[byRank[rank]];
      if (schedule[byRank[rank]] < never) {
        heldRanks[start[component] + heldCount[component]++] = rank;
      }
    }
    meter.spend(2L * byRank.length);
    long total = 0;
    for (int component = 0; component < value.length; component++) {
      value[component] = evaluate(component, schedule);
      total += value[component];
    }
    return total;
  }

  @Override
  public long gain(Move move) {
    touched.clear();
    trialValue.clear();
    toggleEnteringAndLeaving(move);
    for (int k = 0; k < move.count; k++) {
      int component = componentOf[move.moved[k]];
      if (component >= 0 && !isTouched[component]) {
        isTouched[component] = true;
        touched.add(component);
      }
    }
    long gain = 0;
    for (int k = 0; k < touched.size(); k++) {
      int component = touched.getInt(k);
      isTouched[component] = false;
      trialValue.add(evaluate(component, move.schedule));
      gain += trialValue.getLong(k) - value[component];
    }
    return gain;
  }

  @Override
  public void accept(Move move) {
    for (int k = 0; k < touched.size(); k++) {
      value[touched.getInt(k)] = trialValue.getLong(k);
    }
  }

  @Override
  public void reject(Move move) {
    toggleEnteringAndLeaving(move);
  }

  private void toggleEnteringAndLeaving(Move move) {
    for (int k = 0; k < move.count; k++) {
      int item = move.moved[k];
      boolean wasHeld = move.origin[k] < never;
      boolean isHeld = move.schedule[item] < never;
      if (wasHeld != isHeld && componentOf[item] >= 0) {
        toggle(componentOf[item], rankOf[item]);
      }
    }
  }

  private void toggle(int component, int rank) {
    int end = start[component] + heldCount[component];
    int found = Arrays.binarySearch(heldRanks, start[component], end, rank);
    if (found >= 0) {
      System.arraycopy(heldRanks, found + 1, heldRanks, found, end - found - 1);
      heldCount[component]--;
    } else {
      int place = -found - 1;
      System.arraycopy(heldRanks, place, heldRanks, place + 1, end - place);
      heldRanks[place] = rank;
      heldCount[component]++;
    }
  }

  private long evaluate(int component, int[] schedule) {
    int count = heldCount[component];
    for (int k = 0; k < count; k++) {
      int rank = heldRanks[start[component] + k];
      byPeriod[k] = (long) schedule[byRank[rank]] << Integer.SIZE | rank;
    }
    Arrays.sort(byPeriod, 0, count);
    meter.spend(4L * count);
    int periods = 0;
    for (int k = 0; k < count; k++) {
      periods += endsPeriod(k, count) ? 1 : 0;
    }
    return oracle.prefersValues(periods) ? byValues(component, schedule) : byGains(count);
  }

  /** Asks about the set of each period in which an item is inserted. */
  private long byValues(int component, int[] schedule) {
    int count = heldCount[component];
    long total = 0;
    long before = 0;
    for (int k = 0; k < count; k++) {
      if (endsPeriod(k, count) && !oracle.mustStop()) {
        long now = oracle.value(heldBy(period(k), k + 1, component, schedule));
        total += (now - before) * payout[period(k)];
        before = now;
      }
    }
    return total;
  }

  private int[] heldBy(int period, int size, int component, int[] schedule) {
    int[] set = new int[size];
    for (int k = start[component], filled = 0; filled < size; k++) {
      set[filled] = byRank[heldRanks[k]];
      filled += schedule[set[filled]] <= period ? 1 : 0;
    }
    return set;
  }

  private long byGains(int count) {
    oracle.clear();
    long total = 0;
    for (int k = 0; k < count && !oracle.mustStop(); k++) {
      total += oracle.add(byRank[(int) byPeriod[k]]) * payout[period(k)];
    }
    return total;
  }

  private boolean endsPeriod(int k, int count) {
    return k + 1 == count || period(k + 1) > period(k);
  }

  private int period(int k) {
    return (int) (byPeriod[k] >>> Integer.SIZE);
  }
}
