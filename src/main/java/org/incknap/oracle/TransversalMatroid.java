package org.incknap.oracle;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** An item counts if it can be matched to one of its slots, one item per slot. */
public final class TransversalMatroid extends MatroidFunction {
  private static final int FREE = -1;

  private final int[][] slots;
  private final int slotCount;

  /** The slots of each item, numbered densely from 0. */
  public TransversalMatroid(long[] profits, int[][] slots) {
    super(profits);
    Arguments.sameLength(profits.length, slots.length, "slot lists");
    this.slotCount = Arguments.span(slots, "slot");
    this.slots = Arguments.sets(slots);
  }

  /** The item's slots, ascending. */
  public int[] slots(int item) {
    return slots[item].clone();
  }

  @Override
  IndependentSet emptySet() {
    return new Matching();
  }

  /** Augmenting paths by breadth-first search, so that long paths need no stack. */
  private final class Matching implements IndependentSet {
    private final int[] owner = new int[slotCount];
    private final int[] cameFrom = new int[slotCount];
    // Slots of a failed search stay marked: no later path through them can reach a free slot.
    private final boolean[] marked = new boolean[slotCount];
    private final IntArrayList queue = new IntArrayList();
    private final IntArrayList taken = new IntArrayList();

    Matching() {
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
      for (; cameFrom[slot] != FREE; slot = cameFrom[slot]) {
        owner[slot] = owner[cameFrom[slot]];
      }
      owner[slot] = item;
      return true;
    }

    private int freeSlotFor(int item) {
      queue.clear();
      int found = visit(item, FREE);
      for (int k = 0; found == FREE && k < queue.size(); k++) {
        found = visit(owner[queue.getInt(k)], queue.getInt(k));
      }
      for (int k = 0; found != FREE && k < queue.size(); k++) {
        marked[queue.getInt(k)] = false;
      }
      return found;
    }

    private int visit(int item, int heldSlot) {
      for (int slot : slots[item]) {
        if (!marked[slot]) {
          cameFrom[slot] = heldSlot;
          if (owner[slot] == FREE) {
            return slot;
          }
          marked[slot] = true;
          queue.add(slot);
        }
      }
      return FREE;
    }

    @Override
    public void clear() {
      for (int k = 0; k < taken.size(); k++) {
        owner[taken.getInt(k)] = FREE;
        marked[taken.getInt(k)] = false;
      }
      taken.clear();
    }
  }
}
