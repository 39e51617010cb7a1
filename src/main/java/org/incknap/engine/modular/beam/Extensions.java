package org.incknap.engine.modular.beam;

/**
 * Lists the ways to extend a state within one period: a depth-first knapsack over the free items
 * that it does not hold. A branch ends once its merit plus Dantzig's bound on the remaining gains
 * is no more than the layer's threshold.
 */
final class Extensions {
  private final BeamLayer layer;
  private final Lookahead lookahead;
  // The period's free items, by falling gain per weight.
  private final long[] freeBit = new long[Long.SIZE];
  private final long[] freeWeight = new long[Long.SIZE];
  private final double[] freeGain = new double[Long.SIZE];
  private int free;
  // Those that the current state can still take.
  private final long[] bit = new long[Long.SIZE];
  private final long[] weight = new long[Long.SIZE];
  private final double[] gain = new double[Long.SIZE];
  private final double[] density = new double[Long.SIZE + 1];
  private final long[] lightestFrom = new long[Long.SIZE + 1];
  private final long[] weightBefore = new long[Long.SIZE + 1];
  private final double[] gainBefore = new double[Long.SIZE + 1];
  private int count;
  private int parent;
  private long steps;
  private long maxSteps;

  Extensions(BeamLayer layer, Lookahead lookahead) {
    this.lookahead = lookahead;
    this.layer = layer;
  }

  void clear() {
    free = 0;
  }

  void addFreeItem(int slot, long itemWeight, double itemGain) {
    int at = free++;
    for (; at > 0 && freeGain[at - 1] * itemWeight < itemGain * freeWeight[at - 1]; at--) {
      freeBit[at] = freeBit[at - 1];
      freeWeight[at] = freeWeight[at - 1];
      freeGain[at] = freeGain[at - 1];
    }
    freeBit[at] = 1L << slot;
    freeWeight[at] = itemWeight;
    freeGain[at] = itemGain;
  }

  /** Offers the extensions of one state, within about the given steps; returns those taken. */
  long extend(int state, long mask, long room, double merit, long stepLimit) {
    count = 0;
    for (int k = 0; k < free; k++) {
      if ((mask & freeBit[k]) == 0 && freeWeight[k] <= room) {
        bit[count] = freeBit[k];
        weight[count] = freeWeight[k];
        gain[count] = freeGain[k];
        density[count] = Math.max(0, freeGain[k] / freeWeight[k]);
        weightBefore[count + 1] = weightBefore[count] + freeWeight[k];
        gainBefore[count + 1] = gainBefore[count] + Math.max(0, freeGain[k]);
        count++;
      }
    }
    density[count] = 0;
    lightestFrom[count] = Long.MAX_VALUE;
    for (int k = count - 1; k >= 0; k--) {
      lightestFrom[k] = Math.min(lightestFrom[k + 1], weight[k]);
    }
    parent = state;
    steps = free / 2;
    maxSteps = stepLimit;
    visit(0, 0, mask, room, merit);
    return steps;
  }

  private void visit(int first, int breakHint, long mask, long room, double merit) {
    int breaking = breakHint;
    for (int k = first; lightestFrom[k] <= room && steps++ < maxSteps; k++) {
      if (weight[k] > room) {
        continue;
      }
      long reach = weightBefore[k] + room;
      breaking = Math.max(breaking, k);
      while (breaking < count && weightBefore[breaking + 1] <= reach) {
        breaking++;
      }
      double bound =
          gainBefore[breaking]
              - gainBefore[k]
              + (reach - weightBefore[breaking]) * density[breaking];
      if (merit + bound <= layer.threshold) {
        break;
      }
      visit(k + 1, breaking, mask | bit[k], room - weight[k], merit + gain[k]);
    }
    if (merit > layer.threshold) {
      steps += 4 + lookahead.steps();
      if (lookahead.allows(mask)) {
        layer.offer(mask, merit, parent);
      }
    }
  }
}
