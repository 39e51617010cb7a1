package org.incknap.engine.submodular.tree;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.incknap.util.RadixOrder;

/** Keeps the children of the highest bounds, and the highest bound of those it had no room for. */
final class BestChildren {
  private final LongArrayList bounds = new LongArrayList();
  private final LongArrayList children = new LongArrayList();
  private final int width;
  private long dropped;

  BestChildren(int width) {
    this.width = width;
  }

  /** The highest bound that was dropped, or 0. A child must beat it to be kept. */
  long dropped() {
    return dropped;
  }

  void add(long child, long bound) {
    children.add(child);
    bounds.add(bound);
    if (bounds.size() == 2 * width) {
      cut();
    }
  }

  /** Leaves at most the width, highest first. */
  void cut() {
    int[] order = RadixOrder.sorted(IntStream.range(0, size()).toArray(), k -> -bounds.getLong(k));
    dropped = order.length > width ? Math.max(dropped, bounds.getLong(order[width])) : dropped;
    for (LongArrayList list : List.of(bounds, children)) {
      long[] all = list.toLongArray();
      list.size(Math.min(width, all.length));
      for (int k = 0; k < list.size(); k++) {
        list.set(k, all[order[k]]);
      }
    }
  }

  int size() {
    return bounds.size();
  }

  long child(int k) {
    return children.getLong(k);
  }

  long bound(int k) {
    return bounds.getLong(k);
  }
}
