package org.incknap.engine.knapsack;

import it.unimi.dsi.fastutil.longs.LongHeapSemiIndirectPriorityQueue;
import org.incknap.engine.run.WorkMeter;

/**
 * Solves a small knapsack exactly, whatever its numbers: Horowitz and Sahni's two halves (1974), in
 * the little memory of Schroeppel and Shamir (1981). Each half is the sum of the Pareto lists of
 * two quarters, and a heap yields its packings in order of weight. One half is read heaviest first,
 * and each of its packings is joined to the richest of the other half that fits beside it.
 * O(2^(n/2) n) time and O(2^(n/4)) memory.
 */
final class MeetInTheMiddle {
  /** Quarters of 2^15 states, and more time than any run has. */
  static final int MOST_ITEMS = 60;

  // A step of the heap takes as long as this many steps of the expanding core.
  private static final int WORK_PER_STEP = 7;
  private static final int STEPS_PER_SPEND = 1024;
  private static final int BYTES_PER_STATE = 4 * 128;

  private final SortedKnapsack knapsack;
  private final WorkMeter meter;
  private final StateList[] quarters = new StateList[4];

  private MeetInTheMiddle(SortedKnapsack knapsack, WorkMeter meter) {
    this.knapsack = knapsack;
    this.meter = meter;
    for (int q = 0; q < quarters.length; q++) {
      quarters[q] = new StateList(0, 0);
      for (int item = q; item < knapsack.size; item += quarters.length) {
        quarters[q].flip(knapsack.weight[item], knapsack.profit[item]);
        quarters[q].truncate(1 + quarters[q].heaviestWithin(knapsack.capacity));
      }
      meter.spend(4L * quarters[q].size());
    }
  }

  /** The most work for this many items; Long.MAX_VALUE if they are too many for the memory. */
  static long work(int items, WorkMeter meter) {
    return items > MOST_ITEMS || (long) BYTES_PER_STATE << ((items + 3) / 4) > meter.memoryBytes()
        ? Long.MAX_VALUE
        : WORK_PER_STEP * ((1L << (items / 2)) + (1L << ((items + 1) / 2)));
  }

  /** Closes the knapsack, unless the meter stops it. {@link #work} must be finite. */
  static void solve(SortedKnapsack knapsack, WorkMeter meter) {
    new MeetInTheMiddle(knapsack, meter).join();
  }

  private void join() {
    Half light = new Half(0, 2, 1);
    Half heavy = new Half(1, 3, -1);
    long richest = -1;
    int richestFirst = 0;
    int richestSecond = 0;
    for (int steps = 1; !heavy.isEmpty(); steps++) {
      if (steps % STEPS_PER_SPEND == 0 && meter.spend(WORK_PER_STEP * STEPS_PER_SPEND)) {
        return;
      }
      if (!light.isEmpty() && light.weight() <= knapsack.capacity - heavy.weight()) {
        if (light.profit() > richest) {
          richest = light.profit();
          richestFirst = light.first();
          richestSecond = light.second();
        }
        light.advance();
        continue;
      }
      if (richest >= 0 && richest + heavy.profit() > knapsack.best()) {
        record(
            richest + heavy.profit(), richestFirst, heavy.first(), richestSecond, heavy.second());
        if (!knapsack.isOpen()) {
          return;
        }
      }
      heavy.advance();
    }
    knapsack.tighten(knapsack.best());
  }

  private void record(long value, int... states) {
    boolean[] chosen = new boolean[knapsack.size];
    for (int q = 0; q < quarters.length; q++) {
      for (int stage : quarters[q].stagesOf(quarters[q].trail(states[q]))) {
        chosen[q + stage * quarters.length] = true;
      }
    }
    knapsack.record(value, chosen);
  }

  /** All pairs of a state from each of two quarters, by rising or by falling weight. */
  private final class Half {
    private final StateList firsts;
    private final StateList seconds;
    private final int direction;
    // For each state of the first quarter, its next partner and their weight times the direction.
    private final int[] partner;
    private final long[] key;
    private final LongHeapSemiIndirectPriorityQueue heap;

    Half(int firstQuarter, int secondQuarter, int direction) {
      firsts = quarters[firstQuarter];
      seconds = quarters[secondQuarter];
      this.direction = direction;
      partner = new int[firsts.size()];
      key = new long[firsts.size()];
      heap = new LongHeapSemiIndirectPriorityQueue(key, key.length);
      for (int first = 0; first < key.length; first++) {
        pair(first, direction > 0 ? 0 : seconds.size() - 1);
        heap.enqueue(first);
      }
    }

    boolean isEmpty() {
      return heap.isEmpty();
    }

    int first() {
      return heap.first();
    }

    int second() {
      return partner[first()];
    }

    long weight() {
      return direction * key[first()];
    }

    long profit() {
      return firsts.profit(first()) + seconds.profit(second());
    }

    void advance() {
      int next = second() + direction;
      if (next < 0 || next == seconds.size()) {
        heap.dequeue();
      } else {
        pair(first(), next);
        heap.changed();
      }
    }

    private void pair(int first, int second) {
      partner[first] = second;
      key[first] = direction * (firsts.weight(first) + seconds.weight(second));
    }
  }
}
