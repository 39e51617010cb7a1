package org.incknap.engine.conditions.heuristic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.incknap.engine.search.FastRandom;

/** Items by their period, for drawing one at random. */
final class PeriodBuckets {
  private final IntArrayList[] buckets;
  private final int[] position;

  PeriodBuckets(int size, int periods) {
    buckets = new IntArrayList[periods + 1];
    Arrays.setAll(buckets, t -> new IntArrayList());
    position = new int[size];
  }

  void reset(int[] items, int[] schedule) {
    Arrays.stream(buckets).forEach(IntArrayList::clear);
    for (int item : items) {
      add(item, schedule[item]);
    }
  }

  void move(int item, int from, int to) {
    int last = buckets[from].popInt();
    if (last != item) {
      buckets[from].set(position[item], last);
      position[last] = position[item];
    }
    add(item, to);
  }

  /** An item of the period, or -1 if it has none. */
  int draw(int period, FastRandom random) {
    IntArrayList bucket = buckets[period];
    return bucket.isEmpty() ? -1 : bucket.getInt(random.nextInt(bucket.size()));
  }

  private void add(int item, int period) {
    position[item] = buckets[period].size();
    buckets[period].add(item);
  }
}
