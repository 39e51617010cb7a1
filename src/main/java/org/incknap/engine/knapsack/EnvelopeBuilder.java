package org.incknap.engine.knapsack;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.incknap.util.Ratios;

/**
 * Extends an {@link Envelope} by one item at a time. The result covers each packing of the items so
 * far that the LP of the remaining items can complete to the target. O(points + cells log n).
 */
final class EnvelopeBuilder {
  // A cell's LP queries take as long as this many points.
  private static final int WORK_PER_CELL = 12;

  private final SortedKnapsack knapsack;
  private final long resolution;
  private final long target;
  private final RemainingLp remaining;
  private final LongArrayList anchors = new LongArrayList();
  private final IntArrayList starts = new IntArrayList();
  // The finished cells, and behind them, from open to end, the cell being built.
  private long[] weight = {};
  private long[] profit = {};
  private int open;
  private int end;
  private long work;

  /** Cells whose anchors differ by no more than the resolution are merged. */
  EnvelopeBuilder(SortedKnapsack knapsack, long resolution) {
    this.knapsack = knapsack;
    this.resolution = resolution;
    target = knapsack.target();
    remaining = new RemainingLp(knapsack);
  }

  /** The work of the last {@link #extend}. */
  long work() {
    return work;
  }

  Envelope extend(Envelope from, int item) {
    remaining.remove(item);
    // Twice the points for the result, and as many again for a cell that is moved out of the way.
    weight = LongArrays.grow(weight, 4 * from.weight.length, 0);
    profit = LongArrays.grow(profit, 4 * from.weight.length, 0);
    anchors.clear();
    starts.clear();
    starts.add(0);
    open = 0;
    end = 0;
    work = WORK_PER_CELL;
    long added = knapsack.weight[item];
    int cells = from.anchor.length;
    int fitting = 1 + Envelope.lastAtMost(from.anchor, 0, cells, knapsack.capacity - added);
    long anchor = 0;
    for (int plain = 0, shifted = 0; plain < cells || shifted < fitting; ) {
      boolean shift =
          plain == cells
              || (shifted < fitting && from.anchor[shifted] + added < from.anchor[plain]);
      int cell = shift ? shifted++ : plain++;
      long next = from.anchor[cell] + (shift ? added : 0);
      if (end > open && next - anchor > resolution) {
        close(anchor);
      }
      anchor = end > open ? anchor : next;
      merge(from, cell, shift ? added : 0, shift ? knapsack.profit[item] : 0);
    }
    if (end > open) {
      close(anchor);
    }
    return new Envelope(
        Arrays.copyOf(weight, open),
        Arrays.copyOf(profit, open),
        anchors.toLongArray(),
        starts.toIntArray());
  }

  /** Makes the open cell the hull of itself and a shifted cell, by Andrew's monotone chain. */
  private void merge(Envelope from, int cell, long addedWeight, long addedProfit) {
    int other = from.start[cell];
    int otherEnd = from.start[cell + 1];
    work += end - open + otherEnd - other;
    if (end == open) {
      for (; other < otherEnd; other++) {
        weight[end] = from.weight[other] + addedWeight;
        profit[end++] = from.profit[other] + addedProfit;
      }
      return;
    }
    int own = open + otherEnd - other;
    int ownEnd = own + end - open;
    System.arraycopy(weight, open, weight, own, end - open);
    System.arraycopy(profit, open, profit, own, end - open);
    end = open;
    while (own < ownEnd || other < otherEnd) {
      if (other == otherEnd || (own < ownEnd && weight[own] < from.weight[other] + addedWeight)) {
        push(weight[own], profit[own]);
        own++;
      } else {
        push(from.weight[other] + addedWeight, from.profit[other] + addedProfit);
        other++;
      }
    }
  }

  private void push(long x, long y) {
    if (end > open && y <= profit[end - 1]) {
      return;
    }
    if (end > open && x == weight[end - 1]) {
      end--;
    }
    while (end > open + 1
        && Ratios.compareProducts(
                profit[end - 1] - profit[end - 2],
                x - weight[end - 2],
                y - profit[end - 2],
                weight[end - 1] - weight[end - 2])
            <= 0) {
      end--;
    }
    weight[end] = x;
    profit[end++] = y;
  }

  /** Cuts from both ends of the open cell what cannot reach the target, and keeps any rest. */
  private void close(long anchor) {
    work += WORK_PER_CELL;
    while (end > open + 1 && weight[end - 2] >= knapsack.capacity) {
      end--;
    }
    while (end > open + 1 && !mayReach(end - 1) && !mayReachBetween(end - 2)) {
      end--;
    }
    int first = open;
    while (first < end - 1 && !mayReach(first) && !mayReachBetween(first)) {
      first++;
    }
    if (first < end - 1 || mayReach(first)) {
      System.arraycopy(weight, first, weight, open, end - first);
      System.arraycopy(profit, first, profit, open, end - first);
      open += end - first;
      anchors.add(anchor);
      starts.add(open);
    }
    end = open;
  }

  private boolean mayReach(int point) {
    return weight[point] <= knapsack.capacity
        && profit[point] + remaining.bound(knapsack.capacity - weight[point]) >= target;
  }

  /**
   * Along the line to the next point, height(x) + LP(capacity - x) is concave. It peaks where the
   * room left holds just the items that are denser than the line is steep, or else at an end. There
   * one of the two terms is whole, so both may be rounded down.
   */
  private boolean mayReachBetween(int point) {
    work += WORK_PER_CELL;
    long denser =
        remaining.weightDenserThan(
            profit[point + 1] - profit[point], weight[point + 1] - weight[point]);
    long peak = Math.max(weight[point], Math.min(weight[point + 1], knapsack.capacity - denser));
    return peak <= knapsack.capacity
        && Envelope.between(weight, profit, point, peak) + remaining.bound(knapsack.capacity - peak)
            >= target;
  }
}
