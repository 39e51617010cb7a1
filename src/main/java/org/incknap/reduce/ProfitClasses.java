package org.incknap.reduce;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.incknap.model.Instance;
import org.incknap.util.RadixOrder;

/**
 * The items of positive profit, richest class first, then lightest first, then by index, and what
 * has been decided about each. A position is an index into that order.
 */
final class ProfitClasses {
  final int[] item;
  final long[] weight;
  // Never read: storing it keeps the compiler from dropping the reads that fill the cache.
  long prefetched;

  private final Instance instance;
  private final int[] start;
  // In each class, the positions before `next` are decided and `room` is what their kept leave.
  private final int[] next;
  private final long[] room;
  // Each class's kept items stand together, from its first position on.
  private final int[] kept;
  private final int[] keptCount;

  ProfitClasses(Instance instance) {
    this.instance = instance;
    int[] items = new int[instance.size()];
    int size = 0;
    boolean oneClass = true;
    for (int i = 0; i < items.length; i++) {
      if (instance.profit(i) > 0) {
        items[size++] = i;
        oneClass &= instance.profit(i) == instance.profit(items[0]);
      }
    }
    int[] byWeight = RadixOrder.sorted(Arrays.copyOf(items, size), instance::weight);
    item = oneClass ? byWeight : RadixOrder.sorted(byWeight, i -> -instance.profit(i));
    weight = new long[size];
    Arrays.setAll(weight, k -> instance.weight(item[k]));
    IntArrayList starts = new IntArrayList();
    for (int k = 0; k < (oneClass ? Math.min(size, 1) : size); k++) {
      if (k == 0 || instance.profit(item[k]) != instance.profit(item[k - 1])) {
        starts.add(k);
      }
    }
    next = starts.toIntArray();
    starts.add(size);
    start = starts.toIntArray();
    room = new long[next.length];
    Arrays.fill(room, instance.capacity(instance.periods() - 1));
    kept = items;
    keptCount = new int[next.length];
  }

  int count() {
    return next.length;
  }

  long profit(int group) {
    return instance.profit(item[start[group]]);
  }

  int next(int group) {
    return next[group];
  }

  int end(int group) {
    return start[group + 1];
  }

  /** The last capacity less the weight of the class's kept items. */
  long room(int group) {
    return room[group];
  }

  /** Whether the class's next item exists and fits behind the kept ones. If not, none does. */
  boolean isOpen(int group) {
    return next[group] < end(group) && weight[next[group]] <= room[group];
  }

  /** Decides the next item of an open class. */
  void decide(int group, boolean keep) {
    int position = next[group]++;
    if (keep) {
      kept[start[group] + keptCount[group]++] = item[position];
      room[group] -= weight[position];
    }
  }

  int keptCount(int group) {
    return keptCount[group];
  }

  /** The class's kept items, followed by {@code spare} free places. */
  int[] kept(int group, int spare) {
    int[] items = new int[keptCount[group] + spare];
    System.arraycopy(kept, start[group], items, 0, keptCount[group]);
    return items;
  }

  int[] allKept() {
    IntArrayList all = new IntArrayList();
    for (int group = 0; group < count(); group++) {
      all.addElements(all.size(), kept, start[group], keptCount[group]);
    }
    return all.toIntArray();
  }

  int[] undecided() {
    IntArrayList all = new IntArrayList();
    for (int group = 0; group < count(); group++) {
      if (isOpen(group)) {
        all.addElements(all.size(), item, next[group], end(group) - next[group]);
      }
    }
    return all.toIntArray();
  }
}
