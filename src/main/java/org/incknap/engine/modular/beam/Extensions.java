package org.incknap.engine.modular.beam;

/**
 * Lists the ways to extend a state within one period: a depth-first knapsack over the free items
 * that it does not hold. A branch ends once its merit plus Dantzig's bound on the remaining gains
 * is no more than the layer's threshold. An item is added only after all that dominate it, or else
 * items of equal weight would crowd the layer with sets that differ in nothing that matters.
 */
final class Extensions {
  private final BeamLayer layer;
  // The period's free items, by falling gain per weight.
  private final long[] freeBit = new long[Long.SIZE];
  private final long[] freeWeight = new long[Long.SIZE];
  private final double[] freeGain = new double[Long.SIZE];
  private final long[] freeDominators = new long[Long.SIZE];
  private int free;
  // Those that the current state can still take.
  private final long[] bit = new long[Long.SIZE];
  private final long[] dominatorsBefore = new long[Long.SIZE];
  private final long[] weight = new long[Long.SIZE];
  private final double[] gain = new double[Long.SIZE];
  private final double[] density = new double[Long.SIZE + 1];
  private final long[] lightestFrom = new long[Long.SIZE + 1];
  private final long[] weightBefore = new long[Long.SIZE + 1];
  private final double[] gainBefore = new double[Long.SIZE + 1];
  private int count;
  // For each depth: the set, its room and merit, the next item to try, and the last break item.
  private final long[] masks = new long[Long.SIZE + 1];
  private final long[] rooms = new long[Long.SIZE + 1];
  private final double[] merits = new double[Long.SIZE + 1];
  private final int[] next = new int[Long.SIZE + 1];
  private final int[] breaking = new int[Long.SIZE + 1];
  private long steps;

  Extensions(BeamLayer layer) {
    this.layer = layer;
  }

  void clear() {
    free = 0;
  }

  void addFreeItem(int slot, long dominators, long itemWeight, double itemGain) {
    int at = free++;
    for (; at > 0 && freeGain[at - 1] * itemWeight < itemGain * freeWeight[at - 1]; at--) {
      freeBit[at] = freeBit[at - 1];
      freeDominators[at] = freeDominators[at - 1];
      freeWeight[at] = freeWeight[at - 1];
      freeGain[at] = freeGain[at - 1];
    }
    freeBit[at] = 1L << slot;
    freeDominators[at] = dominators;
    freeWeight[at] = itemWeight;
    freeGain[at] = itemGain;
  }

  /** Offers the extensions of one state, within about the given steps; returns those taken. */
  long extend(int state, long mask, long room, double merit, long mostSteps) {
    gather(mask, room);
    masks[0] = mask;
    rooms[0] = room;
    merits[0] = merit;
    next[0] = 0;
    breaking[0] = 0;
    steps = free / 2;
    for (int depth = descend(0, mostSteps); depth >= 0; depth = descend(depth - 1, mostSteps)) {
      if (merits[depth] > layer.threshold) {
        steps += 6;
        layer.offer(masks[depth], merits[depth], state);
      }
    }
    return steps;
  }

  private void gather(long mask, long room) {
    count = 0;
    long gathered = 0;
    for (int k = 0; k < free; k++) {
      if ((mask & freeBit[k]) == 0 && freeWeight[k] <= room) {
        double positive = freeGain[k] > 0 ? freeGain[k] : 0;
        bit[count] = freeBit[k];
        dominatorsBefore[count] = freeDominators[k] & gathered;
        gathered |= freeBit[k];
        weight[count] = freeWeight[k];
        gain[count] = freeGain[k];
        density[count] = positive / freeWeight[k];
        weightBefore[count + 1] = weightBefore[count] + freeWeight[k];
        gainBefore[count + 1] = gainBefore[count] + positive;
        count++;
      }
    }
    density[count] = 0;
    lightestFrom[count] = Long.MAX_VALUE;
    for (int k = count - 1; k >= 0; k--) {
      lightestFrom[k] = Math.min(lightestFrom[k + 1], weight[k]);
    }
  }

  /** Adds items to the set at this depth until none is worth adding, and returns the new depth. */
  private int descend(int from, long mostSteps) {
    int depth = from;
    while (depth >= 0 && lightestFrom[next[depth]] <= rooms[depth] && steps++ < mostSteps) {
      int k = next[depth]++;
      if (weight[k] <= rooms[depth] && (dominatorsBefore[k] & ~masks[depth]) == 0) {
        if (merits[depth] + gainFrom(k, depth) <= layer.threshold) {
          break;
        }
        masks[depth + 1] = masks[depth] | bit[k];
        rooms[depth + 1] = rooms[depth] - weight[k];
        merits[depth + 1] = merits[depth] + gain[k];
        next[depth + 1] = k + 1;
        breaking[depth + 1] = breaking[depth];
        depth++;
      }
    }
    return depth;
  }

  /** Dantzig's bound on what the items from the k-th on add to the set at this depth. */
  private double gainFrom(int k, int depth) {
    long reach = weightBefore[k] + rooms[depth];
    int last = Math.max(breaking[depth], k);
    while (last < count && weightBefore[last + 1] <= reach) {
      last++;
    }
    breaking[depth] = last;
    return gainBefore[last] - gainBefore[k] + (reach - weightBefore[last]) * density[last];
  }
}
