package org.incknap.engine.beam;

/**
 * Lists the ways to extend a state within one period: a depth-first knapsack over the open items it
 * does not hold, cut off where the LP bound cannot make the shortlist.
 */
final class Extensions {
  private final Shortlist shortlist;
  private final Lookahead lookahead;
  // The period's open items, by falling gain per weight.
  private final long[] openBit = new long[Long.SIZE];
  private final long[] openWeight = new long[Long.SIZE];
  private final double[] openGain = new double[Long.SIZE];
  private int open;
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

  Extensions(Shortlist shortlist, Lookahead lookahead) {
    this.lookahead = lookahead;
    this.shortlist = shortlist;
  }

  void clear() {
    open = 0;
  }

  void addOpenItem(int slot, long itemWeight, double itemGain) {
    int at = open++;
    for (; at > 0 && openGain[at - 1] * itemWeight < itemGain * openWeight[at - 1]; at--) {
      openBit[at] = openBit[at - 1];
      openWeight[at] = openWeight[at - 1];
      openGain[at] = openGain[at - 1];
    }
    openBit[at] = 1L << slot;
    openWeight[at] = itemWeight;
    openGain[at] = itemGain;
  }

  /** Offers the extensions of one state, within about the given steps; returns those taken. */
  long extend(int state, long mask, long room, double merit, long stepLimit) {
    count = 0;
    for (int k = 0; k < open; k++) {
      if ((mask & openBit[k]) == 0 && openWeight[k] <= room) {
        bit[count] = openBit[k];
        weight[count] = openWeight[k];
        gain[count] = openGain[k];
        density[count] = Math.max(0, openGain[k] / openWeight[k]);
        weightBefore[count + 1] = weightBefore[count] + openWeight[k];
        gainBefore[count + 1] = gainBefore[count] + Math.max(0, openGain[k]);
        count++;
      }
    }
    density[count] = 0;
    lightestFrom[count] = Long.MAX_VALUE;
    for (int k = count - 1; k >= 0; k--) {
      lightestFrom[k] = Math.min(lightestFrom[k + 1], weight[k]);
    }
    parent = state;
    steps = open / 2;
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
      if (merit + bound <= shortlist.threshold) {
        break;
      }
      visit(k + 1, breaking, mask | bit[k], room - weight[k], merit + gain[k]);
    }
    if (merit > shortlist.threshold) {
      steps += 4 + lookahead.steps();
      if (lookahead.allows(mask)) {
        shortlist.offer(mask, merit, parent);
      }
    }
  }
}
