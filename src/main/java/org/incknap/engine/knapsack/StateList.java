package org.incknap.engine.knapsack;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * The Pareto list of Nemhauser and Ullmann (1969): (weight, profit) states by rising weight,
 * without any that is as heavy as another and no richer. A stage merges it with a shifted copy, in
 * O(size).
 *
 * <p>Each state can name the stages that it flipped. It carries the last 64 as bits. Every 64
 * stages the bits of the live states move to a history, so memory follows the number of live states
 * and not the number ever made.
 */
final class StateList {
  /** Enough to recover one state's flips after the list has moved on. */
  record Trail(long bits, int earlier, int block) {}

  private static final int STATES_PER_GROUP = 6;
  private static final int FIELDS = 4;
  private static final int PROFIT = 1;
  private static final int BITS = 2;
  private static final int EARLIER = 3;

  private final LongArrayList historyBits = new LongArrayList();
  private final IntArrayList historyEarlier = new IntArrayList();
  private long[] states = new long[16 * FIELDS];
  private long[] spare = new long[0];
  private int size = 1;
  private int stages;

  StateList(long weight, long profit) {
    states[0] = weight;
    states[PROFIT] = profit;
  }

  int size() {
    return size;
  }

  long weight(int state) {
    return states[FIELDS * state];
  }

  long profit(int state) {
    return states[FIELDS * state + PROFIT];
  }

  long bytes() {
    return 8L * (states.length + spare.length) + 18L * historyBits.size();
  }

  /** The last state no heavier than {@code room}, or -1. */
  int heaviestWithin(long room) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (weight(middle) <= room) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low - 1;
  }

  /** One stage: merges the list with a copy shifted by the given amounts. */
  void flip(long weightChange, long profitChange) {
    if (stages > 0 && stages % Long.SIZE == 0) {
      archive();
    }
    long bit = 1L << stages++;
    int end = FIELDS * size;
    if (spare.length < 2 * end) {
      spare = new long[2 * end + end / 4];
    }
    long[] from = states;
    long[] to = spare;
    int out = 0;
    long richest = -1;
    for (int plain = 0, flipped = 0; plain < end || flipped < end; ) {
      boolean flip = plain == end || (flipped < end && from[flipped] + weightChange < from[plain]);
      int source = flip ? flipped : plain;
      long load = from[source] + (flip ? weightChange : 0);
      long value = from[source + PROFIT] + (flip ? profitChange : 0);
      flipped += flip ? FIELDS : 0;
      plain += flip ? 0 : FIELDS;
      if (value > richest) {
        richest = value;
        out -= out > 0 && to[out - FIELDS] == load ? FIELDS : 0;
        to[out] = load;
        to[out + PROFIT] = value;
        to[out + BITS] = from[source + BITS] | (flip ? bit : 0);
        to[out + EARLIER] = from[source + EARLIER];
        out += FIELDS;
      }
    }
    states = to;
    spare = from;
    size = out / FIELDS;
  }

  void move(int from, int to) {
    for (int field = 0; field < FIELDS; field++) {
      states[FIELDS * to + field] = states[FIELDS * from + field];
    }
  }

  void truncate(int newSize) {
    size = newSize;
  }

  /**
   * Cuts the list to at most {@code width} states, which must be 8 or more. Each group of similar
   * profits keeps its lightest state, which can stand in for the rest; its best one when weight
   * costs {@code multiplier}; and its richest, or repeated thinning would drift away from packings
   * of many slightly heavy items. Returns the most that any state loses to its stand-in.
   */
  long thin(int width, double multiplier) {
    long loss = 0;
    while (size > width) {
      long step = typicalProfitStep();
      int kept = 0;
      long worst = 0;
      for (int first = 0, next; first < size; first = next) {
        int best = first;
        double bestReducedProfit = 0;
        for (next = first + 1; next < size && profit(next) - profit(first) <= step; next++) {
          double reducedProfit =
              (double) (profit(next) - profit(first)) - multiplier * (weight(next) - weight(first));
          if (reducedProfit > bestReducedProfit) {
            best = next;
            bestReducedProfit = reducedProfit;
          }
        }
        worst = Math.max(worst, profit(next - 1) - profit(first));
        move(first, kept++);
        if (best != first) {
          move(best, kept++);
        }
        if (best != next - 1) {
          move(next - 1, kept++);
        }
      }
      size = kept;
      loss = loss + worst < 0 ? Long.MAX_VALUE : loss + worst;
    }
    return loss;
  }

  private long typicalProfitStep() {
    long[] sample = new long[Math.min(31, size - STATES_PER_GROUP)];
    for (int k = 0; k < sample.length; k++) {
      int state = (int) ((long) k * (size - STATES_PER_GROUP) / sample.length);
      sample[k] = profit(state + STATES_PER_GROUP) - profit(state);
    }
    Arrays.sort(sample);
    return sample[sample.length / 2];
  }

  Trail trail(int state) {
    return new Trail(
        states[FIELDS * state + BITS],
        (int) states[FIELDS * state + EARLIER],
        (stages - 1) / Long.SIZE);
  }

  int[] stagesOf(Trail trail) {
    IntArrayList flipped = new IntArrayList();
    long bits = trail.bits();
    int earlier = trail.earlier();
    for (int block = trail.block(); block >= 0; block--) {
      for (; bits != 0; bits &= bits - 1) {
        flipped.add(Long.SIZE * block + Long.numberOfTrailingZeros(bits));
      }
      if (block > 0) {
        bits = historyBits.getLong(earlier);
        earlier = historyEarlier.getInt(earlier);
      }
    }
    return flipped.toIntArray();
  }

  private void archive() {
    for (int at = 0; at < FIELDS * size; at += FIELDS) {
      historyBits.add(states[at + BITS]);
      historyEarlier.add((int) states[at + EARLIER]);
      states[at + BITS] = 0;
      states[at + EARLIER] = historyBits.size() - 1L;
    }
  }
}
