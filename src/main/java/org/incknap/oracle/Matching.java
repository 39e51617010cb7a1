package org.incknap.oracle;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Items matched to slots. Paths are found breadth first, so that long ones need no stack. */
final class Matching implements IndependentSet {
  private static final int FREE = -1;

  private final MatroidFunction matroid;
  private final int[] start;
  private final int[] slots;
  private final int[] owner;
  private final int[] cameFrom;
  private final boolean[] seen;
  // Positive at the slots of a failed search, from which no path will ever reach a free slot. No
  // owner that can be reached from there is poorer than this.
  private final long[] floor;
  private final IntArrayList queue = new IntArrayList();
  private final IntArrayList taken = new IntArrayList();
  private long steps;

  /** Item i may take the {@code slots} from {@code start[i]} to before {@code start[i + 1]}. */
  Matching(MatroidFunction matroid, int[] start, int[] slots, int slotCount) {
    this.matroid = matroid;
    this.start = start;
    this.slots = slots;
    owner = new int[slotCount];
    cameFrom = new int[slotCount];
    seen = new boolean[slotCount];
    floor = new long[slotCount];
    Arrays.fill(owner, FREE);
  }

  @Override
  public boolean accepts(int item) {
    return freeSlotFor(item) != FREE;
  }

  @Override
  public boolean tryAdd(int item) {
    int slot = freeSlotFor(item);
    if (slot == FREE) {
      return false;
    }
    taken.add(slot);
    shiftTowards(slot, item);
    return true;
  }

  @Override
  public long weakest(int item) {
    int slot = weakestSlotFor(item);
    return slot == FREE ? Long.MAX_VALUE : matroid.profit(owner[slot]);
  }

  @Override
  public void exchange(int item) {
    shiftTowards(weakestSlotFor(item), item);
  }

  @Override
  public long prefetch(int[] items, int from, int to) {
    long sum = 0;
    for (int k = from; k < to; k++) {
      sum += start[items[k]];
    }
    for (int k = from; k < to; k++) {
      sum += start[items[k]] < slots.length ? slots[start[items[k]]] : 0;
    }
    return sum;
  }

  @Override
  public long steps() {
    return steps;
  }

  @Override
  public void clear() {
    for (int k = 0; k < taken.size(); k++) {
      owner[taken.getInt(k)] = FREE;
      floor[taken.getInt(k)] = 0;
    }
    taken.clear();
  }

  private void shiftTowards(int last, int item) {
    int slot = last;
    for (; cameFrom[slot] != FREE; slot = cameFrom[slot]) {
      owner[slot] = owner[cameFrom[slot]];
    }
    owner[slot] = item;
  }

  private int freeSlotFor(int item) {
    int found = visit(item, FREE, 1);
    for (int k = 0; found == FREE && k < queue.size(); k++) {
      found = visit(owner[queue.getInt(k)], queue.getInt(k), 1);
    }
    endSearch(found == FREE ? 1 : 0);
    return found;
  }

  /** The slot of the poorest owner within reach, if that is poorer than the item. */
  private int weakestSlotFor(int item) {
    int found = FREE;
    long least = matroid.profit(item);
    visit(item, FREE, least);
    for (int k = 0; k < queue.size(); k++) {
      int slot = queue.getInt(k);
      if (floor[slot] < least) {
        if (matroid.profit(owner[slot]) < least) {
          least = matroid.profit(owner[slot]);
          found = slot;
        }
        visit(owner[slot], slot, least);
      }
    }
    // An exchange only moves owners within this reach, for a richer one, so the floor will hold.
    endSearch(least);
    return found;
  }

  /** Queues the item's new slots whose floor is below the limit; stops at a free one. */
  private int visit(int item, int heldSlot, long limit) {
    steps += 1 + start[item + 1] - start[item];
    for (int k = start[item]; k < start[item + 1]; k++) {
      int slot = slots[k];
      if (!seen[slot] && floor[slot] < limit) {
        cameFrom[slot] = heldSlot;
        if (owner[slot] == FREE) {
          return slot;
        }
        seen[slot] = true;
        queue.add(slot);
      }
    }
    return FREE;
  }

  private void endSearch(long newFloor) {
    for (int k = 0; k < queue.size(); k++) {
      int slot = queue.getInt(k);
      seen[slot] = false;
      floor[slot] = Math.max(floor[slot], newFloor);
    }
    queue.clear();
  }
}
